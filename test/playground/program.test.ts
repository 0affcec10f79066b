import assert from "node:assert/strict";
import { pico } from "../../boards/pico";
import { findModule } from "../../modules/catalogue";
import { findFile } from "../../host/playground/library";
import { findControls } from "../../host/playground/program/controls";
import { findDisplays, planDesk } from "../../host/playground/program/displays";
import { useBus, useModule } from "../../host/playground/program/edits";
import { Outline, outlineOf } from "../../host/playground/program/outline";

const PINS = "{ CS0: 1, RST: 2, CD: 3, SCK: 10, SDA: 11 }";
const WIRED = { CS0: 1, "/RST": 2, CD: 3, SCK: 10, SDA: 11 };
const FILES = { "desk.json": JSON.stringify({ module: "gfg192065b", pins: WIRED }), "data/a.js": "", "data/b.js": "" };

const desk = (text) => planDesk(new Outline(text, FILES));

function edited(text, change) {
  const outline = new Outline(text, FILES);
  const edits = change(outline, findDisplays(outline)[0]).sort((a, b) => b.from - a.from);
  return edits.reduce((result, { from, to, insert }) => result.slice(0, from) + insert + result.slice(to), text);
}

describe("the playground's desk", () => {
  for (const text of [
    `require("gfg192065b").connect({ pins: ${PINS}, rotation: turn() })`,
    `var driver = require("gifar-lcm/GFG192065B"), pins = ${PINS}; function onInit() { driver.connect({ pins }, ready); }`,
    `import { connect } from "gfg192065b"; const SDA = 11; connect({ pins: { CS0: D1, "/RST": "GP2", CD: 3, SCK: 10, SDA } });`,
    'require("gfg192065b").connect(require("./desk.json"))',
    `\ufeffvar m = require("gfg192065b");\r\nm.connect({ pins: ${PINS} }).close();\r\nm.connect({ pins: ${PINS}, contrast: 1 });`,
  ]) {
    it(`has the pins of ${JSON.stringify(text)}`, () => {
      const { wirings, notes } = desk(text);
      assert.deepEqual([wirings.map(({ pins }) => pins), notes], [[WIRED], []]);
    });
  }

  it("has a panel for each display, with its bus and address", () => {
    const { wirings } = desk(
      'require("gfg128128da").connect({ bus: 8080 }); require("pcf8574-16x2").connect({ address: 0x3f });',
    );
    assert.deepEqual(
      wirings.map(({ module, bus, address }) => [module.name, bus, address]),
      [
        ["gfg128128da", "8080", undefined],
        ["pcf8574-16x2", "i2c", 0x3f],
      ],
    );
  });

  it("takes no display from a comment or a string", () => {
    assert.deepEqual(
      desk('// require("gfa1602b")\nprint(\'require("gfa1602b")\'); require(name); require("lcm-unicode");').wirings,
      [],
    );
  });

  for (const [options, note] of [
    ["{ pins: choose() }", /not constants/],
    ["{ pins: { CS0: first + 1 } }", /not constants/],
    ["loop", /not constants/],
    ["{ pins: { CS0: 99 } }", /CS0 is on 99/],
    ['{ bus: "i2c" }', /unknown gfg192065b bus/],
  ]) {
    it(`says that it uses the default wiring for ${options}`, () => {
      const { wirings, notes } = desk(`var loop = { pins: loop }; require("gfg192065b").connect(${options})`);
      assert.deepEqual(wirings[0].pins, pico.wiring.gfg192065b.spi);
      assert.match(notes[0], note);
    });
  }

  it("falls back to the default wiring where displays name different boards", () => {
    const { wirings, notes } = desk(
      'require("gfg192065b").connect({ board: "pico2" }); require("gfa1602b").connect({ board: "pico-w" });',
    );
    assert.equal(wirings.length, 2);
    assert.match(notes[0], /all panels must be on one/);
  });

  it("gets through minified code, where one name stands for many things", () => {
    const tangle = Array.from({ length: 200 }, (_, index) => `e = e.p${index};`).join("");
    assert.equal(desk(`var e = require("gfa1602b"); ${tangle} e.connect();`).wirings.length, 1);
  });

  it("has no outline of a text that does not parse", () => assert.equal(outlineOf("var = ;", {}), undefined));

  it("finds files by relative paths only", () => {
    const found = ["./b", "../desk", "./../data/a.js", "../../desk.json", "desk.json", "../constructor"].map(
      (path) => findFile(FILES, path, "data/a.js")?.name,
    );
    assert.deepEqual(found, ["data/b.js", "desk.json", "data/a.js", undefined, undefined, undefined]);
  });
});

describe("the playground's lists", () => {
  const program = (options, name = "gfg128128da") => `var lcd = require('${name}').connect(${options}); // gfg128128da`;

  for (const [before, bus, after] of [
    ["", "8080", '{ bus: "8080" }'],
    ["{}", "spi3", '{ bus: "spi3" }'],
    ["{ gray: false }", "6800", '{ bus: "6800", gray: false }'],
    ["{ 'bus': 8080 }", "6800", '{ bus: "6800" }'],
    ["", "spi4", ""],
    ['{ bus: "8080" }', "spi4", ""],
    ['{ bus: "8080" }, ready', "spi4", "{}, ready"],
    ['{ bus: "8080", /* kept */ gray: false }', "spi4", "{ /* kept */ gray: false }"],
    ['{ gray: false, bus: "8080" }', "spi4", "{ gray: false }"],
  ]) {
    it(`turn connect(${before}) into connect(${after}) for ${bus}`, () => {
      assert.equal(
        edited(program(before), (outline, display) => useBus(outline, display, bus)),
        program(after),
      );
    });
  }

  it("leave the bus of a program with its own wiring alone", () => {
    for (const options of ["{ pins: {} }", "options"]) {
      assert.throws(
        () => edited(program(options), (outline, display) => useBus(outline, display, "8080")),
        /Put bus: "8080"/,
      );
    }
  });

  it("change the module, and keep the bus only if the new one has it", () => {
    const change = (name) =>
      edited(program('{ bus: "8080" }'), (outline, display) => useModule(outline, display, findModule(name)));
    assert.equal(change("st7571-128x96"), program('{ bus: "8080" }', "st7571-128x96"));
    assert.equal(change("gfg192065b"), program("", "gfg192065b"));
  });
});

describe("the playground's controls", () => {
  const controls = (text, recording = []) =>
    findControls(new Outline(text, {}), pico, desk(text).wirings, recording).map(
      ({ kind, pin, label }) => `${kind} ${pin} ${label}`,
    );

  it("follow variables, members and parameters", () => {
    const text = `var UP = 2, pins = { knob: 26 };
      function onPress(pin, action) { setWatch(action, pin); }
      onPress(UP, up); onPress(3, down); analogRead(pins.knob); digitalRead(D4); new Button("GP5"); digitalWrite(6, 1);`;
    assert.deepEqual(controls(text), [
      "button 2 UP",
      "button 3 undefined",
      "slider 26 knob",
      "button 4 undefined",
      "button 5 undefined",
    ]);
  });

  it("leave out the display's pins and those that the board lacks", () => {
    assert.deepEqual(controls('require("gfg192065b").connect(); digitalRead(17); analogRead(30); digitalRead(0);'), [
      "button 0 undefined",
    ]);
  });

  it("include the pins of a recording", () => {
    const recording = [
      { pin: 27, value: 0.3 },
      { pin: 27, value: 1 },
      { pin: "GP2", value: 0 },
      { pin: 2, value: null },
    ];
    assert.deepEqual(controls("", recording), ["slider 27 undefined", "button 2 undefined"]);
  });
});
