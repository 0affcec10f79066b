/** The whole files, which `kaluma bundle` has webpack wrap in functions, and with `--minify` gives to terser. */
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { minify } from "terser";
import { bundleSource } from "../../host/bundler";
import { checkDialect } from "../../host/bundler/dialect";
import { catalogue } from "../../modules/catalogue";
import { DIST, extraNames } from "../../tools/build/paths";
import { project, ROOT, run } from "../bundler/project";
import { describeTargets, targets } from "../support/targets";

const KALUMA_CLI = process.env.LCM_KALUMA_CLI;
const PROGRAMS = {
  gfg192065b: `var lcd = require("gifar-lcm/gfg192065b").connect();
    lcd.use(require("gifar-lcm/lcm-fonts")).use(require("gifar-lcm/lcm-shapes"));
    lcd.drawText(0, 0, "21.5 °C");
    lcd.setFont(require("gifar-lcm/lcm-font-large"));
    lcd.drawText(0, 20, "Large");
    lcd.drawCircle(150, 30, 20);
    lcd.flush();`,
  gfa1602b: `var lcd = require("gifar-lcm/gfa1602b").connect().use(require("gifar-lcm/lcm-unicode"));
    var store = require("gifar-lcm/lcm-settings").open("app", { name: "" });
    store.values.name = "Żółw";
    store.save();
    lcd.print(require("gifar-lcm/lcm-settings").open("app", { name: "" }).values.name);`,
};

describe("Kaluma's bundles after another minifier", () => {
  for (const name of [...catalogue.map((module) => module.name), ...extraNames()]) {
    it(`${name} has only syntax that Kaluma reads`, async () => {
      const wrapped = `(() => { ${readFileSync(join(DIST, "kaluma", `${name}.js`), "utf8")} })()`;
      const { code } = await minify(wrapped, { ecma: 2020, compress: { passes: 2 } });
      assert.deepEqual(checkDialect(code, "kaluma"), []);
    });
  }
});

describeTargets(
  "a program from kaluma bundle (set LCM_KALUMA_CLI to a @kaluma/cli that has it)",
  ({ create }) => {
    for (const [module, source] of Object.entries(PROGRAMS)) {
      const glassFor = (code) => {
        const simulation = create({ module }).loadProgram({ code });
        simulation.run();
        assert.deepEqual([simulation.error, simulation.violations], [undefined, []]);
        return simulation.dump();
      };

      for (const flags of [[], ["--minify"]]) {
        it(`shows on the ${module} what our own bundle does ${flags}`, async function () {
          if (!KALUMA_CLI) this.skip();
          const cwd = project({ "index.js": source });
          mkdirSync(join(cwd, "node_modules"));
          symlinkSync(ROOT, join(cwd, "node_modules/gifar-lcm"), "junction");
          const command = [resolve(KALUMA_CLI, "bin/kaluma.js"), "bundle", "./index.js", ...flags];
          const { status, stderr } = await run(process.execPath, command, { cwd });
          assert.equal(status, 0, stderr);
          const theirs = glassFor(readFileSync(join(cwd, "bundle.js"), "utf8"));
          assert.equal(theirs, glassFor(bundleSource(source, "kaluma").code));
        });
      }
    }
  },
  targets("kaluma"),
);
