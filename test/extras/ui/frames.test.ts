import assert from "node:assert/strict";
import { assertPicture } from "../../device/support/rig";
import { describeTargets } from "../../support/targets";
import { start } from "./rig";

/** Each value takes 5 ms to give, so that a frame has several slices on a fake too. */
const SLOW = `var board = require("lcm-board"), shown = "a";
  function slow() { for (var end = board.now() + 5; board.now() < end; ); return shown; }
  function slowWidgets() { return [0, 1, 2, 3, 4, 5, 6, 7].map(function (n) {
    return { type: "text", x: (n >> 1) * (lcd.cols ? 4 : 30), y: (n & 1) * (lcd.cols ? 1 : 10), value: slow }; }); }`;

describeTargets("lcm-ui's frames", (target) => {
  for (const module of ["gfg192065b", "gfc1602g"]) {
    it(`draws in slices between the program's timers, and never shows half a screen, on ${module}`, () => {
      const { sim, run, log, pictures, frameMs } = start(target, module, [], SLOW);
      run("show(slowWidgets(), { refreshMs: 0 })", 2 * frameMs);
      const before = sim.ascii();
      run(
        `var timer = setInterval(function () { log.push("t"); if (lcd.flush) lcd.flush(); }, 10);
        shown = { toString: function () { log.push("v"); return "b"; } };
        ui.open(ui.createScreen(slowWidgets(), { refreshMs: 0 }))`,
        0,
      );
      const seen = pictures(target.real ? 700 : 400);
      run("clearInterval(timer)", 0);
      assert.deepEqual(seen, [before, sim.ascii()]);
      const order = log().join("");
      assert.equal(order.replaceAll("t", ""), "vvvvvvvv");
      // Without slices, all eight values would come between two ticks.
      assert.doesNotMatch(order, /v{5}/);
    });
  }

  it("shows no half screen when the panel starts during a frame", () => {
    const { sim, run, pictures } = start(target, "gfg192065b", [], SLOW);
    run(
      `var widgets = slowWidgets();
      widgets[3].value = function () { setTimeout(function () { lcd.recover(); }, 0); return slow(); };
      show(widgets, { refreshMs: 0 })`,
      0,
    );
    const seen = pictures(target.real ? 1500 : 600).filter((picture) => picture.includes("#"));
    assert.deepEqual(seen, [sim.ascii()]);
  });

  it("loses no detent and no press during its frames", () => {
    const { sim, run, log } = start(target, "gfg192065b", ["input"], SLOW);
    const [knob, button] = [sim.encoder(26, 27), sim.button(28)];
    run(`var turned = 0; lcd.navigate(ui, { a: 26, b: 27, select: 28 });
      show(slowWidgets(), { refreshMs: 20, onSelect: note("press"), onTurn: function (steps) { shown = turned += steps; } })`);
    for (let count = 0; count < 3; count++) {
      knob.turn(10, 20, 0);
      button.press(60, 60);
    }
    sim.wait(200);
    assert.deepEqual([sim.evaluate("turned"), log()], [30, ["press", "press", "press"]]);
  });

  it("holds a timer only while a function's value is in sight", () => {
    const { sim, run } = start(target, "gfc1602g", ["menu"]);
    const timersAfter = (code) => (run(code), sim.pendingTimers);
    assert.equal(timersAfter('show([{ type: "text", id: "it", value: 1 }])'), 0);
    assert.equal(timersAfter('var count = 2; screen.set("it", function () { return count; })'), 1);
    run("count = 3", 400);
    sim.assertText(["3"]);
    assert.equal(timersAfter('ui.open(lcd.createMenu([{ label: "Fan", value: true }], { hidden: true }))'), 0);
    assert.equal(timersAfter("ui.enterPin({})"), 0);
    assert.equal(timersAfter("ui.back(); ui.back()"), 1);
    assert.equal(timersAfter("lcd.sleep()"), 0);
    assert.equal(timersAfter("lcd.wake()"), 1);
    assert.equal(timersAfter('screen.set("it", 4)'), 0);
    assert.equal(timersAfter('screen.set("it", function () { return 5; }); lcd.close()'), 0);
  });

  it("leaves the display to the program once the stack is empty, even in the middle of a frame", () => {
    const { sim, run, drawn } = start(target, "gfg192065b", [], SLOW);
    run("show(slowWidgets())", 12);
    const own = drawn("lcd.fillRect(0, 0, 2, 1)");
    sim.wait(600);
    sim.assertGlass("##");
    assertPicture(sim.ascii(), own);
    assert.equal(sim.pendingTimers, 0);
  });

  it("reports what a callback throws, and stays usable", () => {
    const { sim, run, drawn, frameMs } = start(target, "gfg192065b", ["input", "regions"]);
    const [knob, button] = [sim.encoder(26, 27), sim.button(28)];
    const thrown = (action) => {
      action();
      sim.wait(frameMs);
      const { error } = sim;
      sim.error = undefined;
      return error?.message.match(/bad \w+/)?.[0];
    };
    run(`var broken = {}; lcd.navigate(ui, { a: 26, b: 27, select: 28 });
      function risky(name, value) { return function () { if (broken[name]) throw new Error("bad " + name); return value; }; }
      show([{ type: "text", value: risky("value", "one") }, { type: "custom", height: 8, id: "own", draw: risky("draw") },
        { type: "text", id: "last" }], { refreshMs: 0, onSelect: risky("select"), onTurn: risky("turn") })`);
    assert.equal(
      thrown(() => sim.evaluate('broken = { value: 1 }; screen.refresh(); screen.set("last", "two")')),
      "bad value",
    );
    assert.equal(
      thrown(() => sim.evaluate('broken = { draw: 1, select: 1, turn: 1, done: 1 }; screen.set("own", 1)')),
      "bad draw",
    );
    assert.equal(thrown(button.press.bind(button)), "bad select");
    for (const detents of [1, -1]) assert.equal(thrown(knob.turn.bind(knob, detents)), "bad turn");
    run('broken.draw = 0; ui.message({ text: "Hello", onDone: risky("done") })');
    assert.equal(thrown(button.press.bind(button)), "bad done");
    run('screen.set("last", "three")');
    assertPicture(sim.ascii(), drawn('lcd.drawText(0, 0, "one"); lcd.drawText(0, 20, "three")'));
  });
});
