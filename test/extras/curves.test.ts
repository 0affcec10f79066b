import assert from "node:assert/strict";
import fc from "fast-check";
import { describeTargets } from "../support/targets";
import { connect, corner, picture } from "./desk";

const whole = (min, max) => fc.integer({ min, max });
const outline = (inside) => (x, y) =>
  inside(x, y) && !(inside(x - 1, y) && inside(x + 1, y) && inside(x, y - 1) && inside(x, y + 1));
const ellipse = (cx, cy, across, down) => (x, y) =>
  across >= 0 && down >= 0 && Math.hypot((x - cx) / (across + 0.5), (y - cy) / (down + 0.5)) <= 1;

/** By each pixel's own bearing. No pixel this near the centre lies within the rounding of a direction. */
function sector(cx, cy, start, end) {
  const turn = (degrees) => ((degrees % 360) + 360) % 360;
  const sweep = end - start >= 360 ? 360 : turn(end - start);
  return (x, y) => {
    const past = turn((Math.atan2(x - cx, cy - y) * 180) / Math.PI - start + 1e-9);
    return sweep > 0 && ((x === cx && y === cy) || past <= sweep + 2e-9);
  };
}

describeTargets("ellipses, arcs and polylines", (target) => {
  const sample = (arbitrary) => fc.sample(arbitrary, { seed: 5, numRuns: target.real ? 4 : 12 });
  const glass = (inside) => picture(122, 32, inside);
  let desk;
  before(() => (desk = connect(target, "gfe122032i", ["shapes"])));

  it("draws an ellipse, an arc, a pie and a polyline with a gap", () => {
    const calls = `lcd.drawEllipse(4, 2, 4, 2); lcd.drawArc(13, 3, 3, -90, 90); lcd.fillArc(21, 3, 3, 90, 0);
      lcd.drawPolyline([26, 4, 28, 2, 30, 4, NaN, 0, 31, 0, 33, 0])`;
    assert.deepEqual(corner(desk.draw(calls), 34, 7), [
      "..#####.....###.....##.........###",
      "##.....##..#...#...###............",
      "#.......#.#.....#.####......#.....",
      "##.....##.#.....#.#######..#.#....",
      "..#####...........#######.#...#...",
      "...................#####..........",
      "....................###...........",
    ]);
  });

  it("gives an ellipse the pixels within half a pixel beyond its radii", () => {
    for (const shape of [
      [9, 9, 0, 0],
      [9, 9, 5, 0],
      [9, 9, 0, 5],
      [9, 9, -1, 5],
      [60, 16, 12, 12],
      [60, 4100, 300, 4095],
      [-4000, 16, 4095, 40],
      ...sample(fc.tuple(whole(-9, 130), whole(-9, 40), whole(1, 70), whole(1, 30))),
    ]) {
      assert.deepEqual(desk.draw(`lcd.fillEllipse(${shape})`), glass(ellipse(...shape)), `${shape}`);
      assert.deepEqual(desk.draw(`lcd.drawEllipse(${shape})`), glass(outline(ellipse(...shape))), `${shape}`);
    }
  });

  it("gives an arc the circle's pixels from its start clockwise to its end", () => {
    for (const [x, y, radius, start, end] of [
      [60, 16, 14, 0, 0],
      [60, 16, 14, 30, 390],
      [60, 16, 14, 30, -330],
      [60, 16, 14, 45, 225],
      [60, 16, 14, 45, 226],
      [60, 16, 14, 300, 60],
      [60, 16, 14, 36000010 - 3.6e6, 100],
      [60, 16, 0, 10, 20],
      ...sample(fc.tuple(whole(0, 121), whole(0, 31), whole(1, 18), whole(-400, 400), whole(-400, 400))),
    ]) {
      const [disc, within] = [ellipse(x, y, radius, radius), sector(x, y, start, end)];
      const call = `Arc(${[x, y, radius, start, end]})`;
      for (const [verb, inside] of Object.entries({ fill: disc, draw: outline(disc) })) {
        const expected = glass((column, row) => inside(column, row) && within(column, row));
        assert.deepEqual(desk.draw(`lcd.${verb}${call}`), expected, verb + call);
      }
    }
  });

  it("gives a ring and a thick arc the pixels between two circles, and leaves the inside alone", () => {
    const behind = (column) => column % 4 === 0;
    const stripes = "for (var n = 0; n < 122; n += 4) lcd.fillRect(n, 0, 1, 32)";
    for (const [x, y, radius, thickness, start, end] of [
      [60, 16, 14, 4, -120, 120],
      [60, 16, 14, 1, 10, 80],
      [60, 16, 14, 14, 90, 270],
      [60, 16, 14, 99, 300, 60],
      [60, 16, 14, 0.5, 0, 360],
      [60, 16, 14, NaN, 0, 360],
      [60, 16, 0, 1, 0, 360],
      [60, 140, 130, 9, -90, 0],
      ...sample(fc.tuple(whole(0, 121), whole(0, 31), whole(1, 18), whole(1, 9), whole(-400, 400), whole(-400, 400))),
    ]) {
      const [disc, hole] = [radius, radius - thickness].map((each) => ellipse(x, y, each, each));
      const ring = (column, row) => thickness >= 1 && disc(column, row) && !hole(column, row);
      const within = sector(x, y, start, end);
      for (const [call, inside] of Object.entries({
        [`fillRing(${[x, y, radius, thickness]})`]: ring,
        [`fillRingArc(${[x, y, radius, thickness, start, end]})`]: (...at) => ring(...at) && within(...at),
      })) {
        const expected = glass((column, row) => inside(column, row) || behind(column));
        assert.deepEqual(desk.draw(`${stripes}; lcd.${call}`), expected, call);
      }
    }
    assert.match(desk.thrown("lcd.fillRing(5, 5, 4096, 2)"), /radius must be at most 4095/);
  });

  for (const rotation of [0, 90, 180, 270]) {
    it(`draws a thick arc in each gray, turned by ${rotation}`, () => {
      const { run, value } = connect(target, "gfg128128da", ["shapes"], { options: { rotation } });
      const [disc, hole, within] = [ellipse(9, 8, 7, 7), ellipse(9, 8, 4, 4), sector(9, 8, 200, 110)];
      const level = 1 + ((rotation / 90) % 3);
      run(`lcd.clear(${level % 3}+1); lcd.fillRingArc(9, 8, 7, 3, 200, 110, ${level})`);
      const rows = value(`(function () { for (var rows = [], y = 0; y < 17; y++)
        for (var x = 0; x < 18; x++) rows[y] = (rows[y] || "") + lcd.getPixel(x, y); return rows; })()`);
      const inside = (x, y) => disc(x, y) && !hole(x, y) && within(x, y);
      assert.deepEqual(
        rows,
        picture(18, 17, (x, y) => (inside(x, y) ? level : (level % 3) + 1)),
      );
    });
  }

  it("joins a polyline's points as drawLine does, from any kind of array", () => {
    const coordinate = fc.oneof({ arbitrary: whole(-40, 250), weight: 9 }, { arbitrary: fc.constant(NaN), weight: 1 });
    const point = fc.tuple(coordinate, whole(-10, 70)).map(([x, y]) => [x / 2, y / 2]);
    for (const points of sample(fc.array(point, { maxLength: 8 }))) {
      const lines = desk.draw(
        points.map((to, index) => (index ? `lcd.drawLine(${points[index - 1]}, ${to})` : 0)) + "",
      );
      assert.deepEqual(desk.draw(`lcd.drawPolyline([${points}])`), lines, `${points}`);
    }
    const line = desk.draw("lcd.drawLine(1, 2, 90, 30)");
    for (const points of ["new Int16Array([1, 2, 90, 30])", "{ length: 4, 0: 1, 1: 2, 2: 90, 3: 30 }"])
      assert.deepEqual(desk.draw(`lcd.drawPolyline(${points})`), line, points);
  });

  it("draws nothing with NaN, and names what it refuses", () => {
    const nothing = [
      "fillEllipse(NaN, 5, 9, 4)",
      "fillEllipse(5, 5, 9, NaN)",
      "drawEllipse(1e300, 5, 9, 4)",
      "fillArc(5, 5, -1, 0, 90)",
      "fillArc(5, 5, 9, NaN, 90)",
      "fillArc(5, 5, 9, 0, NaN)",
      "drawArc(5, 5, 9, 0, Infinity)",
      "drawPolyline([3, 3])",
    ];
    const blank = glass(() => 0);
    assert.deepEqual(desk.draw(nothing.map((call) => `lcd.${call}`).join(";")), blank);
    for (const call of ["drawEllipse(5, 5, 4096, 3)", "fillEllipse(5, 5, 3, Infinity)", "drawArc(5, 5, 4096, 0, 9)"])
      assert.match(desk.thrown(`lcd.${call}`), /radius must be at most 4095/, call);
    assert.match(desk.thrown("lcd.drawPolyline([0, 0, 9, 9, NaN, 3, 1e300, 5])"), /coordinates must be within/);
    for (const points of ["[1, 2, 3]", "[[1, 2], [3, 4]]", "null"])
      assert.match(desk.thrown(`lcd.drawPolyline(${points})`), /array of x, y/);
  });

  it("keeps to the clip rectangle, in any level and rotation", () => {
    const { draw } = connect(target, "gfg128128da", ["shapes", "regions"], { options: { rotation: 90 } });
    const [oval, disc, within] = [ellipse(40, 30, 35, 20), ellipse(70, 60, 18, 18), sector(70, 60, 200, 110)];
    const levelAt = (x, y) => {
      if (x < 20 || y < 15 || x >= 80 || y >= 70) return 0;
      if (y === 66 && x <= 50) return 3;
      return disc(x, y) && within(x, y) ? 1 : outline(oval)(x, y) ? 3 : oval(x, y) ? 2 : 0;
    };
    const calls = `lcd.setClip(20, 15, 60, 55); lcd.fillEllipse(40, 30, 35, 20, 2); lcd.drawEllipse(40, 30, 35, 20);
      lcd.fillArc(70, 60, 18, 200, 110, 1); lcd.drawPolyline([0, 66, 30, 66, 50, 66])`;
    assert.deepEqual(
      draw(calls),
      picture(128, 128, (x, y) => levelAt(y, 127 - x)),
    );
  });
});
