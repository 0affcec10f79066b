import assert from "node:assert/strict";
import { describeTargets } from "../support/targets";
import { connect, inked, levels, picture, reading } from "./desk";

describeTargets("lcm-text on characters", (target) => {
  const open = (module = "gfc1602g", extras = ["text"], more = {}) => connect(target, module, extras, more);

  it("follows newlines, and clips below the last row", () => {
    const { sim, run } = open();
    run('lcd.setCursor(3, 0); lcd.print("one\\r\\ntwo"); lcd.print("!\\nthree\\nfour"); lcd.print("five")');
    assert.deepEqual(reading(sim), ["   one", "two!"]);
  });

  it("wraps at spaces, and inside words that are too long", () => {
    const { value, thrown } = open();
    const cases = [
      ['"The quick brown fox jumps"', ["The quick brown", "fox jumps"]],
      ['"aaa bbb  ccc", 7', ["aaa bbb", "ccc"]],
      ['"a bcdefghi j", 4', ["a", "bcde", "fghi", "j"]],
      ['"one\\n\\n  indented", 6', ["one", "", "  inde", "nted"]],
      ['"", 3', [""]],
      ["12345, 2.9", ["12", "34", "5"]],
      ['"a b", Infinity', ["a b"]],
    ];
    for (const [args, lines] of cases) assert.deepEqual(value(`lcd.wrapText(${args})`), lines, args);
    assert.equal(value('lcd.wrapText("żółć 😀°x żż", 4).join() == "żółć,😀°x,żż"'), true);
    for (const width of ["0", "NaN", "-1"]) assert.match(thrown(`lcd.wrapText("a", ${width})`), /width must be/);
  });

  it("measures characters, not bytes", () => {
    assert.deepEqual(open().value('[lcd.measureText("21 °C😀\\r\\nab"), lcd.measureText(12)]'), [
      { width: 6, height: 2 },
      { width: 2, height: 1 },
    ]);
  });

  it("aligns text in a box, which it clears, and keeps the cursor", () => {
    const { sim, run, bytes, thrown } = open("hd44780-20x4");
    const fill = "x".repeat(20);
    run(`lcd.show(["${fill}", "${fill}", "${fill}"]); lcd.setCursor(0, 3)`);
    const box = 'lcd.textBox(2, 0, 9, 3, "Hello big world", { align: "right", valign: "bottom" })';
    run(
      `${box}; lcd.textBox(12, 1, 1e9, Infinity, "ab\\nmuch too long", { align: "center", wrap: false }); lcd.print("here")`,
    );
    assert.deepEqual(reading(sim), ["xx         xxxxxxxxx", "xxHello bigx   ab", "xx    worldxmuch too", "here"]);
    assert.equal(bytes(`${box}; lcd.textBox(0, 0, NaN, 2, "a"); lcd.textBox(0, 0, 2, -1, "a")`), 0);
    assert.match(
      thrown('lcd.textBox(0, 0, 5, 1, "a", { align: "centre" })'),
      /align must be left, center, right, not centre/,
    );
    assert.match(thrown('lcd.textBox(0, 4, 5, 1, "a")'), /row must be 0 to 3/);
  });

  it("runs a marquee round, inside its window", () => {
    const { sim, run } = open();
    run('lcd.print("[    ]"); var runner = lcd.marquee(1, 0, 4, "abcde", { intervalMs: 100 })');
    const seen = [reading(sim)[0]];
    for (let turn = 0; turn < 45; turn++) {
      sim.wait(20);
      run("0");
      if (reading(sim)[0] !== seen.at(-1)) seen.push(reading(sim)[0]);
    }
    assert.deepEqual(seen.slice(0, 9), [
      "[abcd]",
      "[bcde]",
      "[cde ]",
      "[de  ]",
      "[e   ]",
      "[   a]",
      "[  ab]",
      "[ abc]",
      "[abcd]",
    ]);
    run("runner.stop(); runner.stop()");
    assert.equal(sim.pendingTimers, 0);
  });

  it("holds a timer only while a marquee moves", () => {
    const { sim, run, thrown } = open();
    const timersAfter = (code) => (run(code), sim.pendingTimers);
    assert.equal(timersAfter('lcd.marquee(0, 0, 5, "fits"); lcd.marquee(0, 1, NaN, "no room")'), 0);
    assert.equal(
      timersAfter('lcd.marquee(0, 0, 3, "first"); lcd.marquee(0, 0, 3, "second"); lcd.marquee(0, 1, 3, "third")'),
      2,
    );
    assert.equal(timersAfter("lcd.sleep()"), 0);
    assert.equal(timersAfter("lcd.wake()"), 2);
    assert.match(thrown('lcd.marquee(0, 0, 3, "text", { intervalMs: NaN })'), /intervalMs must be/);
    assert.match(thrown('lcd.marquee(0, 0, 3, "text", { step: 0 })'), /step must be/);
    assert.equal(timersAfter("lcd.close()"), 0);
    assert.match(thrown('lcd.marquee(0, 0, 3, "text")'), /closed/);
  });

  it("leaves the glass to an alarm while a marquee is paused, and goes on from the same place", () => {
    const { sim, run } = open();
    run('var runner = lcd.marquee(0, 1, 4, "abcdefgh", { intervalMs: 1000 })');
    sim.wait(1500);
    run('runner.pause(); runner.pause(); lcd.show(["ALARM", "Press"]); lcd.sleep(); lcd.wake()');
    sim.wait(1500);
    assert.deepEqual([reading(sim), sim.pendingTimers], [["ALARM", "Press"], 0]);
    run("lcd.clear(); runner.resume(); runner.resume()");
    assert.deepEqual([reading(sim), sim.pendingTimers], [["", "bcde"], 1]);
    sim.wait(1200);
    assert.equal(reading(sim)[1], "cdef");
    run("runner.pause(); runner.stop(); lcd.clear(); runner.resume()");
    assert.deepEqual([reading(sim), sim.pendingTimers], [["", ""], 0]);
  });

  it("draws a text that fits again when its marquee resumes", () => {
    const { sim, run } = open();
    run('var runner = lcd.marquee(0, 0, 5, "fits"); runner.pause(); lcd.show(["ALARM"]); runner.resume()');
    assert.deepEqual([reading(sim)[0], sim.pendingTimers], ["fits", 0]);
  });

  it("pauses a marquee while the panel has no power", () => {
    const { sim, value } = open("gfc1602g", ["text"], { first: 'var power = require("lcm-power")' });
    value('lcd.use(power, { pin: 26 }); lcd.marquee(0, 0, 3, "moving"); lcd.powerOff()');
    assert.equal(sim.pendingTimers, 0);
    value("lcd.powerOn()");
    assert.equal(sim.pendingTimers, 1);
  });

  it("ends a marquee when another connection takes the panel", () => {
    const { sim, run } = connect(target, "gfc1602g", ["text"], { first: 'var driver = require("gfc1602g")' });
    run('lcd.marquee(0, 0, 3, "moving"); driver.connect().print("new")');
    sim.wait(800);
    assert.deepEqual([sim.error, sim.pendingTimers, reading(sim)[0]], [undefined, 0, "new"]);
  });

  for (const extras of [
    ["text", "unicode"],
    ["unicode", "text"],
  ]) {
    it(`combines as ${extras}`, () => {
      const { sim, run } = open("hd44780-20x4", extras);
      run(
        'lcd.print("Zażółć gęślą jaźń and more\\nżal"); lcd.textBox(0, 2, 7, 1, "łąka", { align: "right" }); lcd.marquee(0, 3, 3, "źółć").stop()',
      );
      assert.deepEqual(reading(sim, "żółćęśąźń"), ["Zażółć gęślą jaźn an", "żal", "   łąka", "źół"]);
    });
  }
});

describeTargets("lcm-text on dots", (target) => {
  it("wraps, aligns and fills a box", () => {
    const { draw, value } = connect(target, "gfg192065b", ["text"]);
    const [first, second] = [inked("ab cd"), inked("efg")];
    // The box has 4 pixels to spare beside the first line, 16 beside the second, and 7 rows.
    const expected = picture(
      192,
      65,
      (x, y) => x >= 10 && x < 44 && y >= 5 && y < 28 && !first(x - 12, y - 8) && !second(x - 18, y - 16),
    );
    const style = '{ align: "center", valign: "middle", level: 0, background: 1 }';
    assert.deepEqual(draw(`lcd.textBox(10, 5, 34, 23, "ab cd efg hidden", ${style})`), expected);
    assert.deepEqual(
      draw(
        'lcd.textBox(0, 0, Infinity, Infinity, "ab cd"); lcd.textBox(NaN, 9, 50, 50, "a"); lcd.textBox(0, 9, 50, NaN, "a")',
      ),
      picture(192, 65, first),
    );
    assert.deepEqual(value('lcd.measureText("21 °C\\nab")'), { width: 30, height: 16 });
  });

  it("moves a marquee by pixels, in the font that it started with, and flushes", () => {
    const { sim, run } = connect(target, "gfg192065b", ["text", "fonts"]);
    run(
      'lcd.setFont(null, 2); lcd.fillRect(0, 0, 192, 65); var runner = lcd.marquee(10, 3, 40, "abcdef", { step: 5, intervalMs: 1000 }); lcd.setFont()',
    );
    const shows = (text, left) => {
      const ink = inked(text, undefined, 2);
      assert.deepEqual(
        levels(sim),
        picture(192, 65, (x, y) => x < 10 || x >= 50 || y < 3 || y >= 19 || ink(x - left, y - 3)),
      );
    };
    shows("abc", 10);
    sim.wait(1500);
    shows("bc", 17);
    sim.wait(1000);
    shows("bcd", 12);
    run("runner.pause(); lcd.fillRect(0, 0, 192, 65); lcd.flush()");
    sim.wait(1500);
    assert.deepEqual(
      levels(sim),
      picture(192, 65, () => 1),
    );
    run("runner.resume()");
    shows("bcd", 12);
  });
});
