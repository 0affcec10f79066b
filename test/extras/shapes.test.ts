import assert from "node:assert/strict";
import fc from "fast-check";
import { describeTargets } from "../support/targets";
import { connect, corner, picture } from "./desk";

const whole = (min, max) => fc.integer({ min, max });
const outline = (inside) => (x, y) =>
  inside(x, y) && !(inside(x - 1, y) && inside(x + 1, y) && inside(x, y - 1) && inside(x, y + 1));
const disc = (cx, cy, radius) => (x, y) => Math.hypot(x - cx, y - cy) < radius + 0.5;

function roundBox(left, top, width, height, wanted) {
  const radius = Math.max(0, Math.floor(Math.min(wanted, (width - 1) / 2, (height - 1) / 2)));
  const nearest = (value, start, size) => Math.max(start + radius, Math.min(value, start + size - 1 - radius));
  return (x, y) => width > 0 && height > 0 && disc(nearest(x, left, width), nearest(y, top, height), radius)(x, y);
}

/** By counting the edges that a ray to the right crosses. */
function encloses(corners, x, y) {
  const crossed = corners.filter(([x0, y0], index) => {
    const [x1, y1] = corners[(index + 1) % corners.length];
    return y0 > y !== y1 > y && (x1 - x0) * (y - y0) * Math.sign(y1 - y0) > (x - x0) * Math.abs(y1 - y0);
  });
  return crossed.length % 2 === 1;
}

describeTargets("lcm-shapes", (target) => {
  const sample = (arbitrary) => fc.sample(arbitrary, { seed: 3, numRuns: target.real ? 6 : 25 });
  const glass = (inside) => picture(122, 32, inside);
  let desk;
  before(() => (desk = connect(target, "gfe122032i", ["shapes"])));

  it("draws a box, a circle and a rounded box", () => {
    assert.deepEqual(
      corner(
        desk.draw("lcd.drawRect(0.9, 0, 4, 5); lcd.drawCircle(8, 3, 3); lcd.drawRoundRect(13, 0, 8, 6, 2)"),
        21,
        7,
      ),
      [
        "####...###....######.",
        "#..#..#...#..#......#",
        "#..#.#.....#.#......#",
        "#..#.#.....#.#......#",
        "####.#.....#.#......#",
        "......#...#...######.",
        ".......###...........",
      ],
    );
  });

  it("gives a circle the pixels within half a pixel beyond its radius", () => {
    const large = [
      [60, 1000010, 1e6],
      [-999950, 16, 1e6],
      [707150, -707060, 1e6],
      [60, 16, 1e7],
      [2 ** 25 + 50, 16, 2 ** 25 - 1],
    ];
    for (const [x, y, radius] of [
      [5, 5, 0],
      [5, 5, 1],
      [5, 5, -1],
      ...large,
      ...sample(fc.tuple(whole(-9, 130), whole(-9, 40), whole(2, 40))),
    ]) {
      assert.deepEqual(
        desk.draw(`lcd.fillCircle(${x}, ${y}, ${radius})`),
        glass(disc(x, y, radius)),
        `${[x, y, radius]}`,
      );
      assert.deepEqual(
        desk.draw(`lcd.drawCircle(${x}, ${y}, ${radius})`),
        glass(outline(disc(x, y, radius))),
        `${[x, y, radius]}`,
      );
    }
  });

  it("rounds a box's corners by as much as its size allows", () => {
    for (const box of [
      [1, 1, 1, 9, 3],
      [1, 1, 4, 4, 9],
      [1, 1, 0, 4, 1],
      [-1e9, 3, 1e9 + 50, 20, 7],
      [20, -4e7, 1e12, 4e7 + 25, 300],
      ...sample(fc.tuple(whole(-9, 99), whole(-9, 25), whole(1, 60), whole(1, 40), whole(-1, 20))),
    ]) {
      assert.deepEqual(desk.draw(`lcd.fillRoundRect(${box})`), glass(roundBox(...box)), `${box}`);
      assert.deepEqual(desk.draw(`lcd.drawRoundRect(${box})`), glass(outline(roundBox(...box))), `${box}`);
    }
  });

  it("joins a polygon's corners, and fills it by the even-odd rule", () => {
    const far = [
      [-1e6, -999990],
      [1e6, 1000010],
      [1e6, -1e6],
    ];
    for (const corners of [
      far,
      [
        [-33554431, -33554400],
        [33554431, 33554420],
        [33554431, -33554431],
      ],
      ...sample(fc.array(fc.tuple(whole(-20, 140), whole(-10, 42)), { minLength: 1, maxLength: 6 })),
    ]) {
      const lines = desk.draw(
        corners.map((from, index) => `lcd.drawLine(${from}, ${corners[(index + 1) % corners.length]})`).join(";"),
      );
      assert.deepEqual(desk.draw(`lcd.drawPolygon([${corners}])`), lines);
      assert.deepEqual(
        desk.draw(`lcd.fillPolygon([${corners}])`),
        glass((x, y) => lines[y][x] === "1" || encloses(corners, x, y)),
        `${corners}`,
      );
    }
  });

  it("does no work for the rows of a huge shape that are out of sight", () => {
    const { sim, run, value } = connect(target, "gfe122032i", ["shapes"]);
    const graphics = 'require("graphics").BufferedGraphicsContext.prototype';
    if (target.runtime === "kaluma") run(`var calls; ${graphics}.fillRect = function () { calls++; }`);
    for (const shape of [
      "fillCircle(707150, -707060, 1e6)",
      "fillRoundRect(-999900, -4e5, 1e6, 1e6, 4e5)",
      "fillPolygon([-1e6, -1e6, 1e6, 1e6, 1e6, -1e6])",
    ]) {
      if (target.runtime === "kaluma") {
        const calls = value(`calls = 0, lcd.${shape}, calls`);
        assert.ok(calls > 0 && calls <= 32 + 1, `${shape}: ${calls}`);
      } else {
        // In simulated time, a kernel that spent ten cycles on each row would take 80 ms.
        const seconds = value(`var start = getTime(); lcd.${shape}; getTime() - start`);
        assert.ok(seconds > 0 && seconds < 0.02, `${shape}: ${seconds}`);
      }
    }
    assert.equal(sim.error, undefined);
  });

  it("draws nothing with NaN, and names what it refuses", () => {
    const nothing = [
      "drawRect(NaN, 0, 5, 5)",
      "drawRect(0, 0, -5, 5)",
      "fillCircle(5, 5, NaN)",
      "fillCircle(NaN, 5, 9)",
      "fillRoundRect(0, 0, NaN, 9, 2)",
      "fillCircle(1e300, 5, 9)",
      "fillCircle(5, -Infinity, 9)",
      "fillPolygon([0, 0, 9, 9, NaN, 3])",
      "drawPolygon([])",
    ];
    assert.deepEqual(
      desk.draw(nothing.map((call) => `lcd.${call}`).join(";")),
      glass(() => 0),
    );
    assert.deepEqual(
      desk.draw("lcd.drawRect(2, 3, Infinity, Infinity)"),
      glass((x, y) => x >= 2 && y >= 3 && (x === 2 || y === 3)),
    );
    assert.match(desk.thrown("lcd.fillCircle(5, 5, Infinity)"), /radius must be below/);
    assert.match(desk.thrown("lcd.fillRoundRect(0, 0, 1e300, 1e300, 1e200)"), /radius must be below/);
    assert.match(desk.thrown("lcd.fillPolygon([0, 0, 1e300, 5, 3, 3])"), /coordinates must be within/);
    for (const points of ["[1, 2, 3]", "[[1, 2], [3, 4]]", "undefined", "{}"])
      assert.match(desk.thrown(`lcd.drawPolygon(${points})`), /array of x, y/);
  });

  it("draws in any level", () => {
    const { draw } = connect(target, "gfg128128da", ["shapes"]);
    const inside = disc(60, 100, 9);
    const expected = picture(128, 128, (x, y) => (outline(inside)(x, y) ? 0 : inside(x, y) ? 2 : x + y <= 4 ? 3 : 1));
    assert.deepEqual(
      draw(
        "lcd.clear(1); lcd.fillCircle(60, 100, 9, 2); lcd.drawCircle(60, 100, 9, 0); lcd.fillPolygon([0, 0, 4, 0, 0, 4])",
      ),
      expected,
    );
  });
});
