/** Pictures that any module can show, and every module with each of its buses. */
import assert from "node:assert/strict";
import { boards, defaultPins } from "../../../boards";
import { busNames, catalogue } from "../../../modules/catalogue";
import { asciiArt } from "../../../host/sim/render";
import { Cells } from "./cells";
import { Pixels } from "./pixels";
import { assertClean, assertPicture, callSource, moduleNamed, run, SCALE } from "./rig";

export const setups = catalogue.flatMap((module) =>
  busNames(module).map((bus) => ({
    module,
    bus,
    name: module.name,
    title: `${module.name} on ${bus}`,
    pins: defaultPins(boards[0], module, bus),
  })),
);

/** One setup for each way that a driver talks to a panel: compatible glass adds only the backpack. */
export const distinctSetups = setups.filter(({ module }) => !module.basedOn || module.name === "pcf8574-16x2");

/** The first bus of each of those modules. */
export const mainSetups = distinctSetups.filter(({ module, bus }) => bus === busNames(module)[0]);

/** Firmware is slow to emulate, so it gets the other buses only with LCM_RUNS. */
export const setupsFor = (target) => (target.real && SCALE === 1 ? mainSetups : distinctSetups);

/** The pins that must reach the board: with no reset pin, the driver has to undo everything by command. */
export const fewestPins = ({ module, bus, pins }) =>
  Object.fromEntries(Object.keys(module.buses[bus].signals).map((symbol) => [symbol, pins[symbol]]));

/** Black and white halves the bytes of a frame, where its depth is beside the point. */
export const quickOptions = ({ module, bus }) => (module.glass.levels > 2 ? { bus, gray: false } : { bus });

/** The options with which a module takes the least time to simulate, where neither bus nor depth matters. */
export function quickest(name) {
  const module = moduleNamed(name);
  return quickOptions({ module, bus: ["8080", "8bit"].find((bus) => bus in module.buses) ?? busNames(module)[0] });
}

/** Something in every corner, different for each number. */
function graphicCalls({ width, height }, number) {
  return [
    ["clear"],
    ["fillRect", 1, 2, 9 + (number % 7), 5, 1],
    ["fillRect", width - 7, height - 11, 7, 11, 2],
    ["drawLine", 0, height - 1, width - 1, 0],
    ["drawText", 3, 11 + (number % 5), `${number}°C`],
  ];
}

function characterCalls({ cols, lines }, number) {
  return [
    ["createChar", number % 8, [1, 2, 4, 8, 16, 21, 10, number % 32]],
    [
      "show",
      lines.map((_, row) =>
        `${row}:${number}°${String.fromCharCode(number % 8)}abcdefghijklmnopqrstuvwxyz`.slice(0, cols),
      ),
    ],
  ];
}

/** A picture made by `calls`, a list that depends on the blank reference. `code` puts it on the glass. */
export function picture(module, options, calls, display = "lcd") {
  const graphic = module.glass.kind === "graphic";
  const reference = graphic ? Pixels.of(module, options) : new Cells(module);
  const list = calls(reference);
  for (const [method, ...values] of list) reference[method](...values);
  const drawing = list.map((each) => `${callSource(each, display)};`).join("");
  const expected = graphic ? reference["ascii"](options) : reference["dump"]();
  return {
    drawing,
    expected,
    code: graphic ? `${drawing}${display}.flush();` : drawing,
    assertShown: (panel, title?) =>
      graphic
        ? assertPicture(asciiArt(panel.glass(), module.glass.levels), expected, title)
        : assert.equal(panel.dump(), expected, title && `${title}:\n${panel.dump()}`),
  };
}

export const scene = (module, number = 0, options = {}, display = "lcd") =>
  picture(
    module,
    options,
    (blank) => (blank instanceof Pixels ? graphicCalls : characterCalls)(blank as Pixels & Cells, number),
    display,
  );

export const blankScene = (module) => picture(module, {}, () => []);

/** Draws a scene on `lcd`, which the glass must then show without an objection. */
export function assertWorks(sim, number = 0, options = {}) {
  const { code, assertShown } = scene(sim.panel.module, number, options);
  run(sim, code);
  assertShown(sim.panel);
  assertClean(sim);
}
