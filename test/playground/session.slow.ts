import assert from "node:assert/strict";
import { join } from "node:path";
import { runtimes } from "../../boards";
import { DIST } from "../../host/bundler/built";
import { readBuiltFiles, readLibrary } from "../../host/playground/packaging/contents";
import { planDesk } from "../../host/playground/program/displays";
import { Outline } from "../../host/playground/program/outline";
import { bundle, placedEntry } from "../../host/playground/worker/bundle";
import { LEAST_PRESS_MS, Session } from "../../host/playground/worker/session";
import { MOST_CHARACTERS, MOST_ENTRIES } from "../../host/playground/worker/transcript";
import { project, ROOT } from "../bundler/project";

const library = readLibrary(join(ROOT, "examples"));
const WATCH = "pinMode(2, INPUT_PULLUP); setWatch(function () { console.log(digitalRead(2), millis()); }, 2, CHANGE);";
let built;

function start(text, { runtime = "kaluma", files = library.files, recording = [], levels = [] } = {}) {
  built ??= readBuiltFiles(DIST);
  const linked = bundle({ program: { name: "app.js", text }, runtime, files }, built);
  return new Session(linked, runtime, { panels: planDesk(new Outline(text, files)).entries, recording, levels });
}

function frameAfter(session, ms) {
  session.advance(ms);
  return session.frame();
}

const printed = ({ entries }) => entries.map(({ text }) => text).join("");

describe("a playground session", () => {
  for (const runtime of runtimes) {
    for (const { name, text, recording } of library.examples) {
      it(`runs ${name} on ${runtime} without a complaint`, () => {
        const { entries, findings, pictures } = frameAfter(start(text, { runtime, recording }), 600);
        assert.deepEqual(
          [entries.filter(({ kind }) => kind !== "output"), findings],
          [[], { violations: [], warnings: [] }],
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
    assert.equal(frameAfter(session, 600).idle, false);
    const { pictures, findings } = frameAfter(session, 100);
    assert.deepEqual([pictures, findings], [[undefined], undefined]);
    const last = frameAfter(session, 1000);
    assert.deepEqual([last.pictures[0].description, last.idle, Math.round(last.timeMs)], ["Hi 5 / ·C", true, 1700]);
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
    const session = start(`${WATCH} setTimeout(function () { console.log(analogRead(26).toFixed(2)); }, 600);`, {
      recording,
      levels: [[26, 0]],
    });
    const first = frameAfter(session, 100);
    assert.deepEqual(first.played, recording.slice(0, 2));
    assert.match(printed(first), /^0 2[01]\n$/);
    session.input({ type: "slide", pin: 26, value: 0.25 });
    assert.match(printed(frameAfter(session, 1000)), /^1 10[01]\n0.25\n$/);
  });
});

describe("the playground's library", () => {
  it("tells examples from their data, input files and tests", () => {
    const program = 'require("gfa1602b").connect();\r\n';
    const folder = project({
      "strip-chart.js": program,
      "strip-chart.input.json": '[{"timeMs":1,"pin":2,"value":0}]',
      "logo.js": "",
      "a.test.js": program,
    });
    const { examples, files } = readLibrary(folder);
    assert.deepEqual(
      examples.filter(({ group }) => group === "Examples"),
      [
        {
          name: "strip-chart.js",
          title: "Strip chart",
          group: "Examples",
          text: program.replace("\r", ""),
          recording: [{ timeMs: 1, pin: 2, value: 0 }],
        },
      ],
    );
    assert.deepEqual(files, { "logo.js": "" });
  });
});
