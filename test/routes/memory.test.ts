/** Where a program goes, and what happens when it does not fit there. */
import assert from "node:assert/strict";
import { bundleSource } from "../../host/bundler";
import { chooseMemory } from "../../host/bundler/memory";
import { lcm, project } from "../bundler/project";
import { describeTargets, fakes, firmwares, targets } from "../support/targets";
import { assertShown, program } from "./programs";

const MODULE = "gfc1602g";
const SAVING = [
  "save();",
  "save ( )",
  "setTimeout(save, 50);",
  "function later() { global.save(); }",
  'globalThis["save"]();',
  'if (typeof save == "function") save();',
  "function f(save) { save(); } save();",
];
const NOT_SAVING = [
  "class Settings { save() {} }",
  "var settings = { save() {} }; settings.save(); settings\n.save();",
  "function save() {} save();",
  "const save = () => 1; save();",
  "function f(save) { save(); }",
  "save = function () {}; save();",
  'print("call save() now"); // save()',
  "print(typeof save, /save()/, `save()`);",
];

describe("the choice between RAM and flash", () => {
  const goesToRam = (source, ram?) => chooseMemory(bundleSource(source, "espruino").code, "espruino", ram).toRam;

  it("is RAM for each use of Espruino's save", () =>
    assert.deepEqual(
      SAVING.filter((source) => !goesToRam(source)),
      [],
    ));

  it("is flash for anything else of that name", () =>
    assert.deepEqual(
      NOT_SAVING.filter((source) => goesToRam(source)),
      [],
    ));

  it("is the user's, if they make it", () =>
    assert.deepEqual([goesToRam("save();", false), goesToRam("1;", true)], [false, true]));
});

describeTargets(
  "save",
  (target) => {
    it("as a method's name leaves the program in flash", () => {
      const simulation = target.simulate(`class Settings { save() {} }\n${program(MODULE)}`);
      simulation.powerCycle().run();
      assertShown(simulation, MODULE);
    });

    it("throws from flash", () =>
      assert.match(target.simulate("save();", { ram: false }).error.message, /Cannot save: \.bootcde/));

    it("keeps a program whose text and functions would not fit in the heap together", () => {
      const functions = Array.from({ length: 90 }, (_, n) => `function f${n}(){return ${"1+".repeat(400)}${n}}\n`);
      const simulation = target.simulate(`${functions.join("")}const last = 1;\nsetTimeout(save, 50);`);
      assert.ifError(simulation.error);
      assert.deepEqual(simulation.powerCycle().evaluate("[f0(), f89(), last]"), [400, 489, 1]);
    });

    it("does not move the line of an error", () => {
      const { error } = target.simulate(`${program("gfg192065b")}\nthrow new Error("x");\nsave();`);
      assert.equal(error.line, 4);
    });
  },
  targets("espruino"),
);

describeTargets("a program that is too large for the flash", ({ runtime, create }) => {
  it("is refused with both sizes", () => {
    const room = runtime === "kaluma" ? 512 * 1024 - 1 : 256 * 1024 - 32;
    assert.throws(() => create().loadProgram({ code: `//${"é".repeat(300_000)}` }), {
      name: "InputError",
      message: `the program has 600002 bytes, and the board's flash has room for ${room}`,
    });
  });
});

describe("the flash of another board", () => {
  const code = `var text = "${"x".repeat(300_000)}";`;

  it("counts in the simulator", () => {
    assert.throws(() => fakes[1].create({ board: "espruino-pico" }).loadProgram({ code }), /room for 49120$/);
    assert.equal(fakes[1].create({ board: "pico2" }).loadProgram({ code: `//${code}` }).error, undefined);
  });

  it("counts in lcm bundle", async () => {
    const bundle = (...flags) =>
      lcm(project({ "app.js": code }), "bundle", "app.js", "--runtime", "espruino", "--no-estimate", ...flags);
    const { status, stdout, stderr } = await bundle();
    assert.match(stderr, /^lcm: the program has 300\d{3} bytes, and the board's flash has room for 262112\n$/);
    assert.deepEqual([status, stdout, (await bundle("--board", "pico2")).status], [2, "", 0]);
  });
});

describeTargets(
  "a program that is too large to start",
  ({ create }) => {
    const functions = Array.from({ length: 1500 }, (_, n) => `function f${n}(a){return a*${n}+"text ${n}"}`);
    for (const [kind, code] of [
      ["code", functions.join("")],
      ["text", `var text = "${"x".repeat(400_000)}";`],
    ]) {
      it(`is blamed for its ${kind}, and the firmware image is not`, () => {
        const simulation = create().loadProgram({ code });
        simulation.run();
        assert.match(simulation.error.message, /out of memory/);
        assert.equal(simulation.error.thrown, false);
      });
    }

    it("is not what a thrown null means", () => {
      const simulation = create().load("throw null;");
      simulation.run();
      assert.equal(simulation.error.message, "null");
    });
  },
  firmwares.slice(0, 1),
);
