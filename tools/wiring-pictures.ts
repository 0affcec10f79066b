/** Rewrites the wiring pictures and the generated tables in docs/modules/ from the catalogue: `npx tsx tools/wiring-pictures.ts`. */
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { wiringSvg } from "../host/convert/wiring-svg";
import { circuitOf } from "../host/convert/wiring/circuit";
import { readingWiring } from "../host/convert/wiring/reading";
import { describeLink, tableLines } from "../host/convert/wiring/text";
import { busNames, catalogue, giFarModules, type Module } from "../modules/catalogue";
import { defaultWiring, moduleNamed, type Wiring } from "../host/common/wiring";

export const MODULE_DOCS = join(__dirname, "../docs/modules");
const PICTURES = "wiring";
/** Where the pictures for reading, and the sample in docs/controls.md, have R/W. */
const DIRECTION_PIN = 3;
/** A page asks for a section with `<!-- generated: KIND [MODULE] -->` and `<!-- end -->`. */
const SECTION = /(<!-- generated: (\w+) ?(\S*) -->)[^]*?(<!-- end -->)/g;

function table(heads: readonly string[], rows: readonly (readonly string[])[]): string {
  return [heads, heads.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function wiringsOf(module: Module): Wiring[] {
  return busNames(module).map((bus) => defaultWiring(module, undefined, bus));
}

/** The other buses have only their pictures. */
function pinTable(module: Module): string {
  const [wiring] = wiringsOf(module);
  const { rows } = circuitOf(wiring);
  const lines = tableLines(rows).map(({ number, symbol, index }) => [
    number,
    `\`${symbol}\``,
    rows[index].pin.description,
    describeLink(rows[index].link),
  ]);
  return table(["Pin", "Symbol", "Function", `Pico, \`${wiring.bus}\``], lines);
}

function partTable(module: Module): string {
  const buses = busNames(module);
  const lists = wiringsOf(module).map((wiring) => circuitOf(wiring).parts);
  const lines = [...new Map(lists.flat().map((part) => [part.name, part])).values()].map(
    ({ name, value, purpose, source }) => {
      const users = buses.filter((_, index) => lists[index].some((part) => part.name === name));
      return [name, value, users.length < buses.length ? `${purpose} (${users.join(", ")} only)` : purpose, source];
    },
  );
  return table(["Part", "Value", "For", "Basis"], lines);
}

function compatibleTable(): string {
  const lines = giFarModules.flatMap(({ name }) => {
    const relatives = catalogue.filter(({ basedOn }) => basedOn === name).map((module) => `\`${module.name}\``);
    return relatives.length ? [[relatives.join(", "), `[\`${name}\`](${name}.md)`]] : [];
  });
  return table(["Names for `require`", "Figures taken from"], lines);
}

/** Every generated file by its path in docs/modules/, as it should be. */
export function moduleDocs(): Map<string, string> {
  const files = new Map<string, string>();
  const pictures = (module: Module): string => {
    const [first, ...others] = wiringsOf(module).map((wiring) => {
      const path = `${PICTURES}/${module.name}-${wiring.bus}.svg`;
      files.set(path, wiringSvg(wiring));
      return { path, bus: wiring.bus };
    });
    const links = others.map(({ path, bus }) => `[\`${bus}\`](${path})`).join(", ");
    return `![${module.title} on a Pico, ${first.bus}](${first.path})${links && `\n\nOther buses: ${links}.`}`;
  };
  const atFiveVolts = (module: Module): string => {
    const path = `${PICTURES}/${module.name}-5v.svg`;
    files.set(path, wiringSvg({ ...defaultWiring(module), supplyVolts: 5 }));
    return `![${module.title} on a Pico, at 5 V](${path})`;
  };
  const forReading = (module: Module): string => {
    const path = `${PICTURES}/${module.name}-read.svg`;
    files.set(path, wiringSvg(readingWiring(defaultWiring(module), DIRECTION_PIN)));
    return `[The circuit for reading](${path}) has \`R/W\` on GP${DIRECTION_PIN}.`;
  };
  const sections: Record<string, (name: string) => string> = {
    pins: (name) => pinTable(moduleNamed(name)),
    parts: (name) => partTable(moduleNamed(name)),
    pictures: (name) => pictures(moduleNamed(name)),
    fiveVolts: (name) => atFiveVolts(moduleNamed(name)),
    reading: (name) => forReading(moduleNamed(name)),
    compatible: compatibleTable,
  };
  for (const page of readdirSync(MODULE_DOCS).filter((name) => name.endsWith(".md"))) {
    const text = readFileSync(join(MODULE_DOCS, page), "utf8");
    files.set(
      page,
      text.replace(SECTION, (_, start, kind, name, end) => [start, sections[kind](name), end].join("\n\n")),
    );
  }
  return files;
}

if (require.main === module) {
  const files = moduleDocs();
  rmSync(join(MODULE_DOCS, PICTURES), { recursive: true, force: true });
  mkdirSync(join(MODULE_DOCS, PICTURES));
  for (const [path, content] of files) writeFileSync(join(MODULE_DOCS, path), content);
}
