/** Each extra is built twice: as parts for bundles, and as one whole file. */
import assert from "node:assert/strict";
import { builtNames, standaloneFile } from "../../host/bundler/built";
import { giFarModules } from "../../modules/catalogue";
import { describeTargets, fakes } from "../support/targets";

/** The others attach nothing, or need a pin. */
const ATTACHABLE = /^lcm-(?!font-|power|backlight|settings|board)/;

describeTargets(
  "a linked extra",
  ({ runtime, simulate }) => {
    for (const { name } of giFarModules) {
      it(`offers the ${name} what the standalone one does`, () => {
        const extras = builtNames().filter((each) => ATTACHABLE.test(each));
        const simulation = simulate(`var driver = require("${name}");
          var linked = { ${extras.map((extra) => `"${extra}": function () { return require("${extra}"); }`)} };
          function offers(extra) {
            try { return Object.keys(extra.attach ? extra.attach(driver.connect()) : extra).sort(); } catch (error) { return "" + error; }
          }`);
        for (const extra of extras) {
          const whole = `(function (exports) {${standaloneFile(extra, runtime)}\nreturn exports; })({})`;
          assert.deepEqual(
            simulation.evaluate(`offers(linked["${extra}"]())`),
            simulation.evaluate(`offers(${whole})`),
            extra,
          );
        }
      });
    }
  },
  fakes,
);
