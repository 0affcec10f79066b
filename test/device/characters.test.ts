import assert from "node:assert/strict";
import fc from "fast-check";
import { describeTargets } from "../support/targets";
import { Cells, ROMS } from "./support/cells";
import { between, call } from "./support/drawing-calls";
import { assertClean, callSource, connect, FIRST_SEED, moduleNamed, run, SCALE } from "./support/rig";
import { picture, setups } from "./support/scenes";

const MISSING = "\\~€Ж😀\x1b\n";
const LINE_CELLS = 40;
/** Where each run of cells starts in DDRAM, as the HD44780U lays out such glass. */
const ADDRESSES = {
  gfc1602g: [0x00, 0x40],
  gfa1602b: [0x00, 0x40],
  "hd44780-8x2": [0x00, 0x40],
  "hd44780-16x1": [0x00, 0x40],
  "hd44780-16x4": [0x00, 0x40, 0x10, 0x50],
  "hd44780-20x4": [0x00, 0x40, 0x14, 0x54],
  "pcf8574-16x2": [0x00, 0x40],
  "pcf8574-20x4": [0x00, 0x40, 0x14, 0x54],
};

function randomCalls({ glass: { cols, rows }, controller }) {
  const character = fc.oneof(
    fc.constantFrom(..."ab 1"),
    fc.constantFrom(...ROMS[controller].keys()),
    fc.constantFrom(...MISSING, "\0", "\x07"),
  );
  const text = fc.array(character, { maxLength: cols + 4, size: "max" }).map((list) => list.join(""));
  const one = fc.oneof(
    { weight: 1, arbitrary: call("clear") },
    { weight: 4, arbitrary: call("setCursor", between(0, cols - 1), between(0, rows - 1)) },
    { weight: 4, arbitrary: call("print", text) },
    { weight: 2, arbitrary: call("write", fc.oneof(between(0, 7), between(0, 255))) },
    {
      weight: 2,
      arbitrary: call("createChar", between(0, 7), fc.array(between(0, 255), { minLength: 8, maxLength: 8 })),
    },
    { weight: 3, arbitrary: call("show", fc.array(text, { maxLength: rows + 1 })) },
  );
  return fc.array(one, { minLength: 1, maxLength: 12, size: "max" });
}

const codesShown = (sim) =>
  sim
    .dump()
    .split("\n")[0]
    .split(" ")
    .map((code) => parseInt(code, 16));

describeTargets("character modules", (target) => {
  setups
    .filter(({ module }) => module.glass.kind === "character")
    .forEach(({ module, name, bus, title }, seed) => {
      it(`${title}: follows random calls as a plain array does`, () => {
        const sim = connect(target, name, { bus });
        const play = (calls) => {
          const cells = new Cells(module);
          run(sim, "lcd.clear()");
          for (const each of calls) {
            cells[each[0]](...each.slice(1));
            run(sim, callSource(each));
            assert.equal(
              sim.dump(),
              cells.dump(),
              `after ${callSource(each)} the glass shows\n${sim.dump()}and not\n${cells.dump()}`,
            );
          }
          for (const [method, slot] of calls)
            if (method === "createChar") run(sim, callSource([method, slot, Array(8).fill(0)]));
          assertClean(sim);
        };
        fc.assert(fc.property(randomCalls(module as never), play), {
          seed: FIRST_SEED + seed,
          numRuns: SCALE * (target.real ? 2 : module.basedOn ? 4 : 10),
          includeErrorInReport: true,
        });
      });
    });

  for (const [name, starts] of Object.entries(ADDRESSES)) {
    it(`${name}: puts its rows at ${starts.map((address) => `0x${address.toString(16)}`).join(", ")}`, () => {
      const sim = connect(target, name);
      const [cols, rows] = sim.evaluate("[lcd.cols, lcd.rows]");
      assert.deepEqual([cols, rows], (/(\d+)x(\d+)/.exec(name)?.slice(1) ?? [16, 2]).map(Number));
      const codes = Array.from({ length: cols * rows }, (_, index) => 0x21 + (index % 59));
      for (let row = 0; row < rows; row++)
        run(
          sim,
          `lcd.setCursor(0, ${row}); ${callSource(["print", String.fromCharCode(...codes.slice(row * cols, (row + 1) * cols))])}`,
        );
      const { ddram } = sim.panel.report().state;
      const inRam = starts
        .map((address) => (address & 0x3f) + (address >> 6) * LINE_CELLS)
        .flatMap((at) => ddram.slice(at, at + codes.length / starts.length));
      assert.deepEqual(inRam, codes);
    });
  }

  for (const [name, lacks] of [
    ["gfc1602g", "é™"],
    ["gfa1602b", "µß█π"],
  ]) {
    describe(name, () => {
      const module = moduleNamed(name);
      const rom = ROMS[module.controller];
      let sim;
      before(() => void (sim = connect(target, name)));

      const assertShows = (calls) => {
        const { code, assertShown } = picture(module, {}, () => [["clear"], ...calls]);
        run(sim, code);
        assertShown(sim.panel, code);
      };

      it("prints every character of its ROM", () => {
        const characters = [...rom.keys()];
        while (characters.length) assertShows([["print", characters.splice(0, 16).join("")]]);
      });

      it("prints one ? for each character that the ROM lacks", () => {
        run(sim, `lcd.clear(); ${callSource(["print", `${MISSING}${lacks}|`])}`);
        assert.equal(
          String.fromCharCode(...codesShown(sim)).trimEnd(),
          `${"?".repeat([...MISSING, ...lacks].length)}|`,
        );
      });

      it("takes Latin-1 escapes, which are single bytes on Espruino, like the same text in UTF-8", () => {
        for (const literal of ['"5\\xb0C \\xe4\\xf6\\xfc \\xf1\\xe4"', '"5°C äöü ñä"']) {
          run(sim, `lcd.show([${literal}])`);
          assert.deepEqual(codesShown(sim).slice(0, 10), new Cells(module).encode("5°C äöü ñä"), literal);
        }
      });

      it("keeps text beyond ASCII through the bundler", () => {
        const bundled = target.simulate(`require("${name}").connect().print("°ä→\\u2190ｱ€");`);
        assert.deepEqual(codesShown(bundled).slice(0, 7), [0xdf, rom.get("ä"), 0x7e, 0x7f, 0xb1, 0x3f, 0x20]);
      });

      it("leaves the cursor where it was when a character is defined", () =>
        assertShows([
          ["setCursor", 3, 1],
          ["print", "a"],
          ["createChar", 5, [31, 17, 17, 17, 17, 17, 31, 0]],
          ["print", "b"],
          ["write", 5],
        ]));

      it("clips at the end of the row, counting characters and not bytes", () =>
        assertShows([
          ["setCursor", 12, 0],
          ["print", "°°°°°°"],
          ["print", "x"],
          ["write", 65],
        ]));

      it("shows a string with newlines as lines", () => {
        run(sim, 'lcd.show("ab\\ncd")');
        picture(module, {}, () => [["show", ["ab", "cd"]]]).assertShown(sim.panel);
      });
    });
  }
});
