/** Kaluma has one table of glyph widths, which outlasts the font that brought it, and a soft reset too. */
import assert from "node:assert/strict";
import { bundleSource } from "../../host/bundler";
import { describeTargets, targets } from "../support/targets";
import { corner, inked, levels, picture } from "./desk";

const program = (extra, code) =>
  `var lcd = require("gfg192065b").connect()${extra ? `.use(require("${extra}"))` : ""}; ${code}; lcd.flush(true);`;

const WITH_WIDTHS = {
  "lcm-fonts": 'lcd.setFont(require("lcm-font-proportional")); lcd.drawText(0, 0, "Hello")',
  "lcm-unicode": 'lcd.drawText(0, 0, "Привет")',
};
/** One glyph, of two dots in a row, that advances by three. */
const OWN_FONT = `var g = lcd.getContext();
  g.setFont({ bitmap: new Uint8Array([0xc0]), first: 65, last: 65, width: 2, height: 1, advanceX: 3, advanceY: 1 });
  g.drawText(0, 0, "AAA")`;
const OWN_DOTS = ["##.##.##.."];

describeTargets(
  "text after a font with widths",
  (target) => {
    for (const [extra, earlier] of Object.entries(WITH_WIDTHS)) {
      const afterUpload = (...next) => {
        const sim = target.simulate(program(extra, earlier));
        sim.softReset(bundleSource(program(...next), "kaluma")).run();
        return sim;
      };

      it(`is spaced as the built-in font is, at an upload after ${extra}`, () => {
        for (const next of ["", "lcm-fonts", "lcm-unicode"]) {
          const sim = afterUpload(next, 'lcd.drawText(0, 0, "Hello world")');
          assert.deepEqual(levels(sim), picture(192, 65, inked("Hello world")), next);
        }
      });

      it(`is spaced as the context's font of one width is, at an upload after ${extra}`, () => {
        assert.deepEqual(corner(levels(afterUpload("", OWN_FONT)), 10, 1), OWN_DOTS);
      });

      it(`is spaced as the context's font of one width is, beside ${extra}`, () => {
        const sim = target.simulate(program(extra, `${earlier}; lcd.clear(); ${OWN_FONT}`));
        assert.deepEqual(corner(levels(sim), 10, 1), OWN_DOTS);
      });
    }
  },
  targets("kaluma"),
);
