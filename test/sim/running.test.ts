import assert from "node:assert/strict";
import { gaps, recordEdges } from "../support/probes";
import { describeTargets } from "../support/targets";
import { MS, WORDS } from "./programs";

function assertNear(actual, expected, tolerance) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
}

describeTargets("running a program", (target) => {
  const words = WORDS[target.runtime];

  it("prints, runs its timers, and ends when none is left", () => {
    const simulation = target.create().load(`
      var turns = 0;
      var timer = setInterval(function () { if (++turns == 3) { clearInterval(timer); console.log("done", turns, "°"); } }, 1000);
      console.log("started");`);
    assert.equal(simulation.run(1500), false);
    assert.equal(simulation.timeNs >= 1500 * MS && simulation.timeNs < 1501 * MS, true);
    assert.equal(simulation.pendingTimers, 1);
    assert.equal(simulation.run(), true);
    assertNear(simulation.timeNs, 3000 * MS, 30 * MS);
    assert.equal(simulation.output, "started\ndone 3 °\n");
    assert.equal(simulation.pendingTimers, 0);
    assert.equal(simulation.error, undefined);
  });

  it("evaluates short and long code in the program's scope, and throws its errors", () => {
    const simulation = target.simulate("var count = 2; const kept = [1];");
    assert.deepEqual(simulation.evaluate("({ count: count, kept: kept, bytes: new Uint8Array([7, 8]) })"), {
      count: 2,
      kept: [1],
      bytes: [7, 8],
    });
    assert.equal(simulation.evaluate(`var text = "";\n${'text += "a\\\\\\"";\n'.repeat(200)}text`), 'a\\"'.repeat(200));
    assert.equal(simulation.evaluate("function twice(n) { return 2 * n; }"), undefined);
    assert.equal(simulation.evaluate("twice(count)"), 4);
    assert.throws(() => simulation.evaluate('throw new Error("no luck")'), {
      name: "ProgramError",
      message: "Error: no luck",
    });
    assert.throws(() => simulation.evaluate("unheardOf"), /ReferenceError: "?unheardOf"? is not defined/);
    assert.equal(simulation.error, undefined);
    assert.equal(simulation.output, "");
  });

  it("reports an uncaught exception with its line", () => {
    const simulation = target.simulate('var a = 1;\nsetTimeout(function () {\n  throw new Error("late");\n}, 5);');
    assert.equal(simulation.error.message, "Error: late");
    assert.equal(simulation.error.lines[0], 3);
    assert.equal(simulation.output, "");
  });

  it("stops a busy loop at the time, even one that catches everything, and goes on from there", () => {
    const simulation = target
      .create()
      .load(`${words.output(2)} for (var on = 1; ; on ^= 1) try { digitalWrite(2, on); } catch (e) {}`);
    const edges = recordEdges(simulation, 2);
    assert.equal(simulation.run(40), false);
    assertNear(simulation.timeNs, 40 * MS, 0.01 * MS);
    const before = edges.length;
    simulation.run(10);
    assert.ok(edges.length > before);
    assert.throws(() => simulation.evaluate("1", 5), /still running/);
  });

  it("runs later code once, after an evaluation that ran out of time", () => {
    const simulation = target
      .create()
      .load("var count = 0; for (var start = Date.now(), i = 0; i < 2e4 && Date.now() < start + 100; i++);");
    assert.throws(() => simulation.evaluate("0 + 0 + 0", 1), /still running/);
    assert.equal(simulation.evaluate("++count"), 1);
  });

  it("plays buttons and sensors at their times", () => {
    const bounce = [100, 101, 102, 103, 104].map((timeMs, index) => ({ timeMs, pin: 3, value: index % 2 }));
    const input = [
      ...bounce,
      { timeMs: 200, pin: "GP3", value: null },
      { timeMs: 300, pin: 3, value: 0 },
      { timeMs: 0, pin: 26, value: 0.25 },
      { timeMs: 250, pin: 26, value: 0.75 },
    ];
    const simulation = target.simulate(
      `var seen = []; ${words.pullUp(3)} ${words.onFall(3, "seen.push(analogRead(26));", 20)}`,
      { input },
    );
    assertNear(simulation.timeNs, 320 * MS, 5 * MS);
    assert.deepEqual(simulation.evaluate("seen"), [0.25, 0.75]);
  });

  it("makes PWM edges, which do not keep the run going", () => {
    const simulation = target.simulate(words.pwm(15, 0.25, 1000));
    assert.ok(simulation.timeNs < 100 * MS);
    const edges = recordEdges(simulation, 15);
    simulation.wait(5);
    const [high, low] = gaps(edges.slice(edges.findIndex(({ level }) => level === 1) + 2));
    assertNear(high, 0.25 * MS, 0.002 * MS);
    assertNear(low, 0.75 * MS, 0.002 * MS);
  });

  it("leaves a pin undriven until the program drives it, and again during a reset", () => {
    const simulation = target.create().load(`${words.output(2)} digitalWrite(2, 1);`);
    assert.equal(simulation.pin(2), "z");
    simulation.run();
    const edges = recordEdges(simulation, 2);
    simulation.restart().run();
    assert.deepEqual(
      edges.map(({ level }) => level),
      ["z", 0, 1],
    );
  });

  it("keeps the program and its storage through a power cycle, and nothing else", () => {
    const simulation = target.simulate(`console.log(${words.stored} || "empty");`);
    simulation.evaluate(`var forgotten = 1; ${words.store("kept")}`);
    simulation.powerCycle().run();
    assert.equal(simulation.output, "empty\nkept\n");
    assert.equal(simulation.evaluate("typeof forgotten"), "undefined");
  });

  // The firmware's own getItem can corrupt its memory.
  if (target.runtime === "kaluma" && !target.real) {
    it("keeps the items of `storage` through a power cycle", () => {
      const simulation = target.simulate('console.log(storage.getItem("note") || "empty");');
      simulation.evaluate('storage.setItem("note", "kept");');
      simulation.powerCycle().run();
      assert.equal(simulation.output, "empty\nkept\n");
    });
  }
});
