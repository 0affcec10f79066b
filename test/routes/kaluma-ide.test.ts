import assert from "node:assert/strict";
import { builtNames } from "../../host/bundler/built";
import { checkDialect } from "../../host/bundler/dialect";
import { describeTargets, targets } from "../support/targets";
import { assertShown, NAMES, pasted, program } from "./programs";

describe("the paste files", () => {
  it("exist for every module and extra, and parse in strict mode", () => {
    for (const name of builtNames()) assert.deepEqual(checkDialect(pasted(name), "kaluma"), [], name);
  });
});

describeTargets(
  "a program under paste files",
  (target) => {
    function start(code, module) {
      const simulation = target.create({ module }).loadProgram({ code });
      simulation.run();
      return simulation;
    }

    for (const name of NAMES) it(`shows ${name}`, () => assertShown(start(pasted(name) + program(name), name), name));

    it("finds each of several, the built-in modules, and nothing else", () => {
      const simulation = start(
        pasted("gfa1602b", "lcm-unicode", "gfc1602g") + program("gfc1602g", "gifar-lcm/gfc1602g"),
        "gfc1602g",
      );
      assertShown(simulation, "gfc1602g");
      simulation.evaluate('void lcd.use(require("lcm-unicode"))');
      assert.equal(
        simulation.evaluate('typeof require("gfa1602b").connect + typeof require("spi").SPI'),
        "functionfunction",
      );
      assert.equal(simulation.evaluate('require("gfc1602g") === require("gifar-lcm/gfc1602g")'), true);
      assert.throws(() => simulation.evaluate('require("gfe122032i")'), /gfe122032i/);
    });
  },
  targets("kaluma"),
);
