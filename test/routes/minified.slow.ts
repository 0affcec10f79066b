/** `kaluma bundle --minify` has webpack wrap each module in a function, and run terser on it. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { minify } from "terser";
import { checkDialect } from "../../host/bundler/dialect";
import { catalogue } from "../../modules/catalogue";
import { DIST, extraNames } from "../../tools/build/paths";

describe("Kaluma's bundles after another minifier", () => {
  for (const name of [...catalogue.map((module) => module.name), ...extraNames()]) {
    it(`${name} has only syntax that Kaluma reads`, async () => {
      const wrapped = `(() => { ${readFileSync(join(DIST, "kaluma", `${name}.js`), "utf8")} })()`;
      const { code } = await minify(wrapped, { ecma: 2020, compress: { passes: 2 } });
      assert.deepEqual(checkDialect(code, "kaluma"), []);
    });
  }
});
