import assert from "node:assert/strict";
import { join } from "node:path";
import { runtimes } from "../../boards";
import { DIST } from "../../host/bundler/built";
import { resolveWiring } from "../../host/common/wiring";
import { baseName } from "../../host/playground/library";
import { readBuiltFiles, readLibrary } from "../../host/playground/packaging/contents";
import { bundle, placedEntry } from "../../host/playground/worker/bundle";
import { LEAST_PRESS_MS } from "../../host/playground/worker/contacts";
import { Session } from "../../host/playground/worker/session";
import { MOST_CHARACTERS, MOST_ENTRIES } from "../../host/playground/worker/transcript";
import { project, ROOT } from "../bundler/project";

const library = readLibrary(join(ROOT, "examples"));
const WATCH = "pinMode(2, INPUT_PULLUP); setWatch(function () { console.log(digitalRead(2), millis()); }, 2, CHANGE);";
let built;

function start(text, { runtime = "kaluma", name = "app.js", files = {}, recording = [], stored = undefined } = {}) {
  built ??= readBuiltFiles(DIST);
  const source = { program: { name, text }, runtime, files: { ...library.files, ...files } };
  return new Session(bundle(source, built, bundle(source, built).modules), runtime, { recording, stored });
}

function frameAfter(session, ms) {
  session.advance(ms);
  return session.frame();
}

const printed = ({ entries }) => entries.map(({ text }) => text).join("");

describe("a playground session", () => {
  for (const runtime of runtimes) {
    for (const { name, text, files, recording } of library.examples) {
      it(`runs ${name} on ${runtime} without a complaint`, () => {
        const { entries, findings, pictures, hardware } = frameAfter(
          start(text, { runtime, name: baseName(name), files, recording }),
          1500,
        );
        assert.deepEqual(
          [entries.filter(({ kind }) => kind !== "output"), findings, hardware.clashes],
          [[], { violations: [], warnings: [] }, []],
        );
        assert.ok(pictures[0].glass.on);
        assert.equal(pictures[0].glass.dots.some(Boolean), name !== "program.js");
      });
    }

    it(`gives the file and line of an error on ${runtime}`, () => {
      const files = { "lib/fail.js": 'exports.fail = function () {\n  throw new Error("<b>");\n};' };
      const { entries } = frameAfter(start('console.log("a");\nrequire("./lib/fail").fail();', { runtime, files }), 10);
      assert.deepEqual(entries, [
        { kind: "output", text: "a\n" },
        { kind: "error", text: "Error: <b>", place: { file: "lib/fail.js", line: 2 } },
      ]);
    });
  }

  it("takes the line from the bundler's message", () => {
    assert.throws(
      () => start('\n\nrequire("gfx1")'),
      ({ message }) => placedEntry("error", message).place.line === 3,
    );
  });

  it("sends a picture and the findings only when they change", () => {
    const session = start(
      'var lcd = require("gfa1602b").connect(); setTimeout(function () { lcd.show(["Hi 5", "°C"]); }, 1000);',
    );
    assert.equal(frameAfter(session, 600).activity, "running");
    const { pictures, findings } = frameAfter(session, 100);
    assert.deepEqual([pictures, findings], [[undefined], undefined]);
    const last = frameAfter(session, 1000);
    assert.deepEqual(
      [last.pictures[0].description, last.activity, Math.round(last.timeMs)],
      ["Hi 5 / ·C", "idle", 1700],
    );
  });

  it("keeps the end of a flood of output and errors", () => {
    const { entries } = frameAfter(start('for (var i = 0; i < 5000; i++) console.log("line " + i);'), 1000);
    assert.deepEqual(
      [entries[0].kind, entries[1].text.length, entries[1].text.slice(-10)],
      ["note", MOST_CHARACTERS, "line 4999\n"],
    );
    assert.equal(
      frameAfter(
        start("for (var i = 0; i < 99; i++) setTimeout(function () { throw 1; }, i);", { runtime: "espruino" }),
        500,
      ).entries.length,
      MOST_ENTRIES + 1,
    );
  });

  it("stretches two quick clicks into two presses", () => {
    const session = start(WATCH);
    session.advance(50);
    for (const down of [true, false, true, false]) session.input({ type: "press", pin: 2, down });
    const edges = printed(frameAfter(session, 1000))
      .trim()
      .split("\n")
      .map((line) => line.split(" ").map(Number));
    assert.deepEqual(
      edges.map(([level]) => level),
      [0, 1, 0, 1],
    );
    edges.forEach(([, ms], index) => assert.ok(Math.abs(ms - 50 - index * LEAST_PRESS_MS) <= 1, String(edges)));
  });

  it("presses a pulled-down button high", () => {
    const session = start(WATCH.replace("PULLUP", "PULLDOWN"));
    session.advance(10);
    session.input({ type: "press", pin: 2, down: true });
    assert.match(printed(frameAfter(session, 500)), /^1 \d+\n$/);
  });

  it("plays a recording until the user's first input, and then lets go of its buttons", () => {
    const recording = [
      { timeMs: 20, pin: 2, value: 0 },
      { timeMs: 30, pin: 26, value: 0.75 },
      { timeMs: 400, pin: 2, value: null },
      { timeMs: 500, pin: 26, value: 1 },
    ];
    const session = start(
      `${WATCH} analogRead(26); setTimeout(function () { console.log(analogRead(26).toFixed(2)); }, 600);`,
      { recording },
    );
    const first = frameAfter(session, 100);
    assert.deepEqual(first.levels, [[26, 0.75]]);
    assert.match(printed(first), /^0 2[01]\n$/);
    session.input({ type: "slide", pin: 26, value: 0.25 });
    assert.match(printed(frameAfter(session, 1000)), /^1 10[01]\n0.25\n$/);
  });
});

describe("what a playground session learns from the running program", () => {
  const hardwareOf = (text, settings = {}) => frameAfter(start(text, settings), 900).hardware;
  const PINS = "{ CS0: 1, RST: 2, CD: 3, SCK: 10, SDA: 11 }";
  const WIRED = { CS0: 1, "/RST": 2, CD: 3, SCK: 10, SDA: 11 };
  const files = { "wiring.json": JSON.stringify({ module: "gfg192065b", pins: WIRED }) };

  for (const text of [
    `m.connect({ pins: ${PINS} })`,
    'm.connect(require("./wiring.json"))',
    `var free = [0, 1, 2]; free.shift(); m.connect({ pins: ${PINS.replace("1", "free[0]").replace("2", "free[1]")} })`,
    `var options = { pins: {}, set: function (pins) { this.pins = pins; } }; options.set(${PINS}); m.connect({ pins: options.pins })`,
    `if (Math.random() > 2) require("gfa1602b").connect(); else m.connect({ pins: ${PINS} })`,
    `m.connect({ pins: ${PINS} }).close(); m.connect({ pins: ${PINS} })`,
    `try { m.connect({ rotation: 7 }); } catch (error) { m.connect({ pins: ${PINS} }); }`,
  ]) {
    it(`has the one true wiring for ${text}`, () => {
      const { panels, faults } = hardwareOf(`var m = require("gfg192065b"); ${text}`, { files });
      assert.deepEqual([panels.map((entry) => resolveWiring(entry, "")[0].pins), faults], [[WIRED], {}]);
    });
  }

  for (const [options, fault] of [
    ["{ pins: { CS0: 99 } }", /CS0 is on 99/],
    ['{ bus: "i2c" }', /unknown gfg192065b bus/],
    ['{ board: "pico" + 2 }', /write board: "pico2"/],
    ["{ rotation: 7 }", /connect threw .*rotation/],
  ] as const) {
    it(`has no wiring for ${options}`, () => {
      const { panels, faults } = hardwareOf(`require("gfg192065b").connect(${options})`);
      assert.deepEqual(panels, []);
      assert.match(faults.gfg192065b, fault);
    });
  }

  for (const [runtime, text] of [
    ["kaluma", "pinMode([2, 17], OUTPUT);"],
    ["espruino", 'require("lcm-board").pinMode(17, "output");'],
    ["kaluma", 'import { pinMode } from "lcm-board"; pinMode(17, "output");'],
  ]) {
    it(`finds the output on a panel's pin in ${text}`, () =>
      assert.deepEqual(hardwareOf(`${text} require("gfg192065b").connect();`, { runtime }).clashes, [
        "GP17 is both the program's output and the gfg192065b's CS0. Move one of them.",
      ]));
  }

  const INPUT = 'var lcd = require("gfg192065b").connect().use(require("lcm-input")); function go() {}';
  for (const [runtime, text, found] of [
    [
      "kaluma",
      "var UP = 2, pins = { knob: 26 }; setWatch(go, UP); analogRead(pins.knob);",
      "button 2 UP, slider 26 knob",
    ],
    ["kaluma", "var level = digitalRead; for (var pin = 2; pin < 4; pin++) level(pin);", "button 2, button 3"],
    ["kaluma", "pinMode([4, 5], INPUT_PULLUP); pinMode(6, OUTPUT); digitalRead(6);", "button 4, button 5"],
    ["kaluma", 'var GPIO = require("gpio").GPIO; new GPIO(2, INPUT_PULLUP); new GPIO(4, OUTPUT);', "button 2"],
    ["kaluma", "if (Math.random() > 2) digitalRead(2); digitalRead(17);", ""],
    [
      "espruino",
      "setWatch(go, D2); D3.read(); pinMode(D4, 'output'); analogRead(D26);",
      "button 2, button 3, slider 26",
    ],
    ["espruino", "lcd.watchButton(4, go); lcd.watchEncoder(5, 6, go);", "button 4, encoder 5"],
    [
      "kaluma",
      "lcd.navigate({ up: go, down: go, turn: go, select: go, back: go }, { up: 10, a: 26, b: 27 });",
      "button 10 up, encoder 26",
    ],
  ]) {
    it(`has the controls "${found}" for ${text}`, () => {
      const { controls } = hardwareOf(INPUT + text, { runtime });
      assert.equal(controls.map(({ kind, pin, label = "" }) => `${kind} ${pin} ${label}`.trim()).join(", "), found);
    });
  }

  for (const [runtime, text, activity] of [
    ["kaluma", "delay(5000);", "delaying"],
    ["kaluma", "for (;;) delay(1500);", "delaying"],
    ["kaluma", "pinMode(2, INPUT_PULLUP); while (digitalRead(2)) {}", "polling"],
    ["kaluma", "var clock = millis; while (clock() < 9000) {}", "polling"],
    [
      "kaluma",
      "var seen = false; attachInterrupt(2, function () { seen = true; }, FALLING); while (!seen) {}",
      "polling",
    ],
    ["espruino", "while (getTime() < 9000) {}", "polling"],
    ["espruino", "pinMode(D2, 'input_pullup'); while (D2.read()) {}", "polling"],
    ["kaluma", "for (;;) {}", "hung"],
    ["kaluma", "delay(100); digitalRead(2); for (;;) {}", "hung"],
    ["espruino", "var done = false; setTimeout(function () { done = true; }, 10); while (!done) {}", "hung"],
  ]) {
    it(`calls ${text} ${activity}`, () => {
      const frame = frameAfter(start(text, { runtime }), 2500);
      assert.deepEqual(
        [frame.activity, frame.failure, /The program hangs/.test(printed(frame))],
        [activity, undefined, activity === "hung"],
      );
    });
  }

  for (const runtime of runtimes) {
    for (const [text, line] of [
      ['\nPromise.reject(new Error("no"));', 2],
      [
        'var error = Error("no");\nnew Promise(function (_ok, fail) {\n  setTimeout(function () { fail(error); }, 5);\n});',
        1,
      ],
      ['Promise.resolve().then(function () {\n\n  throw new Error("no");\n});', 3],
      ['Promise.reject("no");', undefined],
    ] as const) {
      it(`names the rejection of ${JSON.stringify(text)} on ${runtime}`, () => {
        const { failure, entries } = frameAfter(start(text, { runtime }), 50);
        assert.deepEqual([failure, entries.length, entries[0].place?.line], ["rejection", 1, line]);
        assert.match(entries[0].text, /^A promise was rejected.*no/);
      });
    }
  }
});

describe("the playground's library", () => {
  it("tells examples from their data, input files and tests", () => {
    const program = 'require("gfa1602b").connect();\r\n';
    const folder = project({
      "strip-chart.js": program,
      "strip-chart.input.json": '[{"timeMs":1,"pin":2,"value":0}]',
      "logo.js": "",
      "a.test.js": program,
      "oven/main.ts": 'import "./screen";',
      "oven/screen.ts": program,
      "oven/oven.test.ts": program,
    });
    const { examples, files } = readLibrary(folder);
    assert.deepEqual(
      examples.filter(({ group }) => group === "Examples"),
      [
        {
          name: "oven/main.ts",
          title: "Oven",
          group: "Examples",
          text: 'import "./screen";',
          files: { "screen.ts": program.replace("\r", "") },
          recording: undefined,
        },
        {
          name: "strip-chart.js",
          title: "Strip chart",
          group: "Examples",
          text: program.replace("\r", ""),
          files: {},
          recording: [{ timeMs: 1, pin: 2, value: 0 }],
        },
      ],
    );
    assert.deepEqual(Object.keys(files), ["logo.js", "oven/screen.ts"]);
  });
});
