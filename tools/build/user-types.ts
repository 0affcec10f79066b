/** Declarations that follow from the catalogue: the options' values for editors, and the modules under their bare names. */
import { boards } from "../../boards";
import { busNames, logicPins, type Module } from "../../modules/catalogue";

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

/** Gives `connect` in a module's declarations the buses and pins of that module. */
export function withOptionValues(declared: string, module: Module): string {
  const base = CONNECT.exec(declared)?.[2];
  if (!base) throw new Error(`${module.name} declares no connect`);
  const pins = logicPins(module).map(
    ({ symbol, number, description }) =>
      `        /** Pin ${number}. ${description} */\n        ${JSON.stringify(symbol)}?: import("./display").PinValue;`,
  );
  return `${declared.replace(CONNECT, "Connect<$1, ModuleOptions>")}export interface ModuleOptions extends ${base} {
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
