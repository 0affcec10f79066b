import assert from "node:assert/strict";
import { pico } from "../../boards/pico";
import { findModule } from "../../modules/catalogue";
import { findFile } from "../../host/playground/library";
import { findClashes, findControls } from "../../host/playground/program/controls";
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
    `const { connect } = require("gfg192065b"), all = { lcd: { pins: ${PINS} } }; connect(all.lcd);`,
    'require("gfg192065b").connect(require("./desk.json"))',
    `\ufeffvar m = require("gfg192065b");\r\nm.connect({ pins: ${PINS} }).close();\r\nm.connect({ pins: ${PINS}, contrast: 1 });`,
  ]) {
    it(`has the pins of ${JSON.stringify(text)}`, () => {
      const { wirings, unknown } = desk(text);
      assert.deepEqual([wirings.map(({ pins }) => pins), unknown], [[WIRED], []]);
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

  for (const [text, fault] of [
    ["m.connect({ pins: choose() })"],
    ["m.connect({ pins: { CS0: first + 1 } })"],
    ["var loop = { pins: loop }; m.connect(loop)"],
    ["m.connect({ ...base })"],
    ["m.connect({ [key]: value })"],
    ["var options = {}; options.pins = choose(); m.connect(options)"],
    ["var options = {}; Object.assign(options, mine); m.connect(options)"],
    ["var options = {}; function fill(it) { it.pins = mine; } fill(options); m.connect(options)"],
    [`var all = { lcd: { pins: ${PINS} } }; all.lcd.pins.CS0 = 5; m.connect(all.lcd)`],
    [`var cs = 1; cs++; m.connect({ pins: ${PINS.replace("1", "cs")} })`],
    [`var pins; if (mine) pins = ${PINS}; m.connect({ pins })`],
    ["m.connect.apply(m, mine)"],
    ["m.connect({ pins: { CS0: 99 } })", /CS0 is on 99/],
    ['m.connect({ bus: "i2c" })', /unknown gfg192065b bus/],
  ] as [string, RegExp?][]) {
    it(`has no wiring for ${text}`, () => {
      const { wirings, unknown } = desk(`var m = require("gfg192065b"); ${text}`);
      assert.deepEqual([wirings, unknown.length], [[], 1]);
      assert.match(unknown[0].fault ?? "", fault ?? /^$/);
    });
  }

  it("has the default wiring where connect gets only a callback", () =>
    assert.deepEqual(
      desk('require("gfg192065b").connect(function () {})').wirings[0].pins,
      pico.wiring.gfg192065b.spi,
    ));

  it("refuses a second board", () => {
    const { wirings, unknown } = desk(
      'require("gfg192065b").connect({ board: "pico2" }); require("gfa1602b").connect({ board: "pico-w" });',
    );
    assert.equal(wirings.length, 1);
    assert.match(unknown[0].fault, /all panels must be on one/);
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

  for (const [text, found] of [
    ["var KEYS = [2, 3]; KEYS.forEach(function (pin) { setWatch(go, pin); });", "2 3"],
    ["var KEYS = [2, 3]; for (var i = 0; i < 2; i++) digitalRead(KEYS[i]);", "2 3"],
    ["var KEYS = [2, 3]; digitalRead(KEYS[1]);", "3"],
    ["for (const pin of [D2, D3]) setWatch(go, pin);", "2 3"],
    ["var keys = [{ pin: 2, step: 9 }, { pin: 3, step: 8 }]; keys.map((key) => new Button(key.pin));", "2 3"],
    ["function watch(pin) { setWatch(go, pin); } [2, 3].forEach(watch);", "2 3"],
    ["digitalRead([2, 3]); pinMode([4, 5], INPUT_PULLUP); pinMode(6, OUTPUT); pinMode(7, 'output');", "2 3 4 5"],
    ["new GPIO(2, INPUT_PULLUP); board.gpio(3); new GPIO(4, OUTPUT);", "2 3"],
  ]) {
    it(`have the pins ${found} for ${text}`, () =>
      assert.equal(
        controls(text)
          .map((control) => control.split(" ")[1])
          .join(" "),
        found,
      ));
  }

  it("know the buttons and encoders of lcm-input", () => {
    const text = "lcd.navigate(menu, { up: 10, a: 26, b: 27 }); lcd.watchButton(4, go); lcd.watchEncoder(5, 6, go);";
    assert.deepEqual(controls(text), [
      "button 10 up",
      "encoder 26 undefined",
      "button 4 undefined",
      "encoder 5 undefined",
    ]);
  });

  it("name each pin that a panel takes from them", () => {
    const text = 'require("gfg192065b").connect(); var OK = 17; digitalRead(17); setWatch(go, OK); digitalRead(0);';
    assert.deepEqual(findClashes(new Outline(text, {}), desk(text).wirings), [
      "GP17 is both the program's button OK and the gfg192065b's CS0. Move one of them.",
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
