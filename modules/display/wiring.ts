/** Checks the `pins` option against the module and the board. It moves no pin. @startup */
import { Role, type Wiring } from "../bus/types";
import { fail } from "../hal/errors";
import { walkable } from "../hal/system";
import type { Pin } from "../hal/types";
import type { Options } from "../types/display";
import { findBoard, usablePins } from "./board";
import { eachLine, Use } from "./lines";
import type { Panel } from "./types";

/** Case and slashes do not count. */
const plainName = (name: unknown): string => ("" + name).toUpperCase().split("/").join("");

/** Espruino's other conversions make 0 a float, which is no pin. */
const numberOrName = (text: string): Pin => ("" + parseInt(text) == text ? parseInt(text) : text);

/** 17, "GP17" and "D17" are one pin, and so is Espruino's `D17`, whose `typeof` is "number" too. */
const boardPin = (name: unknown): Pin => {
  const number = numberOrName("" + name);
  if (typeof number == "number") return number;
  const text = plainName(name);
  const pin = numberOrName(text.replace(/^GP|^D/, ""));
  return typeof pin == "number" ? pin : text;
};

/** `busFor` chooses the bus from the pins that are given, by their numbers, where the options name none. */
export const resolveWiring = (panel: Panel, options: Options, busFor?: (given: readonly Pin[]) => string): Wiring => {
  const rails: Pin[] = ["GND", "VDD"];
  const symbols = panel.symbols.split(" ");
  const boards = findBoard(panel.boardKinds, options.board);
  const usableList = usablePins(boards, options.board);
  const usable = usableList.split(",");
  const given: Pin[] = [];
  const roles: Pin[][] = [[], [], [], [], [], [], [], []];
  const idle: [Pin, number][] = [];
  const reject = (number: number, remedy: string): never =>
    fail(panel.name + " pin " + number + " (" + symbols[number - 1] + ") " + remedy);
  // Each name stands between two "=", and the spaces before it count the pins. One search then finds any of them.
  // Espruino's indexOf also matches a text that is cut off by the end of the string, so the last character is no "=".
  let names = "";
  const numberOf = (key: string): number => {
    if (symbols.includes(key)) return symbols.indexOf(key) + 1;
    const number = +key;
    if (number >= 1 && number <= symbols.length && !(number % 1)) return number | 0;
    names = names || "=" + plainName(symbols.join("= =")) + "=.";
    const at = names.indexOf("=" + plainName(key) + "=");
    return at < 0 ? 0 : names.substr(0, at).split(" ").length;
  };
  for (const key in walkable(options.pins)) {
    const number = numberOf(key);
    const value = options.pins![key] as Pin;
    const pin = rails.includes(value) ? value : boardPin(value);
    if (!number) fail(panel.name + " has no pin " + key + ": use " + symbols);
    if (given[number] != null) reject(number, "is given twice: remove one");
    if (!rails.includes(pin)) {
      if (!usable.includes("" + pin)) reject(number, "is on the reserved or absent " + pin + ": use " + usable);
      if (given.includes(pin))
        reject(number, "shares " + pin + " with " + symbols[given.indexOf(pin) - 1] + ": move one");
    }
    given[number] = pin;
  }
  const bus = options.bus || (busFor ? busFor(given) : panel.busNames[0]);
  const onBus = " on bus " + bus;
  eachLine(boards.lines[panel.busNames.indexOf(bus)], (number, role, use, defaultAt) => {
    const pin = options.pins ? given[number] : usable[defaultAt] && numberOrName(usable[defaultAt]);
    const level = use & Use.RestsHigh;
    given[number] = rails[0];
    if (pin != null && !rails.includes(pin)) {
      roles[role].push(pin);
      if (!(use & Use.OpenDrain)) idle.push([pin, level]);
    } else if (!(use & Use.MayBeTied)) {
      reject(number, "needs a GPIO pin" + onBus + ": add it to pins");
    } else if (pin && pin != rails[level]) {
      reject(number, "must be tied to " + rails[level] + onBus);
    }
  });
  given.forEach(
    (pin, number) => pin == null || rails.includes(pin) || reject(number, "takes no GPIO pin" + onBus + ": remove it"),
  );
  return {
    roles,
    idle,
    usable: usableList,
    unit: boards.units.findIndex(
      (unit) => unit[0].includes(roles[Role.Strobe][0]) && unit[1].includes(roles[Role.Data][0]),
    ),
    mhz: options.plain || !boards.mhz ? 0 : options.cpuHz ? options.cpuHz / 1e6 : boards.mhz,
    chip: boards.chip,
    leastCycleNs: options.maxBusHz ? 1e9 / options.maxBusHz : 0,
    shared: options.i2c != null ? options.i2c : options.spi,
  };
};
