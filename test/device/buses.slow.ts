import assert from "node:assert/strict";
import { boards } from "../../boards";
import { describeTargets } from "../support/targets";
import { assertClean, boot, connect, run, source } from "./support/rig";
import { assertWorks, blankScene, fewestPins, quickOptions, setups, setupsFor } from "./support/scenes";

/** No two neighbours ascend by one, and no pair fits a hardware unit where the modules have their clock and data. */
const SCATTERED = [27, 0, 13, 5, 21, 9, 1, 16, 28, 11, 3, 19, 7, 26, 14, 2, 20, 10];

const PIO = 'var rp2 = require("rp2"), program = new rp2.ASM();';
const PIO_SHORTAGES = {
  machine: `${PIO} program.nop(); for (var id = 0; id < 8; id++) new rp2.StateMachine(id, program)`,
  memory: `${PIO} for (var word = 0; word < 32; word++) program.nop(); new rp2.StateMachine(0, program); new rp2.StateMachine(4, program)`,
};

describeTargets("every module and bus", (target) => {
  for (const { module, name, bus, title } of setups) {
    it(`${title}: starts blank and shows a picture`, () => {
      const sim = connect(target, name, { bus });
      blankScene(module).assertShown(sim.panel);
      assertWorks(sim);
    });
  }

  for (const { module, name, bus, title, pins } of setupsFor(target)) {
    const { signals, tied } = module.buses[bus];
    const scatter = (symbols) => Object.fromEntries(symbols.map((symbol, index) => [symbol, SCATTERED[index]]));
    const quick = quickOptions({ module, bus });

    describe(title, () => {
      const assertWorksWith = (more) => assertWorks(connect(target, name, { ...quick, ...more }), 1, quick);

      it("works on scattered pins, with every optional pin on a GPIO", () =>
        assertWorksWith({ pins: scatter(Object.keys({ ...signals, ...tied })) }));
      it("works with no optional pin", () => assertWorksWith({ pins: fewestPins({ module, bus, pins }) }));
      it("works with plain: true", () => assertWorksWith({ plain: true }));

      for (const [resource, exhaust] of Object.entries(
        target.runtime === "kaluma" && bus !== "i2c" ? PIO_SHORTAGES : {},
      )) {
        it(`works with no PIO ${resource} free`, () => {
          const sim = boot(target, name, { bus });
          const freeMachines = () => sim.evaluate("rp2.StateMachine.ids.slice().sort()");
          run(sim, exhaust);
          const before = freeMachines();
          run(sim, `lcd = driver.connect(${source(quick)})`);
          assertWorks(sim, 2, quick);
          assert.deepEqual(freeMachines(), before);
        });
      }

      for (const board of target.real ? [] : boards.slice(1).filter(({ ids }) => ids[target.runtime])) {
        it(`works on the ${board.title}`, () =>
          assertWorks(connect(target, name, quick, { board: board.name }), 3, quick));
      }
    });
  }

  it("takes gfc1602g for 8-bit where DB0 is wired, and else for 4-bit", () => {
    for (const { pins, bus } of setups.filter(({ name }) => name === "gfc1602g")) {
      const sim = connect(target, "gfc1602g", { pins });
      assert.equal(`${sim.panel.report().state.dataBits}bit`, bus);
      assertClean(sim);
    }
  });

  it("reads pins by symbol, alias or number, in any case and with or without slashes", () => {
    const pins = { cs: 17, "/reset": "GP21", 29: "d20", sclk: "18", SID: 19, ps: "gnd", C68: "VDD" };
    assertWorks(connect(target, "gfg128128da", { pins }));
  });

  if (target.runtime === "espruino") {
    it("takes Pin objects, D0 among them", () => {
      const sim = boot(target, "gfg192065b", { wiring: { pins: { CS0: 0, RST: 1, CD: 4, SCK: 2, SDA: 3 } } });
      run(sim, "lcd = driver.connect({ pins: { CS0: D0, RST: D1, CD: D4, SCK: D2, SDA: D3 } })");
      assertWorks(sim);
    });
  }

  it("uses the second SPI and I2C units", () => {
    assertWorks(connect(target, "gfg192065b", { pins: { CS0: 0, CD: 1, SCK: 10, SDA: 11 } }));
    assertWorks(connect(target, "gfa1602b", { pins: { SDA: 26, SCL: 27 } }));
  });

  it("finds a backpack at another address", () => assertWorks(connect(target, "pcf8574-20x4", { address: 0x3f })));
});
