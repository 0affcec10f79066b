/**
 * Wiring files. They describe the desk, so unknown names and impossible values are refused,
 * while a missing, swapped or shorted signal is kept for the panel to complain about.
 */
import { type Board, type BoardPin, boardPin, boards, defaultPins, findBoard } from "../../boards";
import {
  type BusName,
  busNames,
  catalogue,
  findModule,
  findPin,
  logicPins,
  type Module,
  type ModulePin,
  SIZE_RULE,
} from "../../modules/catalogue";
import { InputError } from "./errors";
import { parseJson } from "./json";
import { GLASS_OPTIONS, withGlassOptions } from "./glass-options";

export type Rail = "VDD" | "GND";

export interface Wiring {
  readonly module: Module;
  readonly board: Board;
  readonly bus: BusName;
  /**
   * By the catalogue's symbol, with the tied pins filled in. A logic pin that is absent is open.
   * The supply pin appears only where it is not on "VDD".
   */
  readonly pins: Readonly<Record<string, BoardPin | Rail>>;
  readonly supplyVolts?: number;
  /** The I2C address. */
  readonly address?: number;
}

type Fields = ReadonlyMap<string, unknown>;

export const MAX_PANELS = 16;
const MAX_SUPPLY_VOLTS = 7;
const HIGHEST_BOOSTED_VOLTS = 3.5;
const I2C_ADDRESSES = { first: 0x08, last: 0x77 };
const LONGEST_QUOTE = 40;
/** Without `pins`, any other key is taken for a misspelling of it. */
const CORE_KEYS = [
  "module",
  "board",
  "bus",
  "supply",
  "address",
  "spi",
  "i2c",
  "gray",
  "rotation",
  "contrast",
  "cpuhz",
  "maxbushz",
  ...GLASS_OPTIONS,
];

export function isRail(target: BoardPin): target is Rail {
  return target === "VDD" || target === "GND";
}

/** Whether the supply is too high for an ST7032's booster. VOUT then goes to the supply, and there are no capacitors. */
export function needsVout({ module, supplyVolts = 0 }: Wiring): boolean {
  return module.controller === "st7032" && supplyVolts > HIGHEST_BOOSTED_VOLTS;
}

function quote(value: unknown): string {
  const text = JSON.stringify(value) ?? String(value);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A name as it was typed, or nothing for a value that cannot be one. */
function nameOf(value: unknown): string {
  return typeof value === "string" || typeof value === "number" ? String(value).trim() : "";
}

function unknown(kind: string, name: unknown, choices: readonly string[]): never {
  throw new InputError(
    `unknown ${kind} ${quote(name)}; use ${choices.length > 1 ? "one of " : ""}${choices.join(", ")}`,
  );
}

export function moduleNamed(name: unknown): Module {
  return (
    findModule(nameOf(name)) ??
    unknown("module", name, [
      ...catalogue.map((module) => module.name),
      `or either HD44780 name in another size, ${SIZE_RULE}`,
    ])
  );
}

export function boardNamed(name: unknown): Board {
  return (
    findBoard(nameOf(name)) ??
    unknown(
      "board",
      name,
      boards.map((board) => board.name),
    )
  );
}

export function busNamed(module: Module, name: unknown): BusName {
  const wanted = nameOf(name).toLowerCase().replace("-", "");
  return busNames(module).find((bus) => bus === wanted) ?? unknown(`${module.name} bus`, name, busNames(module));
}

function withTiedPins(module: Module, bus: BusName, pins: Wiring["pins"]): Wiring["pins"] {
  const tied = Object.entries(module.buses[bus]?.tied ?? {}).filter(([symbol]) => !(symbol in pins));
  return { ...pins, ...Object.fromEntries(tied.map(([symbol, level]) => [symbol, level ? "VDD" : "GND"])) };
}

export function defaultWiring(module: Module, board: Board = boards[0], busName: string = busNames(module)[0]): Wiring {
  const bus = busNamed(module, busName);
  return { module, board, bus, pins: withTiedPins(module, bus, defaultPins(board, module, bus)) };
}

function readTarget(board: Board, pin: ModulePin, value: unknown): BoardPin | Rail {
  const target = boardPin(nameOf(value));
  if (isRail(target) || board.gpio.includes(target)) return target;
  const reason = Object.hasOwn(board.reserved, target)
    ? `keeps for itself (${board.reserved[target]})`
    : "does not have";
  throw new InputError(
    `${pin.symbol} is on ${quote(value)}, a pin that the ${board.title} ${reason}; use "VDD", "GND" or one of ${board.gpio.join(", ")}`,
  );
}

/** Whether the simulator follows this connection. Throws for one that no working desk has. */
function isSimulated(module: Module, pin: ModulePin, target: BoardPin | Rail): boolean {
  // The supply decides how it is wired.
  if (pin.symbol === "VOUT" && target === "VDD") return false;
  if (pin.role === "unused" || pin.role === "capacitor") {
    throw new InputError(`${pin.symbol} (pin ${pin.number}) does not go to the board: ${pin.description}`);
  }
  if (pin.role === "ground" && target !== "GND")
    throw new InputError(`${pin.symbol} is the ground and must be on "GND"`);
  return pin.role === "supply" ? target !== "VDD" : logicPins(module).includes(pin);
}

function readPins(module: Module, board: Board, json: unknown): Wiring["pins"] {
  if (!isRecord(json))
    throw new InputError(`"pins" must be an object from module pin to board pin, not ${quote(json)}`);
  const pins: Record<string, BoardPin | Rail> = {};
  const keys = new Map<ModulePin, string>();
  for (const [key, value] of Object.entries(json)) {
    const pin =
      findPin(module, key.trim()) ??
      unknown(
        `${module.name} pin`,
        key,
        logicPins(module).map(({ symbol }) => symbol),
      );
    if (keys.has(pin))
      throw new InputError(
        `${quote(keys.get(pin))} and ${quote(key)} are both pin ${pin.number} (${pin.symbol}); keep one`,
      );
    keys.set(pin, key);
    const target = readTarget(board, pin, value);
    if (isSimulated(module, pin, target)) pins[pin.symbol] = target;
  }
  return pins;
}

function readSupply(value: unknown): number {
  const volts = Number(nameOf(value));
  if (volts > 0 && volts <= MAX_SUPPLY_VOLTS) return volts;
  throw new InputError(`"supply" must be in volts, above 0 and at most ${MAX_SUPPLY_VOLTS}, not ${quote(value)}`);
}

function readAddress(value: unknown): number {
  const { first, last } = I2C_ADDRESSES;
  const address = Number(nameOf(value));
  if (Number.isInteger(address) && address >= first && address <= last) return address;
  throw new InputError(`"address" must be a 7-bit I2C address from ${first} to ${last}, not ${quote(value)}`);
}

function readConnections(fields: Fields, board: Board): Wiring {
  if (!fields.has("module"))
    throw new InputError('"module" is missing; `lcm wiring NAME --json` writes a file to start from');
  const module = withGlassOptions(moduleNamed(fields.get("module")), fields);
  let bus = fields.has("bus") ? busNamed(module, fields.get("bus")) : busNames(module)[0];
  if (!fields.has("pins")) {
    const stray = [...fields.keys()].find((key) => !CORE_KEYS.includes(key));
    if (stray !== undefined) throw new InputError(`"pins" is missing (found ${quote(stray)})`);
    return defaultWiring(module, board, bus);
  }
  const pins = readPins(module, board, fields.get("pins"));
  if (module.buses["4bit"]) bus = "DB0" in pins && !isRail(pins.DB0) ? "8bit" : "4bit";
  return { module, board, bus, pins: withTiedPins(module, bus, pins) };
}

function readPanel(fields: Fields, board: Board): Wiring {
  return {
    ...readConnections(fields, board),
    ...(fields.has("supply") && { supplyVolts: readSupply(fields.get("supply")) }),
    ...(fields.has("address") && { address: readAddress(fields.get("address")) }),
  };
}

function readFields(json: unknown): Fields {
  if (!isRecord(json)) throw new InputError(`expected an object with "module" and "pins", not ${quote(json)}`);
  const given = Object.entries(json).filter(([, value]) => value !== undefined && value !== null);
  return new Map(given.map(([key, value]) => [key.trim().toLowerCase(), value]));
}

function at<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}

/**
 * Reads a parsed wiring file. `origin` names it in errors. All its panels are on one board,
 * which is `fallbackBoard` unless an entry names one.
 */
export function resolveWiring(json: unknown, origin: string, fallbackBoard: Board = boards[0]): Wiring[] {
  const entries: unknown[] = Array.isArray(json) ? json : [json];
  if (!entries.length || entries.length > MAX_PANELS) {
    throw new InputError(`${origin}: lists ${entries.length} panels; 1 to ${MAX_PANELS} are allowed`);
  }
  const each = <T, R>(items: T[], read: (item: T) => R): R[] =>
    items.map((item, index) => at(Array.isArray(json) ? `${origin}, panel ${index + 1}` : origin, () => read(item)));

  const panels = each(entries, readFields);
  const named = [
    ...new Set(each(panels, (fields) => (fields.has("board") ? [boardNamed(fields.get("board"))] : [])).flat()),
  ];
  if (named.length > 1) {
    throw new InputError(
      `${origin}: names the boards ${named.map(({ name }) => name).join(" and ")}; all panels must be on one`,
    );
  }
  return each(panels, (fields) => readPanel(fields, named[0] ?? fallbackBoard));
}

/** Reads the text of a wiring file. */
export function parseWiring(text: string, origin: string, fallbackBoard?: Board): Wiring[] {
  return resolveWiring(parseJson(text, origin), origin, fallbackBoard);
}
