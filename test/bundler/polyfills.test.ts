/** The fake has Espruino's quirks, so that these run without firmware too. */
import assert from "node:assert/strict";
import { bundleSource } from "../../host/bundler";
import { describeTargets, targets } from "../support/targets";
import { resultInNode } from "./samples";

const QUIRKS = {
  "a power":
    "var result = [10, 12, 15, 31].map((n) => Math.pow(2, n) === 2 * Math.pow(2, n - 1) && Math.pow(3, n) % 1);",
  "a root": "var result = [25, 49, 1e6].map((n) => Math.sqrt(n) % 1 === 0);",
  "a negative half": "var result = Math.round(-2.5);",
  "a carry in toFixed": "var result = [(21.96).toFixed(1), (2.7).toFixed(), (-0.996).toFixed(2)];",
  "a limit in split": 'var result = "a,b,c".split(",", 2);',
  "no match": 'var result = "a".match(/b/g);',
  "a target that a call changes": "var result = 1; function f() { result = 10; return 1; } result += f();",
};

describeTargets(
  "Espruino's quirks",
  ({ create }) => {
    let board;
    before(() => (board = create()));
    const resultOf = (code) => JSON.stringify(board.evaluate(`${code};result`));

    for (const [name, source] of Object.entries(QUIRKS)) {
      it(`are corrected for ${name}`, () => {
        assert.notEqual(resultOf(source), resultInNode(source));
        assert.equal(resultOf(bundleSource(source, "espruino").code), resultInNode(source));
      });
    }

    it("are corrected for three levels of super", () => {
      const code = `var calls = 0; class A { f() { return "a"; } }
        class B extends A { f() { return ++calls > 3 ? "!" : super.f() + "b"; } }
        class C extends B { f() { return super.f() + "c"; } }
        var result = new C().f();`;
      assert.equal(resultOf(`(function () {${code} global.result = result; })()`), '"!bbbc"');
      assert.equal(resultOf(bundleSource(code, "espruino").code), '"abc"');
    });

    it("leave a long string whole, from flash and from RAM", () => {
      const text = "0123456789".repeat(300);
      for (const ram of [false, true]) {
        const simulation = create({ ram }).load(`var kept = { text: "${text}" }, longer = kept.text; longer += "!";`);
        simulation.run();
        if (simulation.cost && !ram)
          assert.ok(simulation.cost.heap.used < 2 * text.length, "the literal stays in flash");
        assert.deepEqual(simulation.evaluate("[kept.text, longer]"), [text, `${text}!`]);
      }
    });
  },
  targets("espruino"),
);

describe("a difference that no polyfill corrects", () => {
  for (const [source, cause] of [
    ['text.replace(/^\\s+|\\s+$/g, "")', /the g flag, \| and an anchor/],
    ['new RegExp("ab?")', /lacks the \? quantifier/],
    ["JSON.parse(text, revive)", /ignores the second argument/],
    ["list.sort((a, b) => a.time - b.time)", /order of equal items/],
    ['"°C".length', /UTF-8 bytes/],
    ['[..."°C"]', /UTF-8 bytes/],
    ['text.replace(/[°%]/g, "_")', /single bytes in a class/],
    ["/\\u00b0+/.test(text)", /single bytes in a class or a repeat/],
    ["try { f(); } catch (error) { print(error.name); }", /no name/],
  ]) {
    it(`is a warning with its line: ${source}`, () => {
      const [warning, ...others] = bundleSource(`\n${source}`, "espruino").warnings;
      assert.match(warning, new RegExp(`^program\\.js:2: Espruino .*${cause.source}`));
      assert.deepEqual([others, bundleSource(source, "kaluma").warnings], [[], []]);
    });
  }
});
