import assert from "node:assert/strict";
import { describeTargets } from "../support/targets";
import { connect, corner, levels, picture } from "./desk";

const adding = (values) => `[${values}].forEach(function (value) { chart.add(value); })`;

describeTargets("lcm-chart", (target) => {
  it("joins its values, scrolls inside its box, and redraws the same", () => {
    const { sim, run, draw } = connect(target, "gfg192065b", ["chart"]);
    const values = ["4", "0", "3", "3", "NaN", "1", "99", "-99"];
    // The 4 has left the box, but the first column still comes down from it.
    const expected = ["#########", "#.....#.#", "####..###", "###...###", "###..#.##", "##.....##", "#########"];
    const glass = draw(
      `lcd.fillRect(0, 0, 9, 7); var chart = lcd.createChart(1, 1, 7, 5, { min: 0, max: 4 }); ${adding(values)}`,
    );
    assert.deepEqual(corner(glass, 9, 7), expected);
    run("lcd.fillRect(0, 0, 9, 7); chart.redraw(); lcd.flush()");
    assert.deepEqual(levels(sim), glass);
    run("chart.clear(); chart.add(2); lcd.flush()");
    assert.deepEqual(corner(levels(sim), 9, 6).slice(1), [
      "#.......#",
      "#.......#",
      "#......##",
      "#.......#",
      "#.......#",
    ]);
  });

  it("rounds a value between two rows as the double arithmetic of its formula does", () => {
    const { draw } = connect(target, "gfg192065b", ["chart"]);
    // 0.7 * 45 is just below 31.5, and 0.3 * 45 is exactly 13.5.
    for (const [min, max, height, first, step] of [
      [0, 100, 46, -10, 2],
      [-1.5, 0.7, 56, -1.6, 0.04],
      [-30, -10, 11, -31, 0.5],
      [1e-9, 6e12, 61, 0, 5e10],
    ]) {
      const values = Array.from({ length: 60 }, (_, index) => first + index * step);
      const topOf = (value) =>
        height - 1 - Math.round(Math.max(0, Math.min(1, (value - min) / (max - min))) * (height - 1));
      const expected = picture(192, 65, (x, y) => x < 60 && y < height && y >= topOf(values[x]));
      const filling = `var chart = lcd.createChart(0, 0, 60, ${height}, { min: ${min}, max: ${max}, filled: true });
        for (var i = 0; i < 60; i++) chart.add(${first} + i * ${step})`;
      assert.deepEqual(draw(filling), expected, `${[min, max]}`);
      assert.deepEqual(draw("chart.redraw()"), expected, `${[min, max]}`);
    }
  });

  it("fills under the line in gray", () => {
    const { draw } = connect(target, "gfg128128da", ["chart"]);
    const glass = draw(
      `var chart = lcd.createChart(3, 5, 10, 21, { min: -10, max: 10, filled: true, level: 2, background: 1 }); ${adding([-10, 0, 10, "null"])}`,
    );
    const tops = { 9: 25, 10: 15, 11: 5 };
    assert.deepEqual(
      glass,
      picture(128, 128, (x, y) => (x < 3 || x >= 13 || y < 5 || y >= 26 ? 0 : y >= tops[x] ? 2 : 1)),
    );
  });

  it("widens an open range by a quarter beyond the data", () => {
    const { draw, value } = connect(target, "gfg192065b", ["chart"]);
    assert.deepEqual(corner(draw("var chart = lcd.createChart(0, 0, 3, 5); chart.add(10)"), 3, 5), [
      "...",
      "...",
      "..#",
      "...",
      "...",
    ]);
    assert.deepEqual(corner(draw(`chart = lcd.createChart(0, 0, 3, 6); ${adding([10, 14, 15])}`), 3, 6), [
      "..#",
      ".#.",
      ".#.",
      ".#.",
      ".#.",
      "#..",
    ]);
    assert.deepEqual(value("[chart.min, chart.max]"), [10, 15]);
    assert.deepEqual(value("chart.add(7), chart.add(Infinity), [chart.min, chart.max]"), [5, 15]);
    assert.deepEqual(
      value("chart = lcd.createChart(0, 0, 3, 6, { min: 0 }), chart.add(-4), chart.add(8), [chart.min, chart.max]"),
      [0, 10],
    );
  });

  it("keeps an outlier in its range, unless the range follows the values in sight", () => {
    const { draw, value } = connect(target, "gfg192065b", ["chart"]);
    const wave = (count) => `for (var i = 0; i < ${count}; i++) chart.add(i % 2 ? 20 : 24)`;
    const range = (code) => value(`${code}; [chart.min, chart.max]`);
    assert.equal(range(`var chart = lcd.createChart(0, 0, 12, 7); chart.add(-127); ${wave(40)}`)[0], -127);
    assert.equal(
      range(`chart = lcd.createChart(0, 0, 12, 7, { follow: true }); chart.add(-127); ${wave(11)}`)[0],
      -127,
    );
    // The range is 20 to 24 with a quarter at each end, so each row is 1.
    const glass = draw(wave(8));
    assert.deepEqual(range("0"), [19, 25]);
    assert.deepEqual(
      corner(glass, 12, 7).map((row) => row.slice(-2)),
      ["..", "#.", "##", "##", "##", ".#", ".."],
    );
    assert.deepEqual(range(`chart.clear(); chart.add(5); chart.add(9)`), [5, 10]);
    assert.deepEqual(range("for (i = 0; i < 30; i++) chart.add(NaN)"), [5, 10]);
    assert.deepEqual(range("for (i = 0; i < 8; i++) chart.add(7)"), [7, 7]);
  });

  it("moves only the open end of a range that follows", () => {
    const { value } = connect(target, "gfg192065b", ["chart"]);
    const range = (style, first, rest) =>
      value(`var chart = lcd.createChart(0, 0, 5, 7, ${style}); chart.add(${first});
        for (var i = 0; i < 12; i++) chart.add(${rest}); [chart.min, chart.max]`);
    assert.deepEqual(range("{ follow: true, min: 0 }", 1000, 8), [0, 10]);
    assert.deepEqual(range("{ follow: true, max: 0 }", -1000, -8), [-10, 0]);
    assert.deepEqual(range("{ follow: true, min: 0 }", 1000, -8), [0, 0]);
  });

  it("holds every value in sight while it follows a drift", () => {
    const { value } = connect(target, "gfg192065b", ["chart"]);
    const ranges = value(`var chart = lcd.createChart(0, 0, 10, 7, { follow: true }), ranges = [];
      for (var i = 0; i < 80; i++) { chart.add(i); ranges.push([chart.min, chart.max]); } ranges`);
    ranges.forEach(([min, max], newest) => {
      assert.ok(min <= Math.max(0, newest - 9) && max >= newest, `${[min, max]} at ${newest}`);
      assert.ok(max - min < 40, `${[min, max]} at ${newest}`);
    });
  });

  it("refuses a box off the display and a range that is none", () => {
    const { thrown } = connect(target, "gfg192065b", ["chart"]);
    for (const box of ["0, 0, 1e9, 5", "NaN, 0, 5, 5", "0, 0, 5, 0", "0, 61, 5, 5"])
      assert.match(thrown(`lcd.createChart(${box})`), /within the display's 192x65/);
    for (const range of ["{ min: 1, max: 1 }", "{ min: NaN }", "{ max: Infinity }"])
      assert.match(thrown(`lcd.createChart(0, 0, 5, 5, ${range})`), /min below max/);
    assert.match(thrown("lcd.createChart(0, 0, 5, 5, { min: 0, max: 1, follow: true })"), /leave min or max out/);
  });
});
