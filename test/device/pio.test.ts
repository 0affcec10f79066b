import assert from "node:assert/strict";
import { bundleSource } from "../../host/bundler";
import { describeTargets, fakes, targets } from "../support/targets";
import { assertClean, assertThrows, boot, connect, moduleNamed, run, source } from "./support/rig";
import { assertWorks, quickest, scene } from "./support/scenes";

/** How many words of each block's program memory are still free. It uses them up. */
const FREE_WORDS = `[0, 1].map(function (block) {
  return process.binding("rp2").pio_add_program(block, new Uint16Array(1)) + 1; })`;
const BLINKER = (id) => `var rp2 = require("rp2"), asm = new rp2.ASM();
  asm.set("pins", 1).delay(31).set("pins", 0).delay(31);
  var blinker = new rp2.StateMachine(${id}, asm, { freq: 100000, setBase: 28 }); blinker.active(true);`;
const program = (name, options = {}) => `var lcd = require("${name}").connect(${source(options)});`;

describeTargets(
  "PIO across uploads",
  (target) => {
    const UPLOADS = target.real ? 5 : 50;

    it(`loads its program once in ${UPLOADS} uploads, and stays fast`, () => {
      const sim = target.simulate(program("gfe122032i"));
      for (let upload = 1; upload < UPLOADS; upload++) sim.softReset().run();
      assert.equal(sim.evaluate("lcd.slowPath"), undefined);
      assertWorks(sim);
      assert.deepEqual(sim.evaluate(FREE_WORDS), [32, 32 - 11]);
    });

    it("loads it again after a reset of the chip", () => {
      const sim = target.simulate(program("gfe122032i"));
      sim.restart().run();
      assertWorks(sim);
      assert.deepEqual(sim.evaluate(FREE_WORDS), [32, 32 - 11]);
    });

    it("finds each of several programs again, with or without the rp2 module", () => {
      const wiring = [
        { module: "gfe122032i" },
        { module: "gfc1602g", pins: { RS: 16, E: 17, DB4: 18, DB5: 19, DB6: 20, DB7: 21 } },
      ];
      const sim = target.create({ wiring }).load("");
      for (const prefix of ["", 'require("rp2");', ""]) {
        for (const [index, options] of wiring.entries()) {
          const { code, assertShown } = scene(moduleNamed(options.module), index + prefix.length);
          sim.softReset(bundleSource(prefix + program(options.module, options) + code, "kaluma")).run();
          assertShown(sim.panels[index]);
        }
      }
      assert.ifError(sim.error);
      assert.deepEqual(sim.evaluate(FREE_WORDS), [32, 32 - 11 - 17]);
    });
  },
  targets("kaluma"),
);

describeTargets(
  "PIO beside the user's",
  (target) => {
    for (const when of ["before", "after"]) {
      it(`leaves machine 0 to a program that takes it ${when} connect`, () => {
        const parts = [BLINKER(0), program("gfc1602g")];
        const sim = target.create().load((when === "before" ? parts : parts.reverse()).join(""));
        sim.wait(300);
        let edges = 0;
        sim.onEdge(28, () => edges++);
        const { code, assertShown } = scene(sim.panel.module);
        sim.evaluate(code);
        sim.wait(10);
        assertShown(sim.panel);
        assertClean(sim);
        assert.ok(edges > 20, `the user's machine made ${edges} edges`);
      });
    }

    it("passes over the machines that the program has taken, and takes its own off the list", () => {
      const sim = boot(target, "gfc1602g");
      run(sim, `${BLINKER(6)} blinker.active(false); lcd = driver.connect()`);
      assert.deepEqual(sim.evaluate("rp2.StateMachine.ids"), [0, 4, 1, 2, 3, 7]);
      assertWorks(sim);
    });

    for (const name of ["gfc1602g", "gfe122032i"]) {
      it(`${name}: throws if its machine has been taken, and takes it back at recover`, () => {
        const sim = connect(target, name);
        run(sim, BLINKER(6).replace("blinker.active(true)", ""));
        assertThrows(sim, scene(sim.panel.module).code, /state machine 6 has stopped/);
        run(sim, "lcd.recover()");
        assertWorks(sim, 1);
      });
    }

    if (target.real) {
      it("keeps the program's irq handler", () => {
        const sim = boot(target, "gfc1602g");
        run(sim, 'var rp2 = require("rp2"), n = 0, sm = new rp2.StateMachine(0, new rp2.ASM().pull().irq(0))');
        run(sim, "sm.irq(function () { n++; }); sm.active(true); lcd = driver.connect(); sm.put(1)");
        assert.equal(sim.evaluate("n"), 1);
      });
    }
  },
  targets("kaluma"),
);

describeTargets(
  "a PIO program that does not load",
  (target) => {
    const slowPathAfter = (prefix) => target.simulate(prefix + program("gfc1602g")).evaluate("lcd.slowPath");

    it("is put down to memory where that is full", () => {
      const fill = '[0, 1].forEach((block) => process.binding("rp2").pio_add_program(block, new Uint16Array(30)));';
      assert.equal(slowPathAfter(fill), "no PIO state machine or memory is free");
    });

    it("gives any other error of the Pico SDK, such as Kaluma 1.2.0's version mismatch", () => {
      const refuse = `var binding = process.binding;
        process.binding = (name) => Object.assign(binding(name), { pio_add_program: () => -20 });`;
      assert.equal(slowPathAfter(refuse), "the firmware refused the PIO program, with error -20");
    });
  },
  targets("kaluma"),
);

describe("more displays than machines (kaluma fake)", () => {
  it("take turns on one, also after its owner has closed", () => {
    const wiring = [16, 17, 18, 19, 20, 21, 26].map((E) => ({
      module: "gfc1602g",
      pins: { RS: 2, E, DB4: 12, DB5: 13, DB6: 14, DB7: 15 },
    }));
    const sim = fakes[0].simulate(`var all = ${source(wiring)}.map((each) => require("gfc1602g").connect(each))`, {
      wiring,
    });
    const showAll = (number, indexes) => {
      const scenes = indexes.map((index) => scene(sim.panel.module, number + index, {}, `all[${index}]`));
      run(sim, scenes.map(({ code }) => code).join(""));
      scenes.forEach(({ assertShown }, at) => assertShown(sim.panels[indexes[at]]));
    };
    showAll(0, [0, 1, 2, 3, 4, 5, 6]);
    run(sim, "all[4].close()");
    showAll(10, [6, 5, 0]);
    assertClean(sim);
  });
});

describe("PIO on a Pico W (kaluma fake, which throws at any touch of the radio's machine)", () => {
  it("keeps off it in later uploads, and in lcm-power and lcm-read", () => {
    const options = { ...quickest("gfe122032i"), pins: { A0: 2, CS1: 6, CS2: 7, RW: 3, RST: 1, VDD: 28 } };
    for (let bit = 0; bit < 8; bit++) options.pins[`DB${bit}`] = 8 + bit;
    const extras =
      'lcd.use(require("lcm-read")).use(require("lcm-power")); lcd.readStatus(); lcd.powerOff(); lcd.powerOn();';
    const sim = fakes[0].simulate(program("gfe122032i", options) + extras, {
      board: "pico-w",
      wiring: { module: "gfe122032i", pins: options.pins },
    });
    for (let upload = 0; upload < 5; upload++) sim.softReset().run();
    assert.equal(sim.evaluate("lcd.slowPath"), undefined);
    assertWorks(sim);
  });
});
