import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runtimes } from "../../boards";
import { bundleSource } from "../../host/bundler";
import { builtNames, DIST } from "../../host/bundler/built";
import { checkDialect } from "../../host/bundler/dialect";
import { assertShown, program } from "../routes/programs";
import { describeTargets, firmwares } from "../support/targets";

const built = (runtime, name) => readFileSync(join(DIST, runtime, `${name}.js`), "utf8").trimEnd();
const requiring = (...names) => names.map((name) => `require("${name}");`).join("\n");

for (const runtime of runtimes) {
  describe(`the package's modules in a bundle for ${runtime}`, () => {
    it("holds one copy, whichever way it is named", () => {
      const names = [
        "gfg192065b",
        "GFG192065B",
        "gifar-lcm/gfg192065b",
        "gifar-lcm/espruino/gfg192065b",
        "http://127.0.0.1:8192/gfg192065b.min.js",
      ];
      const { code, modules, warnings } = bundleSource(requiring(...names, "lcm-unicode"), runtime);
      assert.deepEqual([modules, warnings], [["gfg192065b"], []]);
      assert.equal(code.split(`__lcm.m["gfg192065b"]=`).length, 2);
    });

    it("shares the code of two displays", () => {
      for (const names of [
        ["gfg192065b", "gfg128128da"],
        ["gfc1602g", "gfa1602b"],
      ]) {
        const apart = names.reduce((size, name) => size + built(runtime, name).length, 0);
        const { code, modules } = bundleSource(requiring(...names), runtime);
        assert.deepEqual(modules, names);
        assert.ok(code.length < apart, `${code.length} of ${apart}`);
      }
    });

    it("stays in the dialect with everything in it", () => {
      const { code } = bundleSource(requiring(...builtNames()), runtime);
      assert.deepEqual(checkDialect(code, runtime), []);
      assert.doesNotMatch(code, /require\(["']\./);
    });

    it("refuses an extra that does not exist", () => {
      assert.throws(() => bundleSource(requiring("lcm-unicod"), runtime), /program\.js:1: cannot find "lcm-unicod"/);
    });
  });
}

describeTargets("a bundle on the board", (target) => {
  it("drives two displays from shared parts", () => {
    const wiring = [
      { module: "gfg192065b", pins: { CS0: 17, RST: 21, CD: 20, SCK: 18, SDA: 19 } },
      { module: "gfa1602b", pins: { SDA: 4, SCL: 5 } },
    ];
    const source = wiring
      .map((each) => program(each.module).replace("connect()", `connect(${JSON.stringify(each)})`))
      .join("");
    const simulation = target.simulate(source, { wiring });
    wiring.forEach(({ module }, index) => assertShown(simulation, module, simulation.panels[index]));
  });

  it("shows text outside ASCII, written or escaped", () => {
    const simulation = target.simulate('require("gfc1602g").connect().print("ä\\u03a9" + `${1}π`);');
    // The ST7066U's ROM codes for ä, Ω, 1 and π.
    assert.match(simulation.dump(), /^e1 f4 31 f7 20/);
  });
});

describeTargets(
  "a bundle sent to RAM",
  (target) => {
    it("holds a module's source no more than the firmware's own loader does", () => {
      const blocksAfter = (code) => {
        const simulation = target.create({ module: "gfg192065b" });
        return simulation.evaluate(`${code};process.memory().usage`);
      };
      const native = blocksAfter(
        `Modules.addCached("m", function () {${built("espruino", "gfg192065b")}\n}); var m = require("m")`,
      );
      const bundled = blocksAfter(bundleSource('var m = require("gfg192065b")', "espruino").code);
      assert.ok(bundled < native + 100, `${bundled} blocks against ${native}`);
    });
  },
  firmwares.filter(({ runtime }) => runtime === "espruino"),
);
