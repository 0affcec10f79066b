import assert from "node:assert/strict";
import fc from "fast-check";
import { giFarModules } from "../../modules/catalogue";
import { recordEdges } from "../support/probes";
import { describeTargets, fakes } from "../support/targets";
import { between } from "./support/drawing-calls";
import { assertClean, assertThrows, boot, connect, FIRST_SEED, run, SCALE, source } from "./support/rig";
import {
  assertWorks,
  distinctSetups,
  fewestPins,
  mainSetups,
  quickest,
  quickOptions,
  scene,
  setupsFor,
} from "./support/scenes";

const FAULTS = ["noise", "noise", "corrupt", "brownout"];
const FAULTS_PER_MODULE = 1000;
const BURST = 4;
const NS_PER_MS = 1e6;
/** Registers that a fault may leave anywhere, as every transfer sets them first. */
const POSITIONS = ["address", "addressTarget", "column", "page", "cursor", "ddram", "cgram", "icons"];

const settingsOf = (sim) =>
  JSON.stringify(sim.panel.report().state, (key, value) => (POSITIONS.includes(key) ? undefined : value));

/** Injects seeded faults into one running display. After each, `recover` must bring back the glass and every setting. */
function assertRecovers(target, setup, more, firstSeed, count, burst = 1) {
  const options = { bus: setup.bus, pins: fewestPins(setup), ...more };
  const sim = connect(target, setup.name, options);
  assertWorks(sim, firstSeed, options);
  const before = { dots: Buffer.from(sim.panel.glass().dots), settings: settingsOf(sim) };
  const { assertShown } = scene(setup.module, firstSeed, options);
  for (let seed = firstSeed; seed < firstSeed + count; seed += burst) {
    const fault = FAULTS[Math.floor(seed / burst) % FAULTS.length];
    for (let next = 0; next < burst; next++) sim.inject(fault, seed + next);
    run(sim, "lcd.recover()");
    if (!before.dots.equals(sim.panel.glass().dots)) assertShown(sim.panel, `after ${fault} ${seed} the glass differs`);
    assert.equal(settingsOf(sim), before.settings, `the settings after ${fault} ${seed}`);
  }
  assertWorks(sim, firstSeed + 1, options);
}

describe(`recover() after ${FAULTS_PER_MODULE} faults`, () => {
  // Kaluma's fake takes the least time. Faults come in bursts of one kind, and one at a time with LCM_RUNS=4.
  const target = fakes.find(({ runtime }) => runtime === "kaluma");
  for (const { name } of giFarModules) {
    const options = quickest(name);
    const setup = distinctSetups.find((each) => each.name === name && each.bus === options.bus);
    it(`${name} (${target.name})`, () =>
      assertRecovers(target, setup, options, 0, FAULTS_PER_MODULE, Math.ceil(BURST / SCALE)));
  }
});

describeTargets("recover()", (target) => {
  for (const setup of setupsFor(target)) {
    const settings = { graphic: { rotation: 90, mirrorX: true }, character: {} }[setup.module.glass.kind];
    it(`${setup.title}: restores content and settings after each kind of fault`, () =>
      assertRecovers(target, setup, { ...quickOptions(setup), ...settings }, FAULTS_PER_MODULE + 1, 3));
  }

  for (const { module, name } of mainSetups.filter((each) => each.name !== "gfg128128da")) {
    it(`${name}: keeps a sleeping display dark, and goes on at the cursor`, () => {
      const sim = connect(target, name);
      const { drawing, code, assertShown } = scene(module);
      run(sim, `${code} lcd.sleep()`);
      sim.inject("brownout");
      run(sim, "lcd.recover()");
      assert.equal(sim.dump(), "off\n");
      run(sim, "lcd.wake()");
      assertShown(sim.panel);
      if (drawing === code) {
        run(sim, "lcd.setCursor(2, 1); lcd.print('A'); lcd.recover(); lcd.print('B')");
        assert.deepEqual(sim.dump().split("\n")[1].split(" ").slice(2, 4), ["41", "42"]);
      }
      assertClean(sim);
    });
  }
});

describeTargets("a restart with the panel powered", (target) => {
  for (const setup of setupsFor(target)) {
    const { module, name, bus, title } = setup;
    const slow = module.glass["levels"] > 2 || module.backpack;
    const points = SCALE * (target.real ? 1 : (target.runtime === "kaluma" ? 12 : 3) / (slow ? 3 : 1));

    it(`${title}: comes up clean wherever a transfer was cut`, () => {
      const pins = fewestPins(setup);
      const options = { ...quickOptions(setup), pins };
      const sim = connect(target, name, options);
      const { symbol } = module.pins.find(
        (pin) =>
          pin.symbol in pins &&
          (["strobe", "clock"].includes(pin.role) || (pin.symbol === "DB6" && bus.startsWith("spi"))),
      );
      const edges = recordEdges(sim, pins[symbol]);
      /** Starts drawing and recovering from a timer, and gives the time from which that counts. */
      const begin = () => {
        sim.evaluate(`setTimeout(function () { ${scene(module, 5, options).code} lcd.recover(); }, 1);0`);
        edges.length = 0;
        return sim.timeNs;
      };
      assertWorks(sim, 0, options);
      const startNs = begin();
      sim.run();
      const moments = edges.map(({ timeNs }) => timeNs - startNs);
      // Start-up commands are few among the bytes of a frame, so the choice leans towards the pauses around them.
      const pauses = moments.flatMap((timeNs, index) => (timeNs - moments[index - 1] > NS_PER_MS ? [index] : []));
      const choice = fc.oneof(
        between(0, moments.length - 1),
        fc.tuple(fc.constantFrom(0, ...pauses), between(0, 40)).map(([pause, later]) => pause + later),
      );
      for (const index of fc.sample(choice, { seed: FIRST_SEED + distinctSetups.indexOf(setup), numRuns: points })) {
        const { code, assertShown } = scene(module, index, options);
        begin();
        sim.wait(moments[Math.min(index, moments.length - 1)] / NS_PER_MS);
        sim.restart().run();
        // The cut itself may shorten a pulse.
        const known = sim.violations.length;
        run(sim, `lcd = driver.connect(${source(options)}); ${code}`);
        assertShown(sim.panel, `after a restart at edge ${index} the glass differs`);
        assert.deepEqual(sim.violations.slice(known), [], `after a restart at edge ${index}`);
      }
      assert.deepEqual(sim.warnings, []);
    });
  }
});

describeTargets("a panel that does not answer", (target) => {
  for (const [name, address] of [
    ["gfa1602b", /0x3e/],
    ["pcf8574-16x2", /0x27/],
  ] as const) {
    for (const [unit, pins] of Object.entries({ hardware: { SDA: 4, SCL: 5 }, software: { SDA: 9, SCL: 4 } })) {
      it(`${name} on ${unit} I2C: connect throws, and works once the panel is there`, () => {
        const sim = boot(target, name, { wiring: { pins } });
        const connecting = `lcd = driver.connect(${source({ pins })})`;
        sim.inject("unplug");
        assertThrows(sim, connecting, address, /SDA/);
        assert.ok(sim.run(1000), "the board is still busy");
        sim.inject("plug");
        run(sim, connecting);
        assertWorks(sim);
      });
    }

    it(`${name}: a call that fails keeps its changes for the next one`, () => {
      const sim = connect(target, name);
      const { code, assertShown } = scene(sim.panel.module, 1);
      sim.inject("unplug");
      for (const call of code.split(/(?<=\));/).filter(Boolean)) assertThrows(sim, call, address);
      sim.inject("plug");
      run(sim, "lcd.print('')");
      assertShown(sim.panel);
    });
  }

  it("gfa1602b: connect throws where SDA or SCL is shorted to ground", () => {
    for (const pin of [4, 5]) {
      const sim = boot(target, "gfa1602b");
      sim.attach(pin).drive(0);
      assertThrows(sim, "driver.connect()", /SDA, SCL/);
    }
  });

  it("gfg192065b: a flush that fails deselects the panel, and keeps its changes for the next one", () => {
    const failing = (method) =>
      `function (bytes) { if (!--fuse) throw new Error("bus fault"); return ${method}.call(this, bytes); }`;
    const bus = {
      kaluma: `var SPI = require("spi").SPI, send = SPI.prototype.send, spi = new SPI(0); SPI.prototype.send = ${failing("send")}`,
      espruino: `var spi = new SPI(), write = spi.write; spi.setup({ sck: D18, mosi: D19 }); spi.write = ${failing("write")}`,
    };
    const sim = boot(target, "gfg192065b");
    run(sim, `var fuse = 0; ${bus[target.runtime]}; lcd = driver.connect({ spi: spi }); lcd.flush()`);
    for (const fuse of [1, 2, 3]) {
      const { drawing, assertShown } = scene(sim.panel.module, fuse);
      assertThrows(sim, `${drawing} fuse = ${fuse}; lcd.flush()`, /bus fault/);
      assert.equal(sim.pin(17), 1);
      run(sim, "lcd.flush()");
      assertShown(sim.panel);
    }
    assertClean(sim);
  });
});
