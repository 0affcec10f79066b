/** Serves every size of HD44780 glass from the built file of one size. */
import { catalogue, type CharacterGlass, findModule, type Module } from "../../modules/catalogue";
import type { ReadBuilt } from "./library";

/** How a built file describes its glass. */
function description({ name, glass }: Module): string[] {
  const { cols, rows } = glass as CharacterGlass;
  return [`name:"${name}"`, `glass:{cols:${cols},rows:${rows}}`];
}

export function withAllSizes(read: ReadBuilt): ReadBuilt {
  return (path) => {
    const [, folder, name = ""] = /^(parts\/|)([\w-]+)\.js$/.exec(path) ?? [];
    const sized = findModule(name);
    if (!sized || catalogue.includes(sized)) return read(path);
    const built = findModule(sized.backpack ? "pcf8574-16x2" : "gfc1602g")!;
    const code = read(`${folder}${built.name}.js`);
    if (code === undefined) return undefined;
    return description(built).reduce((text, member, index) => {
      if (!text.includes(member)) throw new Error(`${built.name}.js lacks ${member}`);
      return text.replace(member, description(sized)[index]);
    }, code);
  };
}
