import assert from "node:assert/strict";
import { describeTargets } from "../support/targets";
import { Pixels } from "./support/pixels";
import { assertClean, assertPicture, assertThrows, boot, run, source } from "./support/rig";
import { quickest } from "./support/scenes";

/** Two glyphs of different widths: "A" is 3 dots wide and advances 4, "B" is 1 wide and advances 2. */
const ABA_DOTS = [
  [0, 0],
  [1, 0],
  [2, 0],
  [0, 1],
  [2, 1],
  [4, 0],
  [4, 1],
  [6, 0],
  [7, 0],
  [8, 0],
  [6, 1],
  [8, 1],
];

/** The same few calls in each runtime's own words. */
const DIALECTS = {
  kaluma: {
    colour: (level) => `g.setColor(${level}); g.setFillColor(${level}); g.setFontColor(${level});`,
    box: (x, y, width, height) => `g.fillRect(${x}, ${y}, ${width}, ${height});`,
    font: `g.setFont({ bitmap: new Uint8Array([0xe0, 0xa0, 0x80, 0x80]), glyphs: new Uint8Array([3, 2, 4, 1, 2, 2]),
      first: 65, last: 66, width: 3, height: 2, advanceX: 4, advanceY: 3 });`,
    text: (x, y) => `g.drawText(${x}, ${y}, "ABA");`,
    send: "g.display();",
  },
  espruino: {
    colour: (level) => `g.setColor(${level});`,
    box: (x, y, width, height) => `g.fillRect(${x}, ${y}, ${x + width - 1}, ${y + height - 1});`,
    font: 'g.setFontCustom("\\xec\\xc0", 65, "\\x04\\x02", 2);',
    text: (x, y) => `g.drawString("ABA", ${x}, ${y});`,
    send: "g.flip();",
  },
};

describeTargets("getContext", (target) => {
  const { colour, box, font, text, send } = DIALECTS[target.runtime];

  for (const name of ["gfg192065b", "gfe122032i", "st7571-128x96"]) {
    describe(name, () => {
      let sim;
      before(() => void (sim = boot(target, name, { bus: quickest(name).bus })));

      for (const rotation of [0, 90, 180, 270]) {
        it(`shares the picture, its size and its corners at ${rotation}°, but no colour or font`, () => {
          const options = { ...quickest(name), rotation };
          const pixels = Pixels.of(sim.panel.module, options);
          const { width, height } = pixels;
          const assertShows = (code) => {
            run(sim, code);
            assertPicture(sim.ascii(), pixels.ascii(options), `after ${code} the glass differs`);
          };
          const lettering = (x, y, level) => ABA_DOTS.forEach(([dx, dy]) => pixels.setPixel(x + dx, y + dy, level));
          run(sim, `lcd = driver.connect(${source(options)}); var g = lcd.getContext(); lcd.flush()`);
          assert.deepEqual(sim.evaluate("[g.getWidth(), g.getHeight(), g === lcd.getContext()]"), [
            width,
            height,
            true,
          ]);

          const corners = [
            [0, 0],
            [width - 1, 0],
            [0, height - 1],
            [width - 1, height - 1],
          ];
          const outside = [
            [-1, 5],
            [5, -1],
            [width, 5],
            [5, height],
          ];
          for (const [x, y] of corners) pixels.setPixel(x, y);
          pixels.fillRect(width - 9, height - 6, 20, 4);
          pixels.drawLine(2, height - 1, 8, height - 1);
          const dots = [...corners, ...outside].map(([x, y]) => `g.setPixel(${x}, ${y}, 1);`).join("");
          assertShows(
            `${colour(1)} ${dots} ${box(width - 9, height - 6, 20, 4)} g.drawLine(2, ${height - 1}, 8, ${height - 1}); ${send}`,
          );
          assert.deepEqual(
            sim.evaluate(`lcd.setPixel(3, 1); [lcd.getPixel(${corners[3]}), g.getPixel(3, 1), g.getPixel(1, 3)]`),
            [1, 1, 0],
          );
          pixels.setPixel(3, 1);

          pixels.drawText(2, 3, "ABé");
          pixels.drawLine(0, 12, 9, 14);
          pixels.fillRect(0, 16, 30, 6);
          assertShows(
            `${colour(0)} ${font} lcd.drawText(2, 3, "ABé"); lcd.drawLine(0, 12, 9, 14); lcd.fillRect(0, 16, 30, 6); lcd.flush()`,
          );
          lettering(2, 18, 0);
          pixels.fillRect(20, 17, 3, 2, 0);
          assertShows(`${text(2, 18)} ${box(20, 17, 3, 2)} ${send}`);

          pixels.drawText(12, 15, "B", 0);
          lettering(2, 24, 1);
          assertShows(`${colour(1)} lcd.drawText(12, 15, "B", 0); ${text(2, 24)} ${send}`);
          assertClean(sim);
        });
      }
    });
  }

  it(target.runtime === "kaluma" ? "display() sends the whole frame" : "flip() sends what changed", () => {
    const sim = boot(target, "gfg192065b");
    const sent = () => sim.panel.report().bytes.data;
    run(sim, `lcd = driver.connect(); var g = lcd.getContext(); ${send}`);
    const before = sent();
    run(sim, `g.setPixel(9, 64, 1); ${send}`);
    assert.equal(sent() - before, target.runtime === "kaluma" ? 192 * 9 : 1);
  });

  it("names gray: false as the remedy in gray mode", () =>
    assertThrows(boot(target, "gfg128128da"), "driver.connect().getContext()", /gray: false/));
});
