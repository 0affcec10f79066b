import assert from "node:assert/strict";
import { connect, levels } from "../extras/desk";
import { describeTargets, fakes, targets } from "../support/targets";

const onEspruino = (list) => list.filter(({ runtime }) => runtime === "espruino");

/** Between them they use every drawing kernel. The first fitted the board's flash in release 0.2.0, and so must fit. */
const SCREENS = [
  {
    extras: ["shapes", "regions", "chart", "sprites", "fonts"],
    first: `var sprite, chart;
      function screen() {
        sprite = sprite || lcd.parseSprite(["# #", " . ", "# #"]);
        chart = chart || lcd.createChart(70, 2, 20, 12, { min: 0, max: 9 });
        chart.clear();
        chart.add(3);
        chart.add(8);
        lcd.fillCircle(12, 12, 9);
        lcd.fillPolygon([30, 2, 60, 9, 35, 28]);
        lcd.setFont(null, 2);
        lcd.drawText(64, 16, "Hi");
        lcd.blit(sprite, 11, 11);
        lcd.invertRect(0, 20, 50, 5);
      }`,
  },
  {
    extras: ["canvas"],
    first: `var canvas;
      function screen() {
        canvas = canvas || lcd.createCanvas(20, 9);
        canvas.drawText(1, 1, "Hi");
        lcd.blit(canvas, 3, 2, { scale: 2 });
        lcd.blit(lcd.getImage(0, 0, 30, 20), 60, 5);
      }`,
  },
];

describeTargets(
  "on the Espruino Pico, whose firmware moves flat strings to odd addresses,",
  (target) => {
    for (const module of ["gfg192065b", "gfg128128da", "gfe122032i"]) {
      it(`${module} draws the same after E.defrag()`, () => {
        for (const { extras, first } of SCREENS) {
          const { draw, run } = connect(target, module, extras, { board: "espruino-pico", first });
          const before = draw("screen()");
          assert.match(before.join(), /[^0,]/);
          run("E.defrag()");
          assert.deepEqual(draw("screen()"), before, `${extras}`);
        }
      });
    }

    for (const module of ["gfc1602g", "gfa1602b"]) {
      it(`${module} prints after E.defrag()`, () => {
        const { sim, run } = connect(target, module, [], { board: "espruino-pico" });
        run('lcd.print("A"); E.defrag(); lcd.print("B")');
        assert.match(levels(sim)[0], /^41 42 20/);
      });
    }
  },
  onEspruino(fakes),
);

describeTargets(
  "a display's kernels",
  (target) => {
    const address = "E.getAddressOf(lcd.core.surface.frame, true)";

    it("stay in place until it is closed, and an extra's then leaves the frame alone", () => {
      const { run, value } = connect(target, "gfe122032i", ["shapes"]);
      const before = value(address);
      run("E.defrag()");
      assert.equal(value(address), before);
      run("lcd.close(); E.defrag(); lcd.fillCircle(5, 5, 3)");
      assert.equal(value("lcd.getPixel(5, 5)"), 0);
      assert.notEqual(value(address), before);
    });

    it("draw a text of any length as they draw its parts", () => {
      const { draw } = connect(target, "gfe122032i", []);
      // Sequences of two bytes lie across every possible end of the buffer.
      for (const lead of ["", "x"]) {
        const tail = `"${lead}" + "°".repeat(200) + "ab\\ncd"`;
        const parts = `lcd.drawText(${lead ? 6 : 0}, 0, "°°°ab", 1, 0); lcd.drawText(${-6 * 197}, 8, "cd")`;
        const edge = lead ? 'lcd.drawText(0, 0, "°");' : "";
        assert.deepEqual(draw(`lcd.drawText(${-6 * 197}, 0, ${tail}, 1, 0)`), draw(edge + parts));
      }
    });
  },
  onEspruino(fakes),
);

describeTargets(
  "the blitter's code and font",
  (target) => {
    const open = (rotation) => `lcd = require("gfe122032i").connect({ rotation: ${rotation} })`;
    const TEXT = 'lcd.drawText(1, 1, "Aé"); lcd.use(require("lcm-fonts")).setFont(null, 2); lcd.drawText(1, 9, "zß")';

    for (const ram of [false, true]) {
      it(`serve a later display in any rotation as they serve the first, from ${ram ? "RAM" : "flash"}`, () => {
        const show = (...rotations) => {
          const steps = rotations.map((rotation) => `${open(rotation)}; ${TEXT}; lcd.flush();`);
          const sim = target.simulate(`var lcd; ${steps.join("")}`, { ram });
          assert.equal(sim.error, undefined);
          return levels(sim);
        };
        assert.match(show(0).join(), /1/);
        assert.deepEqual(show(90, 0), show(0));
        assert.deepEqual(show(0, 90), show(90));
      });
    }
  },
  targets("espruino"),
);
