import assert from "node:assert/strict";
import { findModule } from "../../modules/catalogue";
import { findFile } from "../../host/playground/library";
import { findDisplay, namedBoard } from "../../host/playground/program/displays";
import { applyEdits, useBus, useExtra, useModule } from "../../host/playground/program/edits";
import { parseAll } from "../../host/playground/program/syntax";

const displayIn = (text) => findDisplay(parseAll({ "app.ts": text }));
const edited = (text, change) => applyEdits(text, change(displayIn(text)));

describe("the playground's reading of a program", () => {
  for (const text of [
    'require("gfg192065b").connect()',
    'var driver = require("gifar-lcm/GFG192065B"); function onInit() { driver.connect(); }',
    'import { connect } from "gfg192065b"; const lcd: Display = connect();',
    'require("gfg192065b").connect();\nlcd.flush(;',
  ]) {
    it(`finds the display of ${JSON.stringify(text)}`, () => {
      const { module, script, connect } = displayIn(text);
      assert.equal(module.name, "gfg192065b");
      assert.match(script.textOf(connect), /connect\(\)$/);
    });
  }

  it("takes no display from a comment or a string", () =>
    assert.equal(
      displayIn('// require("gfa1602b")\nprint(\'require("gfa1602b")\'); require(name); require("lcm-unicode");'),
      undefined,
    ));

  it("finds the board in the options and in a wiring file, and not in a comment", () => {
    const boards = [
      { "app.js": 'connect({ board: "pico2" })' },
      { "app.js": "", "wiring.json": '{\n  "module": "gfa1602b",\n  "board": "pico-w"\n}' },
      { "app.js": '// board: "pico2"\nprint("pico2")' },
    ].map((files) => namedBoard(parseAll(files)));
    assert.deepEqual(boards, ["pico2", "pico-w", undefined]);
  });

  it("finds files by relative paths only, and an added file by its name", () => {
    const files = { "wiring.json": "", "data/a.js": "", "data/b.ts": "" };
    const found = [
      "./b",
      "./b.js",
      "../wiring",
      "./../data/a.js",
      "./wiring/wiring.json",
      "wiring.json",
      "../constructor",
    ].map((path) => findFile(files, path, "data/a.js")?.name);
    assert.deepEqual(found, [
      "data/b.ts",
      "data/b.ts",
      "wiring.json",
      "data/a.js",
      "wiring.json",
      undefined,
      undefined,
    ]);
  });
});

describe("the playground's lists", () => {
  const program = (options, name = "gfg128128da") => `var lcd = require('${name}').connect(${options}); // gfg128128da`;

  for (const [before, bus, after] of [
    ["", "8080", '{ bus: "8080" }'],
    ["{}", "spi3", '{ bus: "spi3" }'],
    ["{ gray: false }", "6800", '{ bus: "6800", gray: false }'],
    ["{ 'bus': 8080 }", "6800", '{ bus: "6800" }'],
    ["ready => {}", "8080", '{ bus: "8080" }, ready => {}'],
    ["", "spi4", ""],
    ['{ bus: "8080" }', "spi4", ""],
    ['{ bus: "8080" }, ready', "spi4", "{}, ready"],
    ['{ bus: "8080", /* kept */ gray: false }', "spi4", "{ /* kept */ gray: false }"],
    ['{ gray: false, bus: "8080" }', "spi4", "{ gray: false }"],
  ]) {
    it(`turn connect(${before}) into connect(${after}) for ${bus}`, () => {
      assert.equal(
        edited(program(before), (display) => useBus(display, bus)),
        program(after),
      );
    });
  }

  it("leave the bus of a program with its own wiring alone", () => {
    for (const options of ["{ pins: {} }", "options", "{ ...base }"]) {
      assert.throws(() => edited(program(options), (display) => useBus(display, "8080")), /Put bus: "8080"/);
    }
  });

  it("change the module, and keep the bus only if the new one has it", () => {
    const change = (name) => edited(program('{ bus: "8080" }'), (display) => useModule(display, findModule(name)));
    assert.equal(change("st7571-128x96"), program('{ bus: "8080" }', "st7571-128x96"));
    assert.equal(change("gfg192065b"), program("", "gfg192065b"));
  });

  for (const [before, after] of [
    ["connect();", "connect()USE;"],
    ['connect().use(require("lcm-fonts")).clear();', 'connect().use(require("lcm-fonts"))USE.clear();'],
    ["connect(function (screen) {\n});", "connect(function (screen) {\n  screenUSE;\n});"],
  ]) {
    it(`add an extra to ${JSON.stringify(before)}`, () =>
      assert.equal(
        edited(`require("gfg192065b").${before}`, (display) => useExtra(display, "lcm-shapes")),
        `require("gfg192065b").${after.replace("USE", '.use(require("lcm-shapes"))')}`,
      ));
  }
});
