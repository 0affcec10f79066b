/** Checks the `pins` option against the module and the board. It moves no pin. */
import { Role, type Wiring } from "../bus/types";
import { fail } from "../hal/errors";
import { boardId } from "../hal/system";
import type { Pin } from "../hal/types";
import type { Options } from "../types/display";
import type { Panel } from "./types";

const RAILS: readonly Pin[] = ["GND", "VDD"];
/** The line's fields before its defaults. */
const FIRST_DEFAULT = 4;

const normal = (name: unknown): string => ("" + name).toUpperCase().split("/").join("");

/** 17, "GP17" and "D17" are one pin. */
const boardPin = (value: unknown): Pin => {
  const name = normal(value);
  const number = parseInt(name.replace(/^GP|^D/, ""));
  return ["" + number, "GP" + number, "D" + number].includes(name) ? number : name;
};

/** `busFor` chooses the bus from the pins that are given, by their numbers, where the options name none. */
export const resolveWiring = (panel: Panel, options: Options, busFor?: (given: readonly Pin[]) => number): Wiring => {
  const symbols = panel.symbols.split(" ");
  const kind = panel.boardKinds.findIndex((boards) => boardId() in boards.clocks);
  const boards = panel.boardKinds[kind] || fail("unknown board " + boardId());
  const given: Pin[] = [];
  const roles: Pin[][] = [[], [], [], [], [], [], [], []];
  const idle: [Pin, number][] = [];
  const reject = (number: number, remedy: string): never => fail(panel.title + " pin " + number + " (" + symbols[number - 1] + ") " + remedy);
  for (const key in options.pins) {
    const number = 1 + symbols.findIndex((symbol, index) => normal(symbol + "=" + (index + 1)).split("=").includes(normal(key)));
    const pin = boardPin(options.pins[key]);
    if (!number) fail(panel.title + " has no pin " + key + ": use " + symbols);
    if (given[number] != null) reject(number, "is given twice: remove one");
    if (!RAILS.includes(pin)) {
      if (!boards.usable.includes(pin)) reject(number, "cannot be on " + pin + ", which is reserved or absent: use " + boards.usable);
      if (given.includes(pin)) reject(number, "shares " + pin + " with " + symbols[given.indexOf(pin) - 1] + ": move one");
    }
    given[number] = pin;
  }
  const bus = options.bus ? panel.busNames.indexOf("" + options.bus) : busFor ? busFor(given) : 0;
  const onBus = " on bus " + panel.busNames[bus];
  panel.lines[bus].forEach((line) => {
    const number = line[0];
    const pin = options.pins ? given[number] : line[FIRST_DEFAULT + kind];
    given[number] = RAILS[0];
    if (pin != null && !RAILS.includes(pin)) {
      roles[line[1]].push(pin);
      // Open-drain lines have no level to drive.
      if (line[2] >= 0) idle.push([pin, line[2]]);
    } else if (!line[3]) {
      reject(number, "needs a GPIO pin" + onBus + ": add it to pins");
    } else if (pin && pin != RAILS[line[2]]) {
      reject(number, "must be tied to " + RAILS[line[2]] + onBus);
    }
  });
  given.forEach((pin, number) => pin == null || RAILS.includes(pin) || reject(number, "takes no GPIO pin" + onBus + ": remove it"));
  return {
    roles,
    idle,
    unit: boards.units.findIndex((unit) => unit[0].includes(roles[Role.Strobe][0]) && unit[1].includes(roles[Role.Data][0])),
    mhz: options.plain ? 0 : boards.clocks[boardId()],
    shared: options.spi != null ? options.spi : options.i2c,
  };
};
