/** Checks the `pins` option against the module and the board. It moves no pin. */
import { Role, type Wiring } from "../bus/types";
import { I2C_BUS } from "../features";
import { fail } from "../hal/errors";
import { boardId, walkable } from "../hal/system";
import type { Pin } from "../hal/types";
import type { Options } from "../types/display";
import { Packed, type Panel } from "./types";

/** Case and slashes do not count, and 17, "GP17" and "D17" are one pin. */
const normal = (name: unknown): Pin => {
  const text = ("" + name).toUpperCase().replace("/", "");
  const digits = text.replace(/^GP|^D/, "");
  // Espruino's other conversions make 0 a float, which is no pin.
  const number = parseInt(digits);
  return "" + number == digits ? number : text;
};

/** `busFor` chooses the bus from the pins that are given, by their numbers, where the options name none. */
export const resolveWiring = (panel: Panel, options: Options, busFor?: (given: readonly Pin[]) => number): Wiring => {
  const rails: Pin[] = ["GND", "VDD"];
  const symbols = panel.symbols.split(" ");
  const id = boardId();
  const boards = panel.boardKinds.find((kind) => id in kind.clocks) || fail("unknown board " + id);
  const usable = boards.usable.split(",").map(normal);
  const given: Pin[] = [];
  const roles: Pin[][] = [[], [], [], [], [], [], [], []];
  const idle: [Pin, number][] = [];
  const reject = (number: number, remedy: string): never =>
    fail(panel.title + " pin " + number + " (" + symbols[number - 1] + ") " + remedy);
  const numberOf = (key: string): number =>
    1 + symbols.findIndex((symbol, index) => +key == index + 1 || symbol.split("=").map(normal).includes(normal(key)));
  for (const key in walkable(options.pins)) {
    const number = numberOf(key);
    const pin = normal(options.pins![key]);
    if (!number) fail(panel.title + " has no pin " + key + ": use " + symbols);
    if (given[number] != null) reject(number, "is given twice: remove one");
    if (!rails.includes(pin)) {
      if (!usable.includes(pin)) reject(number, "is on the reserved or absent " + pin + ": use " + usable);
      if (given.includes(pin))
        reject(number, "shares " + pin + " with " + symbols[given.indexOf(pin) - 1] + ": move one");
    }
    given[number] = pin;
  }
  const bus = options.bus ? panel.busNames.indexOf(options.bus) : busFor ? busFor(given) : 0;
  const onBus = " on bus " + panel.busNames[bus];
  const lines = boards.lines[bus];
  let at = 0;
  const field = (): number => lines.charCodeAt(at++) - Packed.Zero;
  while (lines[at]) {
    const number = field();
    const use = field();
    const fallback = usable[field()];
    const pin = options.pins ? given[number] : fallback;
    const level = use & Packed.RestsHigh;
    given[number] = rails[0];
    if (pin != null && !rails.includes(pin)) {
      roles[use >> Packed.RoleShift].push(pin);
      if (!I2C_BUS || !(use & Packed.OpenDrain)) idle.push([pin, level]);
    } else if (!(use & Packed.MayBeTied)) {
      reject(number, "needs a GPIO pin" + onBus + ": add it to pins");
    } else if (pin && pin != rails[level]) {
      reject(number, "must be tied to " + rails[level] + onBus);
    }
  }
  given.forEach(
    (pin, number) => pin == null || rails.includes(pin) || reject(number, "takes no GPIO pin" + onBus + ": remove it"),
  );
  return {
    roles,
    idle,
    unit: boards.units.findIndex(
      (unit) => unit[0].includes(roles[Role.Strobe][0]) && unit[1].includes(roles[Role.Data][0]),
    ),
    mhz: options.plain ? 0 : boards.clocks[id],
    shared: I2C_BUS && options.i2c != null ? options.i2c : options.spi,
  };
};
