/** Methods are left out only of a program that Kaluma could not hold otherwise, and only those that nothing names. */
import assert from "node:assert/strict";
import { bundleSource } from "../../host/bundler";
import { pruneMethods } from "../../host/bundler/prune";
import { fakes } from "../support/targets";

describe("leaving out methods", () => {
  const EXTRA = `var deep=()=>"DEEP",near=()=>deep();exports.attach=d=>({a:()=>near(),b(){return d.c()},c:near.bind(0),e:make()})`;
  function pruned(program, other = "") {
    const library = new Map([
      ["lcm-x", EXTRA],
      ["gfc1602g", other],
    ]);
    return { leftOut: pruneMethods(library, [program], ["a", "b", "c", "e"]), code: library.get("lcm-x") };
  }

  it("drops what only they reach, and keeps a value whose making may do more", () => {
    const { leftOut, code } = pruned("");
    assert.deepEqual(leftOut, ["a", "b", "c"]);
    assert.doesNotMatch(code, /DEEP/);
    assert.match(code, /e:make\(\)/);
  });

  for (const [program, other, expected] of [
    ["lcd.a()", "", ["b", "c"]],
    ["lcd.b()", "", ["a"]],
    ["var name = 'c'", "var {a:x}=d", ["b"]],
    ["lcd[name]()", "", []],
    ["var method = lcd['x' + name]", "", []],
  ]) {
    it(`keeps what \`${program}\` may call`, () => {
      const { leftOut, code } = pruned(program, other);
      assert.deepEqual(leftOut, expected);
      assert.match(code, /DEEP/);
    });
  }

  const PROGRAM = `var lcd = require("gfg192065b").connect().use(require("lcm-shapes")); lcd.drawRect(0, 0, 9, 9); lcd.flush();`;

  it("leaves a program alone that fits", () => assert.deepEqual(bundleSource(PROGRAM, "kaluma").warnings, []));

  it("draws the same in a large program, whose other methods say why they are gone", () => {
    const large = `${PROGRAM} var data = "${"x".repeat(70_000)}";`;
    assert.match(bundleSource(large, "kaluma").warnings.join(), /methods that it does not name are left out/);
    assert.doesNotThrow(() => fakes[0].simulate(large).evaluate("lcd.drawCircle(9, 9, 5)"));
    const sim = fakes[0].create().loadProgram(bundleSource(large, "kaluma"));
    sim.run();
    assert.equal(sim.dump(), fakes[0].simulate(PROGRAM).dump());
    assert.throws(() => sim.evaluate("lcd.drawCircle(9, 9, 5)"), /left out to save memory/);
  });
});
