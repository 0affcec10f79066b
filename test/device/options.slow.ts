import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { wiringJson } from "../../host/convert/wiring/text";
import { defaultWiring } from "../../host/common/wiring";
import { describeTargets, fakes } from "../support/targets";
import {
  assertClean,
  assertPicture,
  boot,
  connect,
  dealt,
  graphicModules,
  moduleNamed,
  run,
  source,
} from "./support/rig";
import { assertWorks, distinctSetups, quickest, scene } from "./support/scenes";

/** The sheets' typical Vop, and the most that each chip may be driven with. */
const VOLTS = { gfa1602b: [4.5, 7], gfg128128da: [12.5, 15], gfg192065b: [10, 11.5] };
/** Half of the coarsest step that a contrast register makes. */
const STEP_VOLTS = 0.04;
const MIRRORS = [
  [true, false, 0],
  [false, true, 270],
  [true, true, 90],
];

describeTargets("options", (target) => {
  const voltsAt = (name, options) => {
    const sim = connect(target, name, { ...quickest(name), ...options });
    assert.deepEqual([...sim.violations, ...sim.warnings.filter(({ rule }) => rule !== "drive-voltage")], []);
    return sim.panel.report().state.driveVolts;
  };

  for (const [name, [typical, rating]] of Object.entries(VOLTS)) {
    for (const supply of name === "gfa1602b" ? [undefined, ...dealt(target, [3, 3.5, 5.5, 5])] : [undefined]) {
      it(`${name}${supply ? ` at ${supply} V` : ""}: contrast 0.5 and the default give ${typical} V, and 1 at most ${rating} V`, () => {
        const [low, middle, high, usual] = [0, 0.5, 1, undefined].map((contrast) =>
          voltsAt(name, { contrast, supply }),
        );
        assert.ok(Math.abs(middle - typical) <= STEP_VOLTS, `0.5 gives ${middle} V`);
        assert.equal(usual, middle);
        assert.ok(
          low > 0 && low < middle - 0.3 && high > middle + 0.3 && high <= rating,
          `0 gives ${low} V and 1 gives ${high} V`,
        );
      });
    }
  }

  it("gfa1602b runs its booster at 3.3 V and not at 5 V", () => {
    assert.deepEqual(
      [3.3, 5].map((supply) => connect(target, "gfa1602b", { supply }).panel.report().state.boosterOn),
      [true, false],
    );
  });

  /** The glass of `connect(options)`, row by row, and the rows of the same scene as `seenAs` would leave them. */
  function draw(module, options, seenAs) {
    const quick = quickest(module.name);
    const sim = connect(target, module.name, { ...quick, ...options });
    const { code, expected } = scene(module, 1, { ...quick, ...seenAs });
    run(sim, code);
    assertClean(sim);
    return { shown: sim.ascii(), rows: expected.split("\n") };
  }

  for (const module of graphicModules) {
    for (const [mirrorX, mirrorY, rotation] of module.basedOn ? dealt(target, MIRRORS) : MIRRORS) {
      it(`${module.name}: mirrorX ${mirrorX} and mirrorY ${mirrorY} flip the glass at ${rotation}°`, () => {
        const { shown, rows } = draw(module, { mirrorX, mirrorY, rotation }, { mirrorX, rotation });
        // Row 65 has a line of its own, which only `iconRow` moves.
        const apart = rows.splice(rows.length & ~7);
        assertPicture(shown, [...(mirrorY ? rows.reverse() : rows), ...apart].join("\n"));
      });
    }
  }

  for (const rotation of [0, 90]) {
    it(`gfg192065b: iconRow "top" sends the top row to the separate line at ${rotation}°`, () => {
      const { shown, rows } = draw(moduleNamed("gfg192065b"), { iconRow: "top", rotation }, { rotation });
      assertPicture(shown, [...rows.slice(1), rows[0]].join("\n"));
    });
  }

  for (const plain of [false, true]) {
    it(`gfe122032i: strobe "low" works through inverters${plain ? " with plain: true" : ""}`, () => {
      const { pins } = distinctSetups.find(({ name }) => name === "gfe122032i");
      const inverted = { CS1: 20, CS2: 21 };
      const sim = boot(target, "gfe122032i", { wiring: { pins: { ...pins, ...inverted } } });
      for (const [symbol, pin] of Object.entries(inverted)) {
        const output = sim.attach(pin);
        output.drive(0);
        sim.onEdge(pins[symbol], (level) => output.drive(level === 0 ? 1 : 0));
      }
      run(sim, `lcd = driver.connect({ strobe: "low", plain: ${plain} })`);
      assertWorks(sim);
      run(sim, "lcd.close()");
      assert.deepEqual([sim.pin(pins.CS1), sim.pin(pins.CS2)], [1, 1]);
    });
  }

  it("gives width, height and levels by rotation and gray", () => {
    const sizeOf = (name, options) =>
      boot(target, name).evaluate(
        `lcd = driver.connect(${source(options)}, function () {}); [lcd.width, lcd.height, lcd.levels]`,
      );
    assert.deepEqual(sizeOf("gfg192065b", { rotation: 180 }), [192, 65, 2]);
    assert.deepEqual(sizeOf("gfe122032i", { rotation: 90 }), [32, 122, 2]);
    assert.deepEqual(sizeOf("st7571-128x96", { rotation: 270 }), [96, 128, 4]);
    assert.deepEqual(sizeOf("gfg128128da", { gray: false }), [128, 128, 2]);
  });
});

describeTargets("a wiring file as options", (target) => {
  for (const { module, name, bus, title } of dealt(target, distinctSetups)) {
    it(title, () => assertWorks(connect(target, name, JSON.parse(wiringJson(defaultWiring(module, undefined, bus))))));
  }
});

it("connect takes what `lcm wiring --json` prints", () => {
  const command = ["--import", "tsx", "host/cli/main.ts", "wiring", "gfg128128da", "--bus", "6800", "--json"];
  const wiring = JSON.parse(
    spawnSync(process.execPath, command, { cwd: join(__dirname, "../.."), encoding: "utf8" }).stdout,
  );
  for (const target of fakes) assertWorks(connect(target, "gfg128128da", wiring));
});
