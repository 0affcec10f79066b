import assert from "node:assert/strict";
import { describeTargets, fakes } from "../support/targets";
import { assertThrows, boot, connect, run, source } from "./support/rig";
import { assertWorks } from "./support/scenes";

const RENAME = { kaluma: 'board.name = "other"', espruino: 'process.env.BOARD = "other"' };
const ON_CLONE = { CS0: 23, CD: 24, RST: 29, SCK: 18, SDA: 19 };

describeTargets(
  "boards",
  (target) => {
    const unknown = (name, board) => {
      const sim = target
        .create({ module: name, board })
        .load(`${RENAME[target.runtime]}; var lcd, driver = require("${name}")`);
      sim.run();
      return sim;
    };

    it("refuses an unknown board, and names the remedy", () => {
      const sim = unknown("gfc1602g", "pico");
      for (const options of ["", '{ board: "uno" }'])
        assertThrows(sim, `driver.connect(${options})`, /unknown board other: set the option board/);
    });

    for (const board of ["pico", "pico2"]) {
      it(`takes "pico" for an unknown board with a ${board}'s chip, and keeps that chip's timing`, () => {
        const sim = unknown("gfe122032i", board);
        run(sim, 'lcd = driver.connect({ board: "pico" })');
        assert.equal(sim.evaluate("lcd.slowPath"), undefined);
        assertWorks(sim);
      });
    }

    it("frees GP23 to GP25 and GP29 for a clone only", () => {
      const sim = boot(target, "gfg192065b", { wiring: { board: "pico-clone", pins: ON_CLONE } });
      assertThrows(sim, `driver.connect(${source({ pins: ON_CLONE, board: "pico" })})`, /reserved or absent 23/);
      run(sim, `lcd = driver.connect(${source({ pins: ON_CLONE, board: "pico-clone" })})`);
      assertWorks(sim);
    });

    if (target.runtime === "espruino") {
      it("takes the runtime's own pin objects", () => {
        const sim = boot(target, "gfg192065b", { wiring: { pins: { CS0: 0, CD: 1, RST: 2, SCK: 18, SDA: 19 } } });
        run(sim, "lcd = driver.connect({ pins: { CS0: D0, CD: D1, RST: new Pin(2), SCK: D18, SDA: D19 } })");
        assertWorks(sim);
      });
    }

    it("gives a clone the default wiring and no more pins", () => {
      const sim = connect(target, "gfc1602g", { board: "pico-clone" });
      assert.equal(sim.pin(23), "z");
      assertWorks(sim);
    });

    if (target.runtime === "kaluma") {
      for (const board of ["pico-w", "pico2-w"]) {
        it(`never frees the radio's pins on a ${board}, known or not`, () => {
          const code = `driver.connect(${source({ pins: ON_CLONE, board: "pico-clone" })})`;
          for (const sim of [boot(target, "gfg192065b", { board }), unknown("gfg192065b", board)])
            assertThrows(sim, code, /reserved or absent 23/);
        });
      }
    } else {
      it('ignores "pico" on an Espruino Pico', () =>
        assertWorks(connect(target, "gfc1602g", { board: "pico" }, { board: "espruino-pico" })));

      it("moves I2C on GP26 and GP27 by software on a Pico 2", () => {
        const sim = connect(target, "gfa1602b", { pins: { SDA: 26, SCL: 27 } }, { board: "pico2" });
        assert.match(sim.evaluate("lcd.slowPath"), /no hardware unit/);
        assertWorks(sim);
        assertThrows(sim, "I2C2.setup({ sda: D26, scl: D27 })", /pins do not match/);
      });

      for (const board of ["pico2", "espruino-pico"]) {
        it(`sends a parallel frame by machine code on the ${board}`, () => {
          const sim = connect(target, "gfe122032i", {}, { board });
          const start = sim.timeNs;
          run(sim, "lcd.flush(true)");
          assert.ok(sim.timeNs - start < 2e6, `a frame takes ${sim.timeNs - start} ns`);
          assertWorks(sim);
        });
      }
    }

    it("keeps the sheet's timing on an overclocked chip, if cpuHz says so", () => {
      const bus = target.runtime === "kaluma" ? "spi4" : "8080";
      const [unaware, told] = [undefined, 200e6].map((cpuHz) => {
        const sim = boot(target, "gfg128128da", { bus });
        sim["machine"].hardware.chip.clkSys = 200e6;
        run(sim, `driver.connect(${source({ bus, cpuHz, gray: false })})`);
        return sim.violations.length;
      });
      assert.ok(unaware > 0);
      assert.equal(told, 0);
    });
  },
  fakes,
);

describeTargets("slowPath", (target) => {
  const SCATTERED = { RS: 2, E: 3, DB4: 9, DB5: 7, DB6: 12, DB7: 4 };
  for (const [name, options, reasons] of [
    ["gfc1602g", {}, {}],
    ["gfc1602g", { plain: true }, { kaluma: /plain is set/, espruino: /plain is set/ }],
    ["gfc1602g", { pins: SCATTERED }, { kaluma: /consecutive/ }],
    ["pcf8574-16x2", { pins: { SDA: 5, SCL: 4 } }, { kaluma: /no hardware unit/, espruino: /no hardware unit/ }],
  ] as const) {
    const reason = reasons[target.runtime];
    it(`is ${reason} for ${name} with ${source(options)}, and the simulator knows`, () => {
      const sim = connect(target, name, options);
      const told = sim.evaluate("lcd.slowPath");
      if (reason) assert.match(told, reason);
      else assert.equal(told, undefined);
      assert.equal(sim.slowPath(), told);
    });
  }
});
