import assert from "node:assert/strict";
import fc from "fast-check";
import { assertPicture, FIRST_SEED, SCALE } from "../../device/support/rig";
import { describeTargets } from "../../support/targets";
import { CHARACTER, GRAPHIC, start } from "./rig";

describeTargets("lcm-ui's widgets", (target) => {
  for (const module of CHARACTER) {
    it(`lays out texts and numbers in the cells of ${module}, and sends only a changed cell`, () => {
      const { sim, run, bytes } = start(target, module);
      run(`show([{ type: "text", value: "Tank" }, { type: "text", id: "level", x: 8, align: "right", decimals: 1, unit: "%" },
        { type: "text", id: "state", align: "center", value: "full" }]); screen.set("level", 9.96)`);
      sim.assertText(["Tank       10.0%", "      full"]);
      assert.equal(bytes('screen.set("level", 10.1)'), 1);
      assert.equal(bytes('screen.set("level", 10.12)'), 0);
      run('screen.set("level", NaN); screen.set("state", undefined)');
      sim.assertText(["Tank         --%"]);
    });
  }

  it("draws a bar in cells as lcm-bars does", () => {
    const { sim, run } = start(target, "gfc1602g", ["bars"]);
    run('show([{ type: "bar", x: 2, width: 10, min: 10, max: 20, value: 13.4 }])');
    const shown = sim.ascii();
    run("ui.close(); lcd.clear(); lcd.drawBar(2, 0, 10, 0.34)");
    assertPicture(shown, sim.ascii());
    assert.match(shown, /#/);
  });

  it("moves a long text until it has been read, and then rests", () => {
    const { sim, run } = start(target, "gfc1602g");
    run(`show([{ type: "text", id: "long", value: "The door is open now" },
      { type: "text", value: "The door is open now", scroll: false }])`);
    const seen = new Set();
    for (let step = 0; step < 30; step++, sim.wait(150)) seen.add(sim.text());
    const rows = [0, 1, 2, 3, 4].map((at) => `${"The door is open now".substr(at, 16)}\nThe door is open`);
    assert.deepEqual([...seen].sort(), rows.sort());
    run('screen.set("long", "Shut")');
    assert.equal(sim.pendingTimers, 0);
  });

  for (const module of GRAPHIC) {
    it(`places texts by their boxes and alignment on ${module}`, () => {
      const { sim, run, drawn } = start(target, module);
      run(`show([{ type: "text", value: "Left" }, { type: "text", x: 60, width: 60, align: "right", value: 7, unit: " V" },
        { type: "text", width: 100, align: "center", value: "Mid" },
        { type: "text", height: 12, background: 3, value: "Bar" }])`);
      const expected = `lcd.drawText(0, 0, "Left"); lcd.drawText(102, 0, "7 V"); lcd.drawText(41, 10, "Mid");
        lcd.fillRect(0, 20, lcd.width, 12); lcd.drawText(2, 22, "Bar", 0)`;
      assertPicture(sim.ascii(), drawn(expected));
    });
  }

  it("stacks widgets in a column beside a high one", () => {
    const { sim, run, drawn } = start(target, "gfe122032i");
    run(
      `show([{ type: "custom", draw: function () {} }, { type: "text", x: 40, value: "a" }, { type: "text", x: 40, value: "b" }])`,
    );
    assertPicture(sim.ascii(), drawn('lcd.drawText(40, 0, "a"); lcd.drawText(40, 10, "b")'));
  });

  it("sends one digit for one new digit, in any font", () => {
    const { run, bytes } = start(target, "gfg128128da", ["fonts"]);
    run(`show([{ type: "text", id: "small", value: 12345, unit: " rpm" },
      { type: "text", id: "large", y: 16, scale: 3, align: "right", decimals: 1, value: 120.5 }])`);
    // A cell is 6 columns of one page, and at scale 3 it is 18 columns of three. A gray column is two bytes.
    assert.equal(bytes('screen.set("small", 12395)'), 6 * 2);
    assert.equal(bytes('screen.set("large", 121.5)'), 18 * 3 * 2);
    assert.equal(bytes('screen.set("large", 121.51); screen.set("small", "12395")'), 0);
  });

  it("shows after any texts what drawText shows of the last", () => {
    const font = 'var font = require("lcm-font-proportional")';
    const { sim, run, drawn } = start(target, "gfe122032i", ["fonts"], font);
    const text = fc.string({ unit: fc.constantFrom(..."1iW .-"), maxLength: 5 });
    const texts = fc.array(text, { minLength: 2, maxLength: 4 });
    const property = fc.property(texts, fc.constantFrom("left", "center", "right"), (values, align) => {
      run(`show([{ type: "text", id: "it", font: font, align: "${align}" }])`, 0);
      for (const value of values) run(`screen.set("it", "${value}")`, target.real ? 300 : 20);
      const share = { left: 0, center: 0.5, right: 1 }[align];
      const last = JSON.stringify(values.at(-1));
      const expected = `lcd.setFont(font); lcd.drawText(Math.floor((122 - lcd.measureText(${last}).width) * ${share}), 0, ${last})`;
      assertPicture(sim.ascii(), drawn(expected));
    });
    fc.assert(property, { seed: FIRST_SEED, numRuns: (target.real ? 3 : 25) * SCALE });
  });

  it("draws in its own font after the program has set another", () => {
    const { sim, run, drawn } = start(
      target,
      "gfe122032i",
      ["fonts"],
      'show([{ type: "text", id: "it", value: "Old" }])',
    );
    run('lcd.setFont(null, 2); screen.set("it", "New")');
    assertPicture(sim.ascii(), drawn('lcd.drawText(0, 0, "New")'));
  });

  it("fills bars from the left and from below, and sends only what they gain or lose", () => {
    const { sim, run, bytes } = start(target, "gfe122032i");
    run(`show([{ type: "bar", id: "flat", width: 14, height: 6, value: 500 },
      { type: "bar", id: "tall", x: 15, width: 3, height: 6, max: 6, value: -1 }])`);
    assert.equal(bytes('screen.set("flat", 70)'), 3);
    run('screen.set("tall", 2)');
    sim.assertGlass(`
      ##############....
      #............#....
      #.#######....#....
      #.#######....#....
      #............#.###
      ##############.###`);
  });

  it("shows, hides and swaps icons in the middle of their boxes", () => {
    const { sim, run } = start(target, "gfe122032i", ["sprites"]);
    run(`var dot = lcd.parseSprite(["#"]), cross = lcd.parseSprite(["# #", " # ", "# #"]);
      show([{ type: "icon", id: "one", image: cross }, { type: "icon", id: "list", x: 4, image: [cross, dot], value: 1 }])`);
    sim.assertGlass(["#.#...", ".#...#", "#.#..."]);
    run('screen.set("one", false); screen.set("list", 0)');
    sim.assertGlass(["....#.#", ".....#.", "....#.#"]);
    run('screen.set("list", null)');
    sim.assertGlass(["."]);
  });

  it("turns a dial's needle, and leaves its scale whole", () => {
    const { sim, run, drawn } = start(target, "gfg192065b", ["shapes"]);
    run('show([{ type: "dial", id: "dial", width: 41, ticks: 0, min: -120, max: 120, value: -120 }])');
    for (const degrees of [-30, 200, 0, 90]) run(`screen.set("dial", ${degrees})`);
    const expected = "lcd.drawArc(20, 20, 20, -120, 120); lcd.drawLine(20, 20, 34, 20); lcd.fillRect(19, 19, 3, 3)";
    assertPicture(sim.ascii(), drawn(expected));
  });

  it("lets the program draw a box of its own, clipped, and only when its value changes", () => {
    const { sim, run, log } = start(target, "gfe122032i", ["regions"]);
    run(`var count = 1; show([{ type: "custom", x: 1, y: 1, width: 3, height: 2, value: function () { return count; },
      draw: function (display, box, value) { log.push(value); display.fillRect(0, box.y + value, 99, 99); } }])`);
    sim.wait(600);
    sim.assertGlass(["....", "....", ".###"]);
    run("count = 0; screen.refresh()");
    sim.assertGlass(["....", ".###", ".###"]);
    assert.deepEqual(log(), [1, 0]);
  });

  describe("a plot", () => {
    const BARE =
      "xAxis: { min: 0, max: 20, step: 10, label: false }, yAxis: { min: 0, max: 10, step: 5, label: false }";
    const LABELS = "function labels(name) { return function (value) { log.push(name + value); return value; }; }";

    it("has axes, ticks, gaps and marks, and a new point costs its own line", () => {
      const { sim, run, bytes } = start(target, "gfe122032i");
      run(`show([{ type: "plot", width: 33, height: 18, xAxis: { min: 0, max: 30, step: 10, label: false },
        yAxis: { min: 0, max: 15, step: 5, label: false },
        series: [{ id: "line", value: [0, 0, 5, 5, 8, 5, 9, NaN, 12, 10, 14, 10] }, { value: [25, 3], marks: true }] }])`);
      assert.ok(bytes('screen.add("line", 18, 14)') <= 5);
      sim.assertGlass(`
        ###..............................
        ..#.................#............
        ..#................#.............
        ..#...............#..............
        ..#..............#...............
        ###...........###................
        ..#..............................
        ..#..............................
        ..#..............................
        ..#..............................
        ###....####......................
        ..#...#...................###....
        ..#..#....................###....
        ..#.#.....................###....
        ..##.............................
        #################################
        ..#.........#.........#.........#
        ..#.........#.........#.........#`);
    });

    it("keeps a line that leaves its range inside its axes", () => {
      const { sim, run } = start(target, "gfe122032i");
      run(
        `show([{ type: "plot", x: 10, y: 5, width: 24, height: 16, ${BARE}, series: [{ value: [-20, -20, 1e9, 1e9] }] }])`,
      );
      const rows = sim.ascii().split("\n");
      const outside = rows.map((row, y) => (y >= 5 && y < 21 ? row.slice(0, 10) + row.slice(34) : row));
      assert.doesNotMatch(outside.join(""), /#/);
      // The line enters at the origin, and leaves through the top at an x of 10, which is pixel 22.5.
      assert.match(rows[5], /^\.{10}###\.{9,10}#\.+$/);
    });

    it("follows the values in sight, and forgets an outlier that has passed", () => {
      const { run, log } = start(target, "gfg192065b", [], LABELS);
      run(`show([{ type: "plot", xAxis: { span: 10, step: 5, label: labels("x") }, yAxis: { label: labels("y") },
        series: [{ id: "room", value: [0, -127, 1, 20, 2, 22] }] }])`);
      assert.deepEqual(log(), ["x0", "x5", "x10", "y-150", "y-100", "y-50", "y0", "y50"]);
      run('screen.add("room", 21)');
      assert.deepEqual(log(), []);
      run('for (var x = 4; x < 14; x++) screen.add("room", 20 + x % 3)');
      assert.deepEqual(log(), ["x5", "x10", "x15", "y20", "y20.5", "y21", "y21.5", "y22"]);
    });

    it("shows after any points what a new plot of those points shows", () => {
      const { sim, run } = start(target, "gfe122032i");
      const plot = (points) => `show([{ type: "plot", series: [{ id: "it", value: [${points}] }] }])`;
      const values = fc.array(fc.integer({ min: -50, max: 300 }), { minLength: 1, maxLength: 5 });
      const property = fc.property(values, (ys) => {
        run(`ui.close(); ${plot([])}`, 0);
        for (const y of ys) run(`screen.add("it", ${y})`);
        const grown = sim.ascii();
        run(`ui.close(); ${plot(ys.flatMap((y, x) => [x, y]))}`);
        assertPicture(grown, sim.ascii());
      });
      fc.assert(property, { seed: FIRST_SEED, numRuns: (target.real ? 1 : 10) * SCALE });
    });

    it("drops its oldest points, and asks a function for new ones", () => {
      const { run, log } = start(target, "gfg192065b", [], LABELS);
      run(`var points = [0, 0, 4, 1]; show([
        { type: "plot", width: 90, keep: 8, xAxis: { step: 1, label: labels("a") }, series: [{ id: "kept" }] },
        { type: "plot", x: 96, xAxis: { step: 4, label: labels("b") }, series: [{ value: function () { return points; } }] }])`);
      log();
      run('for (var n = 0; n < 9; n++) screen.add("kept", n); points[2] = 8; screen.refresh()');
      assert.deepEqual(log(), ["a3", "a4", "a5", "a6", "a7", "a8", "b0", "b4", "b8"]);
    });
  });
});
