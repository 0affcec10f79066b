/** Declarations that follow from the catalogue: each module's own options and methods, and the modules under their bare names. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { boards } from "../../boards";
import { busNames, logicPins, type Module } from "../../modules/catalogue";
import { MODULES } from "./paths";

const CONNECT = /Connect<(\w+), (\w+)>/;
/** HD44780 glass has a name for each size, and all of a family have the types of one. */
const SIZED = [
  ["hd44780", "gfc1602g"],
  ["pcf8574", "pcf8574-16x2"],
];
const ROTATION = `
    /** Degrees clockwise. */
    rotation?: 0 | 90 | 180 | 270 | (number & {});`;

/** An editor offers these, and any other text still passes, as that of a wiring file must. */
function suggest(values: readonly string[]): string {
  return [...values.map((value) => JSON.stringify(value)), "(string & {})"].join(" | ");
}

const union = (...types: (string | false | undefined)[]): string => types.filter(Boolean).join(" | ");

/** The options of other controllers, and of other buses. */
function missingOptions(module: Module): string {
  const lacksBus = (kind: string): boolean => !busNames(module).some((name) => name.startsWith(kind));
  return union(
    `import("./chips").MissingOption<"${module.controller}">`,
    lacksBus("spi") && '"spi"',
    lacksBus("i2c") && '"i2c"',
    !module.backpack && '"address" | "backpack"',
  );
}

/** The methods of other controllers, and those that this module's backpack or glass rules out. */
function missingMethods(module: Module): string {
  return union(
    `import("./chips").MissingMethod<"${module.controller}">`,
    module.backpack && 'keyof import("./lcm-read").ReadMethods',
    module.name === "st7571-128x96" && '"setScroll"',
  );
}

/** Every method that a module may lack. Being deprecated, it comes last in an editor's list, struck through. */
export function refusals(): string {
  const declared = ["lcm-controls", "lcm-read"].map((name) =>
    readFileSync(join(MODULES, `types/${name}.d.ts`), "utf8"),
  );
  const names = new Set(Array.from(declared.join("").matchAll(/^ {2}(\w+)\(/gm), ([, name]) => name));
  const members = [...names].map((name) => `    /** @deprecated This module cannot do it. */\n    ${name}: Refusal;`);
  return `import type { Refusal } from "./chips";\nexport interface Refusals {\n${members.join("\n")}\n}\n`;
}

/** Gives `connect` in a module's declarations the options, buses, pins and methods of that module. */
export function moduleTypes(declared: string, module: Module): string {
  const base = CONNECT.exec(declared)?.[2];
  if (!base) throw new Error(`${module.name} declares no connect`);
  const pins = logicPins(module).map(
    ({ symbol, number, description }) =>
      `        /** Pin ${number}. ${description} */\n        ${JSON.stringify(symbol)}?: import("./display").PinValue;`,
  );
  return `${declared.replace(CONNECT, "Connect<$1<Lacking>, ModuleOptions>")}\
export interface Lacking extends Pick<import("./refusals").Refusals, ${missingMethods(module)}> {}
export interface ModuleOptions extends Omit<${base}, ${missingOptions(module)}> {
    /** The first is the default. */
    bus?: ${suggest(busNames(module))};
    /** Module pin, by symbol or number, to board pin. Without it the board's default wiring applies. */
    pins?: ${base}["pins"] & {
${pins.join("\n")}
    };
    board?: ${suggest(boards.map(({ name }) => name))};
    module?: ${suggest([module.name])};${module.glass.kind === "graphic" ? ROTATION : ""}
}
`;
}

/** For `import` and `require` of a name without the package's. */
export function bareNames(names: readonly string[]): string {
  const members = names
    .filter((name) => !SIZED.some(([family]) => name.startsWith(family)))
    .flatMap((name) => [name, `gifar-lcm/${name}`].map((request) => `    "${request}": typeof import("${name}");`));
  const modules = names.map(
    (name) => `declare module "${name}" {\n    import whole = require("gifar-lcm/${name}");\n    export = whole;\n}`,
  );
  const sized = SIZED.map(
    ([family, example]) =>
      `declare module "${family}-*" {\n    import whole = require("gifar-lcm/${example}");\n    export = whole;\n}`,
  );
  const sizedMembers = SIZED.map(
    ([family, example]) => `    [name: \`${family}-\${string}\`]: typeof import("${example}");`,
  );
  return `/** What \`require\` gives for each name. */
interface BareModules {
${[...members, ...sizedMembers].join("\n")}
}
${[...modules, ...sized].join("\n")}
`;
}
