import assert from "node:assert/strict";
import { INTERNED_NAMES } from "../../host/common/interned-names";
import { describeTargets, targets } from "../support/targets";

describeTargets(
  "the names that the build gives out on Kaluma",
  (target) => {
    it("are no members of the objects that the library reads its own members from", () => {
      const source = `var context = new (require("graphics").BufferedGraphicsContext)(8, 8, { bpp: 1 });
        var found = ${JSON.stringify(INTERNED_NAMES)}.filter((name) =>
          [{}, [], "", 0, () => {}, new Uint8Array(1), context].some((value) => name in Object(value)));`;
      assert.deepEqual(target.simulate(source).evaluate("found"), []);
    });

    if (target.real)
      it("take no heap, where other names do", () => {
        const simulation = target.simulate(`var names = "${INTERNED_NAMES.join(" ")}";
          function used() { Array(131000); return process.memoryUsage().heapUsed; }
          function compile(suffix) { Function(names.replace(/\\w+/g, "this.$&" + suffix + ";")); }
          function cost(suffix) { var before = used(); compile(suffix); return used() - before; }`);
        simulation.evaluate('cost("First")');
        assert.equal(simulation.evaluate('cost("")'), 0);
        assert.ok(simulation.evaluate('cost("Second")') > 16 * INTERNED_NAMES.length);
      });
  },
  targets("kaluma"),
);
