import assert from "node:assert/strict";
import { connect } from "../extras/desk";
import { describeTargets, firmwares } from "../support/targets";

const base64 = (size, text) => JSON.stringify(Buffer.alloc(size, text).toString("base64"));

describeTargets(
  "Espruino's heap",
  (target) => {
    /** Fills the heap with strings, and keeps every other one. */
    const FRAGMENT = `var kept = [], spare = [];
      for (var n = (process.memory().free - 900) / 84; n > 0; n--) {
        kept.push(new Uint8Array(420));
        spare.push(new Uint8Array(620));
      }
      for (n = 0; n < 12; n++) kept.push(new Uint8Array(420)), spare.push(new Uint8Array(420));
      spare = 0;
      E.toFlatString = function () { throw new Error("this would defragment"); }`;

    for (const rotation of [0, 90]) {
      it(`without large gaps is not defragmented, and the pictures are the same, at ${rotation}°`, () => {
        const size = rotation ? "width: 64, height: 189" : "width: 192, height: 61";
        const first = `function screen() {
          var points = new Uint8Array(300);
          for (var n = 0; n < 300; n += 30) points.fill(n / 5, n, n + 15);
          var image = { format: 1, ${size}, levels: 2, data: ${base64(1536, "gifar")}, mask: ${base64(1536, "lcm")} };
          lcd.fillRect(9, 9, 30, 30);
          lcd.blit(image, 1, -2.5);
          lcd.blit(image, 3, 3, "xor");
          lcd.blit(lcd.createImage(20, 15, points), 30, 30, "over");
          lcd.drawPolyline(points, 0);
          lcd.drawText(0, 40, "long text ".repeat(200));
          banded = Object.keys(image).some(function (key) { return key[0] == "_" && !image[key].buffer; });
        }`;
        const { draw, run, value } = connect(target, "gfg192065b", ["shapes"], { options: { rotation }, first });
        const roomy = draw("screen()");
        assert.equal(value("banded"), false);
        run(FRAGMENT);
        assert.deepEqual(draw("screen()"), roomy);
        assert.equal(value("banded"), true);
      });
    }

    it("may be defragmented under an open display", () => {
      const first = "var gap = new Uint8Array(9000)";
      const { sim, draw, run, value } = connect(target, "gfe122032i", ["shapes"], { first });
      const address = "E.getAddressOf(lcd.core.surface.frame, true)";
      const before = [value(address), draw("lcd.fillCircle(9, 9, 7)")];
      run("gap = 0; setTimeout(E.defrag, 1)");
      sim.run(60_000);
      assert.deepEqual([value(address), draw("lcd.fillCircle(9, 9, 7)")], before);
    });

    it("does not fill when a display is connected and closed again and again", () => {
      const cycle = 'var lcd = require("gfe122032i").connect().use(require("lcm-shapes")); lcd.close();';
      const sim = target.simulate(`function cycle() { ${cycle} } cycle(); cycle();`);
      const usage = () => sim.evaluate("cycle(), process.memory().usage");
      assert.equal(usage(), usage());
    });
  },
  firmwares.filter(({ runtime }) => runtime === "espruino"),
);
