/** A run that fails says so, and says where. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { simulate } from "../../host/sim";
import { projectImage } from "../../host/sim/firmware/files";
import { lcm, project } from "../bundler/project";
import { describeTargets, firmwares } from "../support/targets";

const NOW = { kaluma: "millis()", espruino: "getTime() * 1000" };

describeTargets("sim.error", ({ runtime, create, simulate }) => {
  for (const [name, source, message] of [
    ["a thrown string", 'setTimeout(function () { throw "too hot"; }, 1);', /^too hot$/],
    ["a rejected promise", 'Promise.reject(new Error("too hot"));', /Error: too hot$/],
  ]) {
    it(`holds ${name}`, () => assert.match(simulate(source).error.message, message));
  }

  for (const [place, source] of [
    ["a global", "var a = []; for (;;) a.push(new Uint8Array(2000));"],
    ["a local", "setTimeout(function () { for (var a = []; ; ) a.push(new Uint8Array(2000)); }, 1);"],
  ]) {
    it(`holds a heap that ${place} variable has filled`, () => {
      const { error } = simulate(source);
      assert.deepEqual([/out of memory/.test(error.message), error.thrown], [true, false]);
    });
  }

  it("names the user's file and line, in TypeScript too", () => {
    const folder = project({
      "app.ts": 'import { fail } from "./fail";\n\nfail(1);',
      "fail.ts": "interface A {\n  a: 1;\n}\nexport function fail(n: number): void {\n  throw new Error(`${n}`);\n}",
    });
    const simulation = create().loadFile(join(folder, "app.ts"));
    simulation.run();
    const { error } = simulation;
    assert.deepEqual([error.message, error.file, error.line], ["Error: 1", join(folder, "fail.ts"), 5]);
    assert.match(error.stack, /fail\.ts:5\n.*app\.ts:3$/);
    assert.match(String(error), /fail\.ts:5/);
  });

  it("tells of a call that hangs, until it returns", () => {
    const simulation = simulate(
      `setTimeout(function () { for (var end = ${NOW[runtime]} + 1100; ${NOW[runtime]} < end; ); }, 50);`,
      { forMs: 1120 },
    );
    assert.match(
      simulation.error.message,
      /stopped answering, inside a call that never returned \(it began at [56]\d ms\)/,
    );
    assert.ok(simulation.run());
    assert.equal(simulation.error, undefined);
  });

  it("lets the drivers and the program each keep a name that both use", () => {
    const names = runtime === "kaluma" ? ["board", "print", "micros"] : ["E", "getTime", "print"];
    const simulation = simulate(`const ${names[0]} = 7; function ${names[1]}() { return "a"; } var ${names[2]} = "b";
      require("gfc1602g").connect().print(${names[0]} + ${names[1]}() + ${names[2]});`);
    assert.deepEqual([simulation.error, simulation.dump().slice(0, 8)], [undefined, "37 61 62"]);
    assert.equal(simulation.evaluate(names[0]), 7);
  });
});

describeTargets(
  "a run on firmware",
  ({ runtime, options, simulate: run, create }) => {
    it("measures the heap as the firmware does, and its peak", () => {
      const simulation = run(`var kept = new Uint8Array(20000), list = [], text = "";
        for (var i = 0; i < 100; i++) list.push({ number: i + 0.5, name: (text += "x"), get: function () {} });
        setTimeout(function () { var brief = new Uint8Array(30000); for (i = 0; i < 3000; i++); }, 1);`);
      const { size, used, peak } = simulation.cost.heap;
      const [total, own] = simulation.evaluate(
        runtime === "kaluma"
          ? "(m => [m.heapTotal, m.heapUsed])(process.memoryUsage())"
          : "(m => [m.total * 14, m.usage * 14])(process.memory())",
      );
      assert.equal(size, total);
      assert.ok(Math.abs(used - own) < 2500, `${used} against ${own}`);
      assert.ok(peak > 55_000 && peak < 100_000, `${peak}`);
    });

    it("measures the longest block, and does not take a busy event loop for one", () => {
      const { startUp, longestBlock } = run(
        `function spin(ms) { for (var end = ${NOW[runtime]} + ms; ${NOW[runtime]} < end; ); }
        var n = 0; setInterval(function () { spin(++n == 3 ? 30 : 5); }, 1); spin(50);`,
        { forMs: 200 },
      ).cost;
      const near = ({ lengthNs }, ms) =>
        assert.ok(lengthNs > (ms - 2) * 1e6 && lengthNs < (ms + 18) * 1e6, `${lengthNs}`);
      near(startUp, 50);
      near(longestBlock, 30);
    });

    it("starts a script that was not bundled and has its own print", () => {
      const simulation = create().loadProgram({ code: 'function print() {} console.log("here");' });
      simulation.run();
      assert.deepEqual([simulation.error, simulation.output], [undefined, "here\n"]);
    });

    it("needs only the image, which a project can name", async () => {
      const { image } = options.firmware;
      assert.ok(simulate("", { runtime, firmware: { image } }).cost);
      const folder = project({
        "package.json": JSON.stringify({ lcm: { firmware: { [runtime]: "images/pico.bin" } } }),
        "images/pico.bin": image,
        "src/app.js": 'require("gfa1602b").connect();',
      });
      const { status, stderr } = await lcm(folder, "sim", "src/app.js", "--runtime", runtime, "--report", "out.json");
      assert.match(
        stderr,
        /^peak heap: \d+ of \d+ bytes \(\d+%\)\nlongest block of the event loop: [\d.]+ ms at the start/m,
      );
      assert.deepEqual(
        [status, JSON.parse(readFileSync(join(folder, "out.json"), "utf8")).cost.heap.peak > 0],
        [0, true],
      );
    });
  },
  firmwares,
);

describe("a project's firmware", () => {
  const named = (text) => projectImage("kaluma", project({ "package.json": text }));

  it("is absent where package.json names none for the runtime", () => {
    for (const text of ["", "{ broken", '{ "lcm": { "firmware": { "espruino": "a" } } }'])
      assert.equal(named(text), undefined);
  });

  it("is refused with its cause", () => {
    for (const firmware of ['"a.uf2"', '{ "kaluma": 1 }', '{ "kalumma": "a" }'])
      assert.throws(
        () => named(`{ "lcm": { "firmware": ${firmware} } }`),
        /package\.json: lcm\.firmware must give a path/,
      );
    assert.throws(() => named('{ "lcm": { "firmware": '), /package\.json: not valid JSON/);
    assert.throws(() => simulate("", { runtime: "kaluma", firmware: true }), /the project names no firmware/);
  });
});
