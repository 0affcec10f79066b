import assert from "node:assert/strict";
import { assertThrows } from "../device/support/rig";
import { describeTargets } from "../support/targets";

describeTargets("lcm-input", (target) => {
  const start = (code, module = "gfa1602b") => {
    const sim = target.create().load(`var lcd = require("${module}").connect().use(require("lcm-input")), seen = [];
      function note(what) { seen.push(what); } ${code}`);
    sim.wait(1500);
    assert.ifError(sim.error);
    return sim;
  };
  const take = (sim) => sim.evaluate("seen.splice(0, seen.length)");
  const sum = (sim) => take(sim).reduce((total, each) => total + each, 0);

  it("gives one click for a bouncing press, and none for a glitch", () => {
    const sim = start("lcd.watchButton(10, note);");
    const button = sim.button(10, { bounceMs: 8 });
    button.press(80);
    assert.deepEqual(take(sim), ["press", "release", "click"]);
    sim.setInput(10, 0);
    sim.wait(3);
    sim.setInput(10, null);
    sim.wait(100);
    assert.deepEqual(take(sim), []);
  });

  it("gives a long press and repeats in place of a click", () => {
    const sim = start('lcd.watchButton("GP10", note, { longMs: 300, repeatMs: 100, activeHigh: true });');
    sim.button(10, { activeHigh: true }).press(550);
    assert.deepEqual(take(sim), ["press", "long", "repeat", "repeat", "release"]);
    assert.equal(sim.pendingTimers, 0);
  });

  for (const steps of [4, 2, 1]) {
    it(`counts the detents of a bouncing encoder with ${steps} steps, on any two pins`, () => {
      const sim = start(`lcd.watchEncoder(26, 11, note, { steps: ${steps} });`);
      const knob = sim.encoder(26, 11, { steps, bounceMs: 1 });
      for (const detents of [1, 6, -1, -9, 2]) {
        knob.turn(detents);
        assert.equal(sum(sim), detents);
      }
    });
  }

  /** Sets the levels of A and B, such as "01", one pair after another. */
  const pass = (sim, pairs, ms = 15) => {
    for (const [a, b] of pairs.split(" ")) {
      sim.setInput(10, Number(a));
      sim.setInput(11, Number(b));
      sim.wait(ms);
    }
    sim.wait(60);
    return take(sim);
  };
  const inverted = (pairs) => pairs.replace(/\d/g, (level) => `${1 - Number(level)}`);
  const FORWARD = "01 00 10 11";
  const BACKWARD = "10 00 01 11";

  for (const activeHigh of [false, true])
    it(`finds the detents from a start between them, with activeHigh ${activeHigh}`, () => {
      const sim = start("");
      const turn = (pairs) => pass(sim, activeHigh ? inverted(pairs) : pairs);
      const watch = (steps) => `var knob = lcd.watchEncoder(10, 11, note, ${JSON.stringify({ steps, activeHigh })}); 0`;
      for (const [first, rest] of [
        ["00", "10 11"],
        ["00", "01 11"],
        ["01", "11"],
        ["01", "00 10 11"],
        ["10", "11"],
      ]) {
        turn(first);
        sim.evaluate(watch(4));
        assert.deepEqual([rest, FORWARD, BACKWARD, BACKWARD, FORWARD].map(turn), [[], [1], [-1], [-1], [1]], first);
        sim.evaluate("knob.stop()");
      }
      turn("01");
      sim.evaluate(watch(2));
      assert.deepEqual(["00", "01 11", "01 00", "10 11"].map(turn), [[], [-1], [1], [1]]);
    });

  for (const steps of [4, 2])
    it(`finds the detents again after a lost edge, with ${steps} steps`, () => {
      const sim = start(`lcd.watchEncoder(10, 11, note, { steps: ${steps} });`);
      const total = (pairs) => pass(sim, pairs).reduce((all, each) => all + each, 0) * (steps / 4);
      for (const broken of ["00 10 11", "01 10 11", "01 00 11", "10 01 11", "00 11"]) {
        pass(sim, broken);
        assert.deepEqual([FORWARD, BACKWARD, BACKWARD, FORWARD].map(total), [1, -1, -1, 1], broken);
      }
    });

  it("finds the detents again after more edges than a queue holds", () => {
    const sim = start("lcd.watchEncoder(10, 11, note);");
    const wait = target.runtime === "kaluma" ? "delay(400)" : "var end = getTime() + 0.4; while (getTime() < end);";
    sim.evaluate(`setTimeout(function () { ${wait} }, 1), 0`);
    sim.encoder(10, 11).turn(151, 2, 1000);
    pass(sim, FORWARD);
    assert.deepEqual(
      [BACKWARD, FORWARD, BACKWARD].map((pairs) => pass(sim, pairs)),
      [[-1], [1], [-1]],
    );
  });

  for (const steps of [4, 2, 1])
    it(`keeps a long bounce from the listener, with ${steps} steps`, () => {
      const sim = start(`lcd.watchEncoder(10, 11, note, { steps: ${steps} });`);
      const knob = sim.encoder(10, 11, { steps, bounceMs: 18, bounces: 5 });
      for (const detents of [1, 1, -1, 1, -1, -1, -1, 1]) {
        knob.turn(detents, 33 * steps);
        assert.deepEqual(take(sim), [detents]);
      }
      assert.deepEqual(pass(sim, "01 11 10 11", 4), []);
    });

  it("counts nothing while one contact chatters", () => {
    const sim = start("lcd.watchEncoder(10, 11, note);");
    for (const pin of [10, 11]) for (let time = 0; time < 3; time++) sim.button(pin).press(30, 30);
    assert.deepEqual(take(sim), []);
  });

  it("loses no detent while the program blocks, beside a display on PIO", () => {
    const wait = target.runtime === "kaluma" ? "delay(150)" : "var end = getTime() + 0.15; while (getTime() < end);";
    const sim = start(
      `lcd.watchEncoder(26, 27, function (turn) { note(turn); lcd.flush(true); ${wait} });`,
      "gfe122032i",
    );
    sim.encoder(26, 27, { bounceMs: 1 }).turn(20, 20, 500);
    const turns = take(sim);
    assert.ok(turns.length < 10, `${turns}`);
    assert.equal(
      turns.reduce((total, each) => total + each),
      20,
    );
    assert.deepEqual(sim.violations, []);
  });

  it("navigates with three buttons and an encoder", () => {
    const sim = start(`var menu = {};
      ["up", "down", "turn", "select", "back"].forEach(function (name) { menu[name] = function () { note(name); }; });
      lcd.navigate(menu, { up: 10, down: 11, select: 12, a: 26, b: 27 });`);
    sim.button(10).press();
    sim.button(11).press(700);
    sim.button(12).press().press(700);
    sim.encoder(26, 27).turn(1);
    assert.deepEqual(take(sim), ["up", "down", "down", "down", "select", "back", "turn"]);
  });

  it("frees its pins and timers at stop and at close", () => {
    const sim = start(`for (var i = 0; i < 9; i++) lcd.watchEncoder(10, 11, note).stop();
      lcd.watchEncoder(10, 11, note); lcd.watchButton(12, note);`);
    sim.evaluate("lcd.close()");
    sim.encoder(10, 11).turn(2);
    sim.button(12).press();
    assert.deepEqual([take(sim), sim.pendingTimers], [[], 0]);
  });

  it("takes pin 0, for a contact and for the backlight", () => {
    const sim = start('var light = require("lcm-backlight"), button = lcd.watchButton(0, note);');
    sim.button(0).press();
    assert.deepEqual(take(sim), ["press", "release", "click"]);
    sim.evaluate('button.stop(), lcd.use(light, { pin: "GP0" }).setBacklight(0.5), 0');
    assert.ifError(sim.error);
  });

  it("shares no pin with the backlight or the supply", () => {
    const sim = start(`var light = require("lcm-backlight"), power = require("lcm-power");
      var button = lcd.watchButton(10, note); lcd.use(light, { pin: 28 });`);
    assertThrows(sim, 'lcd.watchButton("GP28", note)', /pin 28 switches the backlight or the supply/);
    assertThrows(sim, "lcd.use(power, { pin: 10 })", /pin 10 has a contact/);
    sim.evaluate("button.stop(), lcd.use(power, { pin: 10 }), 0");
    assertThrows(sim, "lcd.watchEncoder(11, 10, note)", /pin 10 switches/);
  });

  it("names what is wrong, and keeps no pin of a refused call", () => {
    const sim = start("lcd.watchButton(10, note);");
    assertThrows(sim, "lcd.watchButton(10, note)", /pin 10 has a contact/);
    assertThrows(sim, "lcd.watchButton(99, note)", /pin 99/);
    assertThrows(sim, `lcd.watchButton(${sim.wirings[0].pins.SDA}, note)`, /wired to the panel/);
    assertThrows(sim, "lcd.watchButton(11)", /listener/);
    assertThrows(sim, "lcd.watchButton(11, note, { longMs: -1 })", /longMs/);
    assertThrows(sim, "lcd.watchEncoder(11, 11, note)", /pin 11/);
    assertThrows(sim, "lcd.watchEncoder(11, 12, note, { steps: 3 })", /steps/);
    assertThrows(sim, "lcd.navigate({ select: note }, { up: 11, down: 10 })", /pin 10/);
    sim.evaluate("lcd.watchButton(11, note), 0");
    sim.button(11).press();
    assert.equal(take(sim).length, 3);
  });
});
