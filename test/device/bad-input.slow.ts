import assert from "node:assert/strict";
import fc from "fast-check";
import { describeTargets } from "../support/targets";
import { assertDrawsLikePixels, between, call, level } from "./support/drawing-calls";
import {
  assertClean,
  assertThrows,
  callSource,
  connect,
  defragment,
  FIRST_SEED,
  run,
  SCALE,
  source,
} from "./support/rig";
import { assertWorks, picture } from "./support/scenes";

const FAR = 2 ** 25;
const WILD = [
  NaN,
  undefined,
  Infinity,
  1e308,
  2 ** 53,
  2 ** 32 + 5,
  2 ** 31,
  1e9,
  FAR,
  FAR - 1,
  65536 + 5,
  32768,
  256 + 5,
  0.999,
  1e-300,
].flatMap((value) => [value, -value]);
const IMAGE = { format: 1, width: 2, height: 9, levels: 2, data: "AQIAAQ==" };

function wildCalls() {
  const any = fc.oneof(fc.constantFrom(...WILD), between(-2, 30));
  const near = any.filter((value) => !(Math.abs(Math.floor(value)) >= FAR - 1));
  const shade = fc.oneof(level, any);
  return [
    call("setPixel", any, any, shade),
    call("getPixel", any, any),
    call("fillRect", any, any, any, any, shade),
    call(
      "fillRect",
      fc.constantFrom(-1e6, -FAR, -1e9, -(2 ** 40)),
      between(0, 9),
      fc.constantFrom(1e6 + 9, FAR + 9, 1e9 + 9, 2 ** 40 + 9, Infinity),
      any,
      shade,
    ),
    call("drawLine", near, near, near, near, shade),
    call("drawText", any, any, fc.constantFrom("Hé\nj", 12.5, undefined, null, true, NaN), shade, shade),
    call("blit", between(0, 2), any, any, fc.constantFrom("copy", "over", "xor")),
  ];
}

function assertShows(sim, code, calls, options = {}) {
  run(sim, code);
  picture(sim.panel.module, options, () => calls).assertShown(
    sim.panel,
    `after ${code.slice(0, 200)} the glass differs`,
  );
}

describeTargets("bad input to a graphic module", (target) => {
  // On Espruino this also tries the kernels: the fake stops one that writes outside its buffer or uses a stale address.
  const defrag = target.runtime === "espruino";
  [
    ["gfg192065b", { rotation: 0 }],
    ["gfg192065b", { rotation: 270 }],
    ["gfe122032i", { rotation: 180 }],
    ["st7571-128x96", { rotation: 90, bus: "8080" }],
  ].forEach(([name, options], seed) => {
    it(`${name} ${source(options)}: wild numbers do the natural thing${defrag ? ", with E.defrag() between calls" : ""}`, () => {
      assertDrawsLikePixels(connect(target, name, options), options, {
        seed: FIRST_SEED + seed,
        numRuns: SCALE * (target.real ? 1 : 4),
        calls: wildCalls,
        defrag,
      });
    });
  });

  describe("gfg192065b", () => {
    let sim;
    before(() => void (sim = connect(target, "gfg192065b")));
    beforeEach(() => run(sim, "lcd.clear()"));
    afterEach(() => assertClean(sim));

    const assertRefused = (code, ...patterns) => {
      assertThrows(sim, code, ...patterns);
      assertShows(sim, "lcd.flush()", []);
    };

    it("refuses a line that ends beyond 2^25", () => {
      for (const end of [FAR + 1, -FAR - 1, 1e308, Infinity])
        assertRefused(`lcd.drawLine(0, 0, ${end}, 5)`, /line/, /within/);
    });

    it("spends no more on a line that runs a million pixels off than on one that runs ten thousand", () => {
      const costOf = (ends) => {
        const start = sim.timeNs;
        sim.evaluate(`for (var turn = 0; turn < 5; turn++) lcd.drawLine(${ends});0`);
        return sim.timeNs - start;
      };
      // The cost must stop growing. The benchmark has the time of a far line beside that of a crossing one.
      const near = 10_000;
      for (const [dx, dy] of [
        [1, 0],
        [10, 1],
        [1, 1],
        [-1, 10],
      ]) {
        const [nearer, far] = [near, 1e6].map((reach) =>
          costOf([96 - dx * reach, 32 - dy * reach, 96 + dx * reach, 32 + dy * reach]),
        );
        assert.ok(far <= 1.25 * nearer, `slope ${dy}/${dx}: ${far} ns against ${nearer} ns of simulated time`);
      }
    });

    it("draws the visible part of a long text", () => {
      const text = `${"0123456789".repeat(60)}\n${"é".repeat(300)}`;
      assertShows(sim, `lcd.drawText(-1503, 3, ${source(text)}, 1, 0); lcd.flush()`, [["drawText", -1503, 3, text]]);
    });

    it("draws ? for control characters, and keeps what follows", () =>
      assertShows(sim, 'lcd.drawText(0, 0, "a\\x00b\\x1b\\x7f$"); lcd.flush()', [["drawText", 0, 0, "a?b??$"]]));

    it("takes Latin-1 escapes like the same text in UTF-8", () =>
      assertShows(sim, 'lcd.drawText(0, 0, "5\\xb0C \\xe4\\xf6\\xfc\\xff"); lcd.flush()', [
        ["drawText", 0, 0, "5°C äöüÿ"],
      ]));

    it("clamps and floors the levels of a new image", () =>
      assertShows(sim, "lcd.blit(lcd.createImage(6, 1, [-1, 0.5, 1.5, 2, 256, 1]), 0, 0); lcd.flush()", [
        ["fillRect", 2, 0, 4, 1],
      ]));

    it("refuses short levels and impossible sizes for a new image", () => {
      for (const levels of ["[1, 1, 1]", "undefined", "4"])
        assertRefused(`lcd.createImage(2, 2, ${levels})`, /4 levels/);
      for (const size of [-1, NaN, 1e9]) assertRefused(`lcd.createImage(${size}, 1, [1])`, /width|sides/);
    });

    it("refuses what is no image, a damaged image and an unknown mode", () => {
      for (const image of [undefined, null, 5, "logo", {}, { ...IMAGE, format: 2 }, { ...IMAGE, levels: 3 }])
        assertRefused(`lcd.blit(${source(image)}, 0, 0)`, /image/);
      for (const damage of [
        { data: "AQI=" },
        { data: undefined },
        { mask: "AQ==" },
        { levels: 4 },
        { width: 3 },
        { width: 1.5 },
        { width: -2 },
        { height: NaN },
        { height: 1e9 },
      ]) {
        assertRefused(`lcd.blit(${source({ ...IMAGE, ...damage })}, 0, 0)`, /bytes|width|height|sides/);
      }
      for (const mode of ["or", "toString", 7])
        assertRefused(`lcd.blit(${source(IMAGE)}, 0, 0, ${source(mode)})`, /copy.*over.*xor/);
    });

    it("draws one image on displays of other rotations and depths", () => {
      const dots = [
        [0, 0],
        [1, 1],
        [1, 8],
      ].map(([x, y]) => ["setPixel", x + 3, y + 2]);
      run(sim, `var image = ${source(IMAGE)}, made = lcd.createImage(2, 1, [0, 1])`);
      for (const rotation of [90, 180, 0]) {
        const code = `lcd = driver.connect({ rotation: ${rotation} }); lcd.blit(image, 3, 2); lcd.blit(made, 9, 9); lcd.flush()`;
        assertShows(sim, code, [...dots, ["setPixel", 10, 9]], { rotation });
      }
    });

    it("lets its methods serve as callbacks", () => {
      const code = "var fill = lcd.fillRect; fill(1, 1, 3, 3); setTimeout(lcd.flush, 1)";
      assertShows(sim, code, [["fillRect", 1, 1, 3, 3]]);
    });
  });
});

describeTargets("bad input to a character module", (target) => {
  for (const name of ["gfc1602g", "gfa1602b"]) {
    describe(name, () => {
      let sim;
      before(() => void (sim = connect(target, name)));
      beforeEach(() => {
        run(sim, "lcd.clear()");
        defragment(sim);
      });

      it("refuses what is out of range, and keeps the cursor and the glass", () => {
        run(sim, "lcd.setCursor(2, 1)");
        for (const wrong of [-1, NaN, undefined, 1e9, 2 ** 32, Infinity, '"a"']) {
          assertThrows(sim, `lcd.setCursor(${wrong}, 0)`, /col/);
          assertThrows(sim, `lcd.setCursor(0, ${wrong})`, /row/);
          assertThrows(sim, `lcd.write(${wrong})`, /0 to 255/);
          assertThrows(sim, `lcd.createChar(${wrong}, [1, 1, 1, 1, 1, 1, 1, 1])`, /0 to 7/);
        }
        for (const wrong of ["setCursor(17, 0)", "setCursor(0, 2)", "write(256)", "createChar(8, new Uint8Array(8))"])
          assertThrows(sim, `lcd.${wrong}`, /must be 0 to/);
        for (const rows of ["[1, 2, 3]", "new Uint8Array(9)", "undefined", "31"])
          assertThrows(sim, `lcd.createChar(0, ${rows})`, /8 rows/);
        for (const lines of ["undefined", "5", "{}"]) assertThrows(sim, `lcd.show(${lines})`, /array/);
        assertShows(sim, "lcd.write(0)", [
          ["setCursor", 2, 1],
          ["write", 0],
        ]);
      });

      it("prints numbers and undefined as text, and floors fractions", () => {
        const calls = [
          ["print", undefined],
          ["print", -1.5],
          ["setCursor", 1.9, 1.9],
          ["print", null],
          ["print", NaN],
          ["write", 65.9],
          ["print", 0],
        ];
        calls.forEach((each, index) => {
          assertShows(sim, callSource(each), calls.slice(0, index + 1));
          defragment(sim);
        });
        assertShows(sim, "lcd.show([0, null, 'beyond'])", [["show", ["0"]]]);
      });

      it("clips very long text", () => {
        const text = "é°x".repeat(700);
        assertShows(sim, `var text = ${source(text)}; lcd.show([0, text]); lcd.print(text)`, [["show", [text, text]]]);
      });

      it("takes the low five bits of each row, from an array of any kind", () => {
        const rows = [255, 256 + 3, -1, 2.5, 0, 0, 0, 32];
        const calls = [
          ["createChar", 1, rows],
          ["createChar", 2, rows],
          ["print", "\x01\x02"],
        ];
        assertShows(
          sim,
          `lcd.createChar(1, ${source(rows)}); lcd.createChar(2, new Int16Array(${source(rows)})); lcd.print("\\x01\\x02")`,
          calls,
        );
      });

      it("is still in step with the panel", () => assertWorks(sim));
    });
  }
});
