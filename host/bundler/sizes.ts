/** Serves every size of HD44780 glass from the built file of one size. */
import { catalogue, type CharacterGlass, findModule, type Module } from "../../modules/catalogue";
import type { ReadBuilt } from "./library";

/** How a built file describes its glass. */
function description({ name, glass }: Module): string {
  const { cols, rows } = glass as CharacterGlass;
  return `name:"${name}",glass:{cols:${cols},rows:${rows}}`;
}

export function withAllSizes(read: ReadBuilt): ReadBuilt {
  return (path) => {
    const [, folder, name = ""] = /^(parts\/|)([\w-]+)\.js$/.exec(path) ?? [];
    const sized = findModule(name);
    if (!sized || catalogue.includes(sized)) return read(path);
    const built = findModule(sized.backpack ? "pcf8574-16x2" : "gfc1602g")!;
    const code = read(`${folder}${built.name}.js`);
    if (code && !code.includes(description(built))) throw new Error(`${built.name}.js does not describe its glass`);
    return code?.replace(description(built), description(sized));
  };
}
