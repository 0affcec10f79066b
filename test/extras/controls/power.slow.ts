import assert from "node:assert/strict";
import { recordEdges } from "../../support/probes";
import { describeTargets, fakes, targets } from "../../support/targets";
import { reading } from "../desk";
import { open, SCENE } from "./support";

const SUPPLY = 26;
const LIGHT = 28;

function assertCut(sim) {
  const pins = Object.values(sim.wirings[0].pins).filter((pin) => typeof pin === "number" && pin !== SUPPLY);
  assert.deepEqual(
    pins.map((pin) => sim.pin(pin)),
    pins.map(() => "z"),
  );
  assert.deepEqual([sim.pin(SUPPLY), sim.dump(), sim.pendingTimers], [0, "off\n", 0]);
}

/** The share of 20 ms for which the pin is high. */
function duty(sim) {
  const [startNs, first, edges] = [sim.timeNs, sim.pin(LIGHT), recordEdges(sim, LIGHT)];
  sim.wait(20);
  const spans = [{ level: first, timeNs: startNs }, ...edges];
  const highNs = spans.reduce(
    (sum, { level, timeNs }, index) => sum + (level === 1 ? (spans[index + 1]?.timeNs ?? sim.timeNs) - timeNs : 0),
    0,
  );
  return Math.round((100 * highNs) / (sim.timeNs - startNs)) / 100;
}

describeTargets("lcm-power", (target) => {
  const cases = [
    ["gfc1602g", "4bit"],
    ["gfa1602b", "i2c"],
    ["gfg192065b", "spi"],
    ["gfg128128da", "spi4"],
    ["gfe122032i", "8bit"],
    ...(target.real
      ? []
      : [
          ["gfc1602g", "8bit"],
          ["pcf8574-16x2", "i2c"],
          ["gfg128128da", "spi3"],
          ["gfg128128da", "8080"],
          ["gfg128128da", "6800"],
        ]),
  ];
  for (const [module, bus] of cases) {
    it(`cuts ${module} on ${bus}, and brings it back with what was drawn meanwhile`, () => {
      const lcd = open(target, module, ["power", "controls"], {
        bus,
        pins: { [module.startsWith("pcf") ? "VCC" : "VDD"]: SUPPLY },
      });
      const graphic = lcd.sim.panel.module.glass.kind === "graphic";
      lcd.run(graphic ? `${SCENE}; lcd.setInverse()` : "lcd.print('before'); lcd.setBlink()");
      const before = lcd.glass();
      lcd.run("lcd.powerOff(); lcd.powerOff()");
      assertCut(lcd.sim);
      lcd.run(
        graphic
          ? "lcd.fillRect(0, 0, 999, 1); lcd.flush(); lcd.sleep(); lcd.wake()"
          : "lcd.print(' after'); lcd.showCursor()",
      );
      lcd.sim.wait(20);
      assertCut(lcd.sim);
      lcd.run("lcd.powerOn()");
      if (graphic) assert.deepEqual(lcd.glass(), ["0".repeat(before[0].length), ...before.slice(1)]);
      else
        assert.deepEqual(
          [reading(lcd.sim), lcd.state().blinkOn, lcd.state().cursor],
          [["before after", ""], true, { col: 12, row: 0 }],
        );
      assert.equal(lcd.bytes("lcd.powerOn()"), 0);
      lcd.run("lcd.powerOff(); lcd.close()");
      assertCut(lcd.sim);
      lcd.assertClean();
    });
  }

  const pins = { VDD: SUPPLY, CS0: 17, "/RST": 21, CD: 20, SCK: 18, SDA: 19 };
  /** The milliseconds for which the supply stays down, from `powerOff` until `code` brings it back. */
  function timeDown(code, settings = {}) {
    const lcd = open(target, "gfg192065b", [], {
      pins,
      first: `var driver = require("gfg192065b"); lcd.use(require("lcm-power"), ${JSON.stringify(settings)})`,
    });
    const edges = recordEdges(lcd.sim, SUPPLY);
    lcd.run(`lcd.powerOff(); ${code}`);
    lcd.sim.run();
    lcd.assertClean();
    assert.deepEqual([edges.map(({ level }) => level), lcd.state().on], [[0, 1], true]);
    return (edges[1].timeNs - edges[0].timeNs) / 1e6;
  }

  it("keeps the supply down for the chip's 10 ms after it has had 10 ms to fall, whatever brings it back", () => {
    const connectAgain = `driver.connect({ pins: ${JSON.stringify(pins)} })`;
    for (const code of ["lcd.powerOn()", "lcd.recover()", connectAgain, `lcd.close(); ${connectAgain}`])
      assert.ok(timeDown(code) >= 20, code);
    assert.ok(timeDown("lcd.powerOn()", { dischargeMs: 300 }) >= 310);
  });

  it("waits only for what remains of that time", () =>
    assert.ok(timeDown("setTimeout(lcd.powerOn, 900)", { dischargeMs: 990 }) < 1500));

  it("finds no fault with a reset of the board", () => {
    const lcd = open(target, "gfg192065b", [], { pins });
    lcd.sim.softReset().run();
    assert.deepEqual(
      lcd.sim.restart().violations.filter(({ rule }) => rule === "power-off"),
      [],
    );
  });

  if (target.real) return;

  it("takes the pin as a setting, and uses nothing up in many cuts", () => {
    const program = `pinMode(${SUPPLY}, ${target.runtime === "kaluma" ? "OUTPUT" : '"output"'}); digitalWrite(${SUPPLY}, 1);
      var lcd = require("gfc1602g").connect().use(require("lcm-power"), { pin: "GP${SUPPLY}" });
      for (var turn = 0; turn < 12; turn++) { lcd.powerOff(); lcd.print(turn); lcd.powerOn(); }`;
    const pins = { RS: 2, E: 7, DB4: 12, DB5: 13, DB6: 14, DB7: 15, VDD: SUPPLY };
    const sim = target.simulate(program, { wiring: { module: "gfc1602g", pins } });
    assert.deepEqual([sim.error, reading(sim)[0], sim.violations], [undefined, "01234567891011", []]);
    sim.evaluate("lcd.powerOff()");
    assertCut(sim);
  });

  it("drives a P-channel switch", () => {
    const lcd = open(target, "gfg192065b", [], {
      first: `lcd.use(require("lcm-power"), { pin: ${SUPPLY}, activeLow: true })`,
    });
    const after = (code) => (lcd.run(code), lcd.sim.pin(SUPPLY));
    assert.deepEqual([after("0"), after("lcd.powerOff()"), after("lcd.recover()")], [0, 1, 0]);
  });

  it("refuses what it cannot cut", () => {
    const lcd = open(target, "gfg192065b", [], { first: 'var power = require("lcm-power")' });
    const refusals = {
      undefined: /needs the supply's pin/,
      "{ pin: 18 }": /wired to the panel/,
      "{ pin: 25 }": /reserved or absent/,
      "{ pim: 26 }": /no setting pim/,
      "{ pin: 26, dischargeMs: -1 }": /dischargeMs must be 0 to 10000, not -1/,
      26: /as an object/,
    };
    for (const [settings, message] of Object.entries(refusals))
      assert.match(lcd.thrown(`lcd.use(power, ${settings})`), message);
    assert.match(
      target.simulate(`require("gfg192065b").connect({ spi: 0 }).use(require("lcm-power"), { pin: 26 })`).error.message,
      /shared bus/,
    );
  });
});

describeTargets(
  "save() with lcm-power or lcm-backlight",
  (target) => {
    it("leaves the supply cut", () => {
      const program = `var lcd = require("gfa1602b").connect({ pins: { SDA: 4, SCL: 5, VDD: ${SUPPLY} } }).use(require("lcm-power")); lcd.print("kept"); lcd.powerOff(); save();`;
      const sim = target.simulate(program, { wiring: { module: "gfa1602b", pins: { SDA: 4, SCL: 5, VDD: SUPPLY } } });
      sim.powerCycle().run();
      assertCut(sim);
      sim.evaluate("lcd.powerOn()");
      assert.deepEqual([reading(sim)[0], sim.violations], ["kept", []]);
    });

    it("leaves the backlight dimmed", () => {
      const sim = target.simulate(
        `var lcd = require("gfg192065b").connect().use(require("lcm-backlight"), { pin: ${LIGHT} }); lcd.setBacklight(0.25); save();`,
      );
      sim.powerCycle().run();
      assert.equal(duty(sim), 0.25);
    });
  },
  targets("espruino"),
);

describeTargets("lcm-backlight", (target) => {
  for (const activeLow of target.real ? [false] : [false, true]) {
    it(`switches and dims a pin that is active ${activeLow ? "low" : "high"}`, () => {
      const lcd = open(target, "gfg192065b", [], {
        first: `lcd.use(require("lcm-backlight"), { pin: ${LIGHT}, activeLow: ${activeLow} })`,
      });
      for (const [code, brightness] of [
        ["0", 1],
        ["lcd.setBacklight(0.25)", 0.25],
        ["lcd.recover()", 0.25],
        ["lcd.setBacklight(false)", 0],
        ["lcd.setBacklight(0.75)", 0.75],
        ["lcd.setBacklight(true)", 1],
      ]) {
        lcd.run(code);
        lcd.sim.wait(2);
        assert.equal(duty(lcd.sim), activeLow ? 1 - brightness : brightness, code);
      }
      assert.match(lcd.thrown("lcd.setBacklight(255)"), /brightness must be 0 to 1, not 255/);
      lcd.assertClean();
    });
  }

  it("switches a backpack's light", () => {
    const lcd = open(target, "pcf8574-16x2", ["backlight"]);
    lcd.run("lcd.setBacklight(false)");
    lcd.assertState({ backlight: false });
    lcd.run("lcd.print('dark')");
    lcd.assertLasting(() => assert.deepEqual([lcd.state().backlight, reading(lcd.sim)[0]], [false, "dark"]));
    lcd.run("lcd.sleep(); lcd.setBacklight(0.5)");
    lcd.assertState({ backlight: true, on: false });
    lcd.assertClean();
  });

  if (target.real) return;

  it("needs a pin on other modules", () => {
    assert.match(
      target.simulate(`require("gfc1602g").connect().use(require("lcm-backlight"))`).error.message,
      /needs the pin/,
    );
  });
});

describeTargets(
  "the extras on an STM32 board",
  (target) => {
    it("take its pin names", () => {
      const pins = { VDD: "B1", CS0: "A4", RST: "A1", CD: "A2", SCK: "A5", SDA: "A7" };
      const program = `var lcd = require("gfg192065b").connect({ pins: ${JSON.stringify(pins)} });
      lcd.use(require("lcm-power")).use(require("lcm-read")).use(require("lcm-controls")).use(require("lcm-backlight"), { pin: B6 });
      lcd.powerOff(); lcd.setPixel(0, 0); lcd.setScroll(1); lcd.powerOn();`;
      const sim = target.simulate(program, { wiring: { module: "gfg192065b", board: "espruino-pico", pins } });
      assert.deepEqual(
        [
          sim.error,
          sim.evaluate("lcd.readBytes(0, 8, 1)[0] & 1"),
          sim.dump().split("\n")[64][0],
          sim.pin("B6"),
          sim.violations,
        ],
        [undefined, 1, "1", 1, []],
      );
    });
  },
  fakes.filter(({ runtime }) => runtime === "espruino"),
);
