import assert from "node:assert/strict";
import sinon from "sinon";
import { describeTargets } from "../support/targets";
import { assertClean, assertThrows, boot, connect, dealt, run, SCALE, source } from "./support/rig";
import { assertWorks, blankScene, mainSetups, quickest, quickOptions, scene, setupsFor } from "./support/scenes";

const CONTROL_ROLES = ["reset", "select", "strobe", "clock"];
const SETTLE_MS = 20;
const CONNECTS = { fake: 100, firmware: 12 };
/** What a display could use up. */
const RESOURCES = {
  kaluma: 'require("rp2").StateMachine.ids.slice().sort()',
  espruino: '["init", "kill"].map(function (event) { return (E["#on" + event] || []).length; })',
};
/** Less than one small object for each connection. */
const HEAP_NOISE = 200;

/** The bytes in use after a collection. */
function heapOf(sim) {
  if (sim.runtime === "espruino") return sim.evaluate("process.memory().usage * process.memory().blocksize");
  sim.console.write(Buffer.from(".gc\r"));
  sim.wait(300);
  return sim.evaluate("process.memoryUsage().heapUsed");
}

function assertResting(sim, { module, bus, pins }) {
  const { signals, tied } = module.buses[bus];
  for (const { symbol } of module.pins.filter(({ role, symbol }) => CONTROL_ROLES.includes(role) && symbol in pins)) {
    assert.equal(sim.pin(pins[symbol]), { ...signals, ...tied }[symbol], `the level of ${symbol}`);
  }
  assert.equal(sim.pendingTimers, 0);
}

describeTargets("connect with a ready callback", (target) => {
  for (const { module, name } of target.real ? dealt(target, mainSetups) : mainSetups) {
    const options = quickest(name);
    const { code, drawing, assertShown } = scene(module, 0, options);
    const start = (then) => {
      const sim = boot(target, name, { bus: options.bus });
      sim.evaluate(
        `var calls = []; lcd = driver.connect(${source(options)}, function (display) { calls.push(display === lcd); }); ${then};0`,
      );
      return sim;
    };

    it(`${name}: returns at once, calls back once, and earlier calls then take effect`, () => {
      const sim = start(`${code} var early = calls.length`);
      sim.run();
      assert.deepEqual(sim.evaluate("[early, calls]"), [0, [true]]);
      assertShown(sim.panel);
      assert.equal(sim.pendingTimers, 0);
      assertClean(sim);
    });

    it(`${name}: does its waiting in timers`, () => {
      const sim = start("");
      assert.equal(sim.dump(), "off\n");
      assert.ok(sim.pendingTimers > 0);
    });

    it(`${name}: stays asleep after an early sleep()`, () => {
      const sim = start(`${code} lcd.sleep()`);
      sim.run();
      assert.equal(sim.dump(), "off\n");
      run(sim, "lcd.wake()");
      assertShown(sim.panel);
    });

    it(`${name}: leaves the picture up and no timer after an early close()`, () => {
      const sim = start(`${code} lcd.close()`);
      assert.equal(sim.pendingTimers, 0);
      assertShown(sim.panel);
      assertClean(sim);
    });

    if (module.glass.kind === "graphic") {
      it(`${name}: shows nothing that was drawn early until a flush`, () => {
        const sim = start(drawing);
        sim.run();
        blankScene(module).assertShown(sim.panel);
        run(sim, "lcd.flush()");
        assertShown(sim.panel);
      });
    }
  }

  it("takes the callback alone, and lets it draw", () => {
    const sim = boot(target, "gfc1602g");
    const { code, assertShown } = scene(sim.panel.module);
    run(sim, `driver.connect(function (lcd) { ${code} })`);
    assertShown(sim.panel);
  });
});

describeTargets("sleep, wake and close", (target) => {
  for (const setup of setupsFor(target)) {
    const { module, name, title, pins } = setup;
    const options = quickOptions(setup);
    describe(title, () => {
      const returned = sinon.spy();
      let movedNs = 0;
      let sim;
      before(() => {
        sim = connect(target, name, options);
        for (const pin of Object.values(pins)) sim.onEdge(pin, (_, timeNs) => (movedNs = timeNs));
        run(sim, `pinMode(22, ${target.runtime === "kaluma" ? "OUTPUT" : '"output"'})`);
        sim.onEdge(22, returned);
      });

      /** GP22 rises as the call returns. No pin of the panel may move after that. */
      const assertEndsIdle = (code) => {
        sim.evaluate(`digitalWrite(22, 0); ${code}; digitalWrite(22, 1); 0`);
        sim.wait(SETTLE_MS);
        sinon.assert.calledWith(
          returned.lastCall,
          1,
          sinon.match((timeNs) => timeNs >= movedNs, "a time after the panel's last edge"),
        );
        assertResting(sim, setup);
      };

      it("goes dark in sleep, and shows on waking what was drawn meanwhile", () => {
        assertEndsIdle("lcd.sleep(); lcd.sleep()");
        assert.equal(sim.dump(), "off\n");
        const { code, assertShown } = scene(module, 2, options);
        run(sim, code);
        assert.equal(sim.dump(), "off\n");
        assertEndsIdle("lcd.wake(); lcd.wake()");
        assertShown(sim.panel);
        assertClean(sim);
      });

      it("leaves the last picture up on closing, and then refuses to reach the panel", () => {
        const { code, assertShown } = scene(module, 3, options);
        assertEndsIdle(`${code} lcd.close(); lcd.close()`);
        const calls =
          module.glass.kind === "graphic"
            ? ["flush()", "flush(true)"]
            : ["clear()", "print('a')", "write(65)", "show(['a'])", "createChar(0, [1,1,1,1,1,1,1,1])"];
        const closedNs = movedNs;
        for (const call of [...calls, "sleep()", "wake()", "recover()"]) assertThrows(sim, `lcd.${call}`, /closed/);
        assert.equal(movedNs, closedNs);
        assertShown(sim.panel);
        assertClean(sim);
      });

      it("is closed by a second connect on the same pins", () => {
        run(sim, `var first = driver.connect(${source(options)}); lcd = driver.connect(${source(options)})`);
        assertThrows(sim, "first.wake()", /closed/);
        run(sim, "first.close()");
        assertWorks(sim, 4, options);
      });
    });
  }

  // Only Kaluma has something to take for a parallel bus: its PIO.
  for (const name of [
    "gfa1602b",
    "gfg192065b",
    ...(SCALE > 1 || target.runtime === "kaluma" ? ["gfc1602g", "gfg128128da", "gfe122032i"] : []),
  ]) {
    const count = CONNECTS[target.real ? "firmware" : "fake"];
    it(`${name}: uses nothing up in ${count} connections`, () => {
      const options = quickest(name);
      const sim = connect(target, name, options);
      // Waits in timers cost the simulator nothing. Every fourth display is left for the next connection to close.
      run(
        sim,
        `function cycle(left) { driver.connect(${source(options)}, function (display) { if (left % 4) display.close(); if (left > 1) cycle(left - 1); }); }`,
      );
      const cycle = (times) => {
        sim.evaluate(`cycle(${times})`);
        assert.ok(sim.run(times * 1000), "the connections do not end");
        assert.ifError(sim.error);
      };
      const heap = () => (target.real ? heapOf(sim) : 0);
      cycle(2);
      const resources = sim.evaluate(RESOURCES[target.runtime]);
      // Once `rp2` is loaded, a connection goes through its class, which takes one more part.
      cycle(4);
      const before = heap();
      cycle(count);
      assert.deepEqual(sim.evaluate(RESOURCES[target.runtime]), resources);
      assert.ok(heap() - before < HEAP_NOISE, `the heap grew from ${before} to ${heap()} bytes`);
      assert.equal(sim.pendingTimers, 0);
      run(sim, `lcd = driver.connect(${source(options)})`);
      assertWorks(sim, 0, options);
    });
  }

  it("attaches an extra once, and returns the display", () => {
    const sim = connect(target, "gfc1602g");
    const extra =
      "var count = 0, extra = { attach: function (display, settings) { count++; return { mine: [display === lcd, settings] }; } };";
    assert.deepEqual(sim.evaluate(`${extra} [lcd.use(extra, 7).use(extra) === lcd, count, lcd.mine]`), [
      true,
      1,
      [true, 7],
    ]);
    for (const wrong of ["", "{}", '"lcm-text"']) assertThrows(sim, `lcd.use(${wrong})`, /extra/);
  });
});
