import assert from "node:assert/strict";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { Simulation } from "../../host/sim";
import { recordEdges } from "../support/probes";
import { describeTargets, fakes } from "../support/targets";

const [kaluma] = fakes;
const HELLO = 'var lcd = require("gfc1602g").connect(); lcd.print("Hi");';
const FOUR_BITS = { RS: 2, E: 7, DB4: 12, DB5: 13, DB6: 14, DB7: 15 };
const names = (simulation) => simulation.panels.map(({ module }) => module.name);

describe("choosing the panel", () => {
  it("takes the module option, then the wiring, then the program's require", () => {
    const wiring = { module: "hd44780-20x4", pins: FOUR_BITS };
    assert.deepEqual(names(kaluma.create({ module: "hd44780-8x2", wiring }).load(HELLO)), ["hd44780-8x2"]);
    assert.deepEqual(names(kaluma.create({ wiring }).load(HELLO)), ["hd44780-20x4"]);
    assert.deepEqual(names(kaluma.create().load(HELLO)), ["gfc1602g"]);
  });

  it("connects every panel of a wiring, the named one first", () => {
    const wiring = [
      { module: "gfc1602g", pins: FOUR_BITS },
      { module: "gfa1602b", pins: { SDA: 4, SCL: 5 } },
    ];
    assert.deepEqual(names(kaluma.create({ wiring, module: "gfa1602b" })), ["gfa1602b", "gfc1602g"]);
  });

  it("does not learn the wiring from the driver", () => {
    assert.match(kaluma.simulate(HELLO).dump(), /^48 69 20/);
    assert.equal(
      kaluma.simulate(HELLO, { wiring: { module: "gfc1602g", pins: { ...FOUR_BITS, E: 6 } } }).dump(),
      "off\n",
    );
  });

  it("powers a panel from a pin where the wiring says so", () => {
    const wiring = { module: "gfc1602g", pins: { ...FOUR_BITS, VDD: 21 } };
    const simulation = kaluma.simulate(`pinMode(21, OUTPUT); digitalWrite(21, 1); ${HELLO}`, { wiring });
    assert.match(simulation.dump(), /^48 69 20/);
    simulation.evaluate("digitalWrite(21, 0)");
    assert.equal(simulation.dump(), "off\n");
  });
});

describeTargets("the panel's power", (target) => {
  it("stays on through a restart, and goes off in a power cycle", () => {
    const simulation = target.simulate(HELLO);
    assert.match(simulation.load("").dump(), /^48 69 20/);
    assert.equal(simulation.powerCycle().dump(), "off\n");
    simulation.load(HELLO).run();
    simulation.inject("brownout", 1);
    assert.equal(simulation.dump(), "off\n");
  });
});

describe("inputs", () => {
  it("come in the order of their times, whatever the order, the letter case and the quoting of the list", () => {
    const simulation = kaluma.create({
      input: [
        { timeMs: 2, pin: "d3", value: false },
        { TimeMs: "0.5", PIN: "3", Value: true },
      ],
    });
    const edges = recordEdges(simulation, 3);
    assert.equal(simulation.run(), true);
    assert.deepEqual(edges, [
      { level: 1, timeNs: 500_000 },
      { level: 0, timeNs: 2_000_000 },
    ]);
  });

  it("fight the program's own output", () => {
    const simulation = kaluma.simulate("pinMode(3, OUTPUT)");
    simulation.setInput(3, 1);
    assert.equal(simulation.pin(3), "x");
  });
});

describe("bad options", () => {
  const uf2 = Buffer.alloc(512);
  uf2.write("UF2\n");
  uf2.writeUInt32LE(2, 24);
  const firmware = (image) => ({ firmware: { image, bootrom: new Uint8Array(1) } });

  for (const [options, message] of [
    [{ runtime: "node" }, /unknown runtime "node"/],
    [{ module: "gfc9" }, /gfc9/],
    [{ module: "gfc1602g", bus: "spi" }, /4bit/],
    [{ board: "espruino-pico" }, /kaluma does not run on the Espruino Pico/],
    [
      { board: "pico2", wiring: { module: "gfc1602g", board: "pico", pins: FOUR_BITS } },
      /for the board pico, not pico2/,
    ],
    [{ input: {} }, /input: expected an array/],
    [{ input: [{ timeMs: -1, pin: 3, value: 1 }] }, /event 1: timeMs/],
    [
      {
        input: [
          { timeMs: 0, pin: 3, value: 1 },
          { timeMs: 0, pin: 30, value: 1 },
        ],
      },
      /event 2: .* has no pin 30/,
    ],
    [{ input: [{ timeMs: 0, pin: 26, value: 3.3 }] }, /value must be a number from 0 to 1/],
    [firmware(uf2), /the UF2 file is cut short/],
    [firmware(Buffer.from("text")), /not a UF2 or BIN image/],
    [{ ...firmware(uf2), board: "pico2" }, /only on an emulated Pico/],
  ]) {
    it(`are refused with ${message}`, () =>
      assert.throws(() => new Simulation({ runtime: "kaluma", ...options }), { name: "InputError", message }));
  }

  it("include two modules without a wiring, no panel, and a time that is none", () => {
    assert.throws(() => kaluma.simulate('require("gfc1602g"); require("gfa1602b");'), /requires gfc1602g and gfa1602b/);
    assert.throws(() => kaluma.simulate("1").dump(), /there is no panel/);
    assert.throws(() => kaluma.create().run(NaN), /number of milliseconds/);
  });
});

describe("the simulator's core", () => {
  it("bundles for a browser, and runs there without Node or eval", () => {
    const entryPoints = [join(__dirname, "../../host/sim/core.ts")];
    const [{ text }] = buildSync({
      entryPoints,
      bundle: true,
      platform: "browser",
      globalName: "core",
      write: false,
    }).outputFiles;
    const program =
      'var s = new core.SimulationCore({ runtime: "espruino" }).loadProgram({ code: "setTimeout(() => print(eval(\'6*7\')), 9)" }); s.run(); s.output';
    assert.equal(
      runInNewContext(
        `${text};${program}`,
        { TextEncoder, TextDecoder, atob, btoa },
        { contextCodeGeneration: { strings: false } },
      ),
      "42\n",
    );
  });
});
