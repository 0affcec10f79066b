import assert from "node:assert/strict";
import { describeTargets, targets } from "../support/targets";
import { assertClean, assertPicture, connect, run } from "./support/rig";
import { quickest, scene } from "./support/scenes";

const BUTTON = 27;
/** A line on which each module's transfers show, and how many of its edges lie in the middle of one. */
const TRAFFIC = { gfc1602g: [7, 9], gfa1602b: [5, 60], gfe122032i: [6, 99], gfg192065b: [18, 999] };

describeTargets(
  "calls from an interrupt",
  (target) => {
    function attach(name, callback) {
      const sim = connect(target, name, quickest(name));
      sim.setInput(BUTTON, 0);
      run(sim, `var calls = 0; attachInterrupt(${BUTTON}, function () { ${callback}; calls++; }, RISING)`);
      return sim;
    }

    /** Runs `code`, and presses the button while its bytes are on the wire. */
    function interrupt(sim, code) {
      const [pin, count] = TRAFFIC[sim.panel.module.name];
      let edges = 0;
      sim.onEdge(pin, () => ++edges === count && sim.setInput(BUTTON, 1));
      run(sim, code);
      assert.equal(sim.evaluate("calls"), 1);
      assertClean(sim);
    }

    const rows = (sim) =>
      sim.panel
        .dump()
        .trim()
        .split("\n")
        .map((row) => Buffer.from(row.replaceAll(" ", ""), "hex").toString().trimEnd());

    for (const name of ["gfc1602g", "gfa1602b"]) {
      it(`${name}: clears, prints and recovers while the bus is idle`, () => {
        const sim = attach(name, 'lcd.clear(); lcd.print("pressed"); lcd.recover()');
        sim.setInput(BUTTON, 1);
        sim.run();
        assert.deepEqual([sim.evaluate("calls"), rows(sim)], [1, ["pressed", ""]]);
        assertClean(sim);
      });

      for (const [callback, code, expected] of [
        ['lcd.setCursor(0, 1); lcd.print("n=1")', 'lcd.print("abcdefghijklmnop")', ["abcdefghijklmnop", "n=1"]],
        ['lcd.clear(); lcd.print("new")', 'lcd.print("abcdefghijklmnop")', ["new", ""]],
        ["lcd.sleep(); lcd.wake()", 'lcd.show(["abcdefghijklmnop", "second"])', ["abcdefghijklmnop", "second"]],
        ["lcd.close()", 'lcd.print("abcdefghijklmnop")', ["abcdefghijklmnop", ""]],
      ] as const) {
        it(`${name}: ${callback} in the middle of ${code}`, () => {
          const sim = attach(name, callback);
          interrupt(sim, code);
          assert.deepEqual(rows(sim), expected);
        });
      }
    }

    for (const name of ["gfe122032i", "gfg192065b"]) {
      it(`${name}: draws and flushes in the middle of a frame`, () => {
        const mark = "lcd.fillRect(40, 3, 9, 9); lcd.flush()";
        const [sim, calm] = [attach(name, mark), connect(target, name, quickest(name))];
        const { drawing } = scene(sim.panel.module);
        interrupt(sim, `${drawing} lcd.flush(true)`);
        run(calm, drawing + mark);
        assertPicture(sim.ascii(), calm.ascii());
      });
    }
  },
  targets("kaluma"),
);
