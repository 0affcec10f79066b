/** The options of `connect` that tell what HD44780 module is on the desk. */
import { characterGlass, type Module, SIZE_RULE } from "../../modules/catalogue";
import { InputError } from "./errors";

export const GLASS_OPTIONS = ["cols", "rows", "rom", "backpack"];

const ROMS = ["A00", "A02"] as const;
/** From the option's names to the header's. */
const OUTPUTS: Readonly<Record<string, string>> = {
  RS: "RS",
  RW: "R/W",
  E: "E",
  BL: "backlight",
  D4: "DB4",
  D5: "DB5",
  D6: "DB6",
  D7: "DB7",
};

function readExpander(value: unknown): Module["expander"] {
  const text = typeof value === "string" ? value.toUpperCase() : "";
  const names = text.replace("/BL", "BL").split(" ");
  const wanted = Object.keys(OUTPUTS);
  if (names.length !== wanted.length || !wanted.every((name) => names.includes(name)))
    throw new InputError(`"backpack" must name what P0 to P7 drive, such as "${wanted.join(" ")}"`);
  return { outputs: names.map((name) => OUTPUTS[name]), lightOn: text.includes("/BL") ? 0 : 1 };
}

/** The module as these options describe it. It keeps its name. */
export function withGlassOptions(module: Module, options: ReadonlyMap<string, unknown>): Module {
  const given = GLASS_OPTIONS.filter((name) => options.has(name));
  if (!given.length) return module;
  if (module.controller !== "st7066" || module.glass.kind !== "character")
    throw new InputError(`${module.name} has no option "${given[0]}"`);
  if (options.has("backpack") && !module.backpack) throw new InputError(`${module.name} has no option "backpack"`);
  const side = (name: string, usual: number): number => {
    const value = options.get(name) ?? usual;
    return typeof value === "number" ? value : NaN;
  };
  const glass = characterGlass(side("cols", module.glass.cols), side("rows", module.glass.rows));
  if (!glass) throw new InputError(`"cols" and "rows" must be whole numbers, ${SIZE_RULE}`);
  const wantedRom = options.get("rom") ?? ROMS[0];
  const rom = ROMS.find((name) => typeof wantedRom === "string" && name === wantedRom.toUpperCase());
  if (!rom) throw new InputError(`"rom" must be ${ROMS.join(" or ")}`);
  return {
    ...module,
    glass: { ...glass, rom },
    ...(options.has("backpack") && { expander: readExpander(options.get("backpack")) }),
  };
}
