import assert from "node:assert/strict";
import { describeTargets } from "../support/targets";
import { cells, connect, reading } from "./desk";

/** The dots of some cells, with no gaps between them. */
const dots = (sim, cols, rows) =>
  sim
    .ascii()
    .split("\n")
    .slice(0, 8 * rows)
    .map((row) => row.slice(0, 5 * cols));

describeTargets("lcm-bars", (target) => {
  for (const module of ["gfc1602g", "gfa1602b"]) {
    it(`fills a bar to the nearest dot on ${module}`, () => {
      const { sim, run } = connect(target, module, ["bars"]);
      for (const [fraction, filled] of [
        [0.05, 1],
        [0.36, 7],
        [0.64, 13],
        [0.95, 19],
        [1, 20],
        [7, 20],
        [-1, 0],
        [0.5, 10],
        [NaN, 0],
      ]) {
        run(`lcd.drawBar(0, 0, 4, ${fraction})`);
        assert.deepEqual(dots(sim, 5, 1), Array(8).fill("#".repeat(filled).padEnd(25, ".")), `${fraction}`);
      }
    });

    it(`draws columns of every height at once on ${module}, twice over`, () => {
      const { sim, run } = connect(target, module, ["bars"]);
      const rising = [...Array(16).keys()].map((index) => index + 1);
      for (const heights of [rising, rising.map((height) => 16 - height)]) {
        run(`lcd.drawColumns(0, 0, 2, [${heights.map((height) => height / 16)}, 1, 1])`);
        assert.deepEqual(
          dots(sim, 16, 2),
          rising.map((row) => heights.map((height) => (height > 16 - row ? "#" : ".").repeat(5)).join("")),
        );
      }
    });
  }

  it("draws each big digit with its seven segments", () => {
    const { sim, run } = connect(target, "gfa1602b", ["bars"]);
    // Top, upper right, lower right, bottom, lower left, upper left and middle.
    const probes = { a: [7, 0], b: [12, 3], c: [12, 11], d: [7, 15], e: [2, 11], f: [2, 3], g: [7, 7] };
    const segments = {
      0: "abcdef",
      2: "abdeg",
      3: "abcdg",
      4: "bcfg",
      5: "acdfg",
      6: "acdefg",
      7: "abc",
      8: "abcdefg",
      9: "abcdfg",
      C: "adef",
      F: "aefg",
      "-": "g",
    };
    for (const [digit, lit] of Object.entries(segments)) {
      run(`lcd.drawBigDigits(0, 0, "${digit}", 3)`);
      const glass = dots(sim, 3, 2);
      assert.equal(
        Object.keys(probes)
          .filter((name) => glass[probes[name][1]][probes[name][0]] === "#")
          .join(""),
        lit,
        digit,
      );
    }
  });

  it("spaces big digits, pads them and gives their width", () => {
    const { sim, run, value } = connect(target, "gfc1602g", ["bars"]);
    run('lcd.show(["xxxxxxxxxxxxxxxx", "xxxxxxxxxxxxxxxx"])');
    assert.equal(value('lcd.drawBigDigits(1, 0, "17.1°", 14)'), 12);
    assert.deepEqual(reading(sim), ["x¤{ff}  ¤¤{ff} ¤{ff} {df}  x", "x¤{ff}¤   {ff}.¤{ff}¤   x"]);
    assert.equal(value("lcd.drawBigDigits(10, 0, 888888)"), 6);
  });

  it("keeps the cursor, and sends only what differs", () => {
    const { sim, run, bytes } = connect(target, "gfc1602g", ["bars"]);
    run('lcd.print("a"); lcd.drawBar(0, 1, 1e9, 0.5); lcd.print("b")');
    assert.deepEqual(reading(sim), ["ab", "{ff}".repeat(8)]);
    assert.equal(bytes("lcd.drawBar(0, 1, 16, 0.5); lcd.drawBar(0, 1, NaN, 1); lcd.drawColumns(0, 0, -1, [1])"), 0);
    assert.equal(bytes("lcd.drawBar(0, 1, 16, 9 / 16)"), 2);
  });

  it("rounds to whole cells where the user has defined every slot", () => {
    const { sim, run } = connect(target, "gfa1602b", ["bars"]);
    run(
      "for (var slot = 0; slot < 8; slot++) lcd.createChar(slot, [1, 1, 1, 1, 1, 1, 1, 1]); lcd.drawBar(0, 0, 4, 0.65); lcd.drawBar(0, 1, 4, 0.6)",
    );
    assert.deepEqual(reading(sim), ["###", "##"]);
  });

  for (const extras of [
    ["bars", "unicode"],
    ["unicode", "bars"],
  ]) {
    it(`shares the slots as ${extras}`, () => {
      const { sim, run } = connect(target, "gfc1602g", extras);
      run('lcd.print("ąćęłńśź")');
      for (const filled of [1, 2, 3, 4]) {
        run(`lcd.drawBar(0, 1, 1, ${filled / 5})`);
        assert.equal(cells(sim)[1][0], Array(8).fill("#".repeat(filled).padEnd(5, ".")).join(" "));
      }
      run('lcd.print("ż")');
      assert.deepEqual(reading(sim, "ąćęłńśźż"), ["ąćęłńśźz", "¤"]);
    });
  }

  it("names what it cannot do", () => {
    const { thrown } = connect(target, "gfc1602g", ["bars"]);
    assert.match(thrown('lcd.drawBigDigits(0, 0, "1x")'), /big digits have no x/);
    assert.match(thrown("lcd.drawBigDigits(0, 1, 1)"), /two rows/);
    assert.match(thrown("lcd.drawBar(NaN, 0, 4, 1)"), /col must be/);
    assert.match(thrown("lcd.drawColumns(0, 0, 2, 0.5)"), /array/);
    assert.match(thrown("lcd.close(); lcd.drawBar(0, 0, 4, 1)"), /closed/);
    assert.match(
      target.simulate('require("gfg192065b").connect().use(require("lcm-bars"))').error.message,
      /lcm-bars needs a character module/,
    );
  });
});
