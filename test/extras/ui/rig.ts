/** What the tests of lcm-ui share. */
import { assertClean } from "../../device/support/rig";

export const GRAPHIC = ["gfg128128da", "gfg192065b", "gfe122032i"];
export const CHARACTER = ["gfc1602g", "gfa1602b"];

/** A display named `lcd` with these extras, and its stack named `ui`. */
export function start(target, module, extras = [], program = "", options = {}) {
  const uses = ["ui", ...extras].map((name) => `.use(require("lcm-${name}"))`).join("");
  const sim = target.create().load(`var lcd = require("${module}").connect(${JSON.stringify(options)})${uses};
    var ui = lcd.createUi(), log = [], screen;
    function show(widgets, settings) { ui.open(screen = ui.createScreen(widgets, settings)); }
    function note(name) { return function (a, b) { log.push([name, a, b].join(" ").trim()); }; }
    ${program}`);
  /** Long enough for a whole frame, with the parts that it loads. */
  const frameMs = target.real ? 900 : 100;
  sim.wait(target.real ? 3000 : 500);
  assertClean(sim);
  const run = (code, ms = frameMs) => {
    sim.evaluate(`${code};0`);
    sim.wait(ms);
    assertClean(sim);
  };
  const sent = () => sim.panel.report().bytes.data;
  return {
    sim,
    run,
    frameMs,
    log: () => sim.evaluate("log.splice(0, log.length)"),
    /** The data bytes that the panel takes for this code and its frame. */
    bytes(code) {
      const before = sent();
      run(code);
      return sent() - before;
    },
    /** What the display's own methods draw on blank glass. It closes all screens. */
    drawn(code) {
      run(`while (ui.top()) ui.close(); lcd.clear(); if (lcd.setFont) lcd.setFont(); ${code}; lcd.flush()`, 50);
      return sim.ascii();
    },
    /** Each picture that stays on the glass for a while in the next `ms`. */
    pictures(ms, stillMs = 8) {
      const seen = [];
      let still = 0;
      for (let time = 0, before = sent(); time < ms; time++, before = sent()) {
        sim.wait(1);
        still = sent() === before ? still + 1 : 0;
        if (still === stillMs) seen.push(sim.ascii());
      }
      return [...new Set(seen)];
    },
  };
}
