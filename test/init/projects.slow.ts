/** The tests of new projects, with this checkout's packages in place of an install. test/install has the real one. */
import assert from "node:assert/strict";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { projectFiles } from "../../host/cli/init/project";
import { boardNamed, defaultWiring, moduleNamed } from "../../host/common/wiring";
import { project, ROOT, run } from "../bundler/project";

const CHOICES = [
  "gfc1602g kaluma pico ts",
  "gfa1602b espruino pico js",
  "gfe122032i espruino pico2 js",
  "gfg128128da kaluma pico-w js",
  "gfg128128da espruino espruino-pico ts",
  "gfg192065b kaluma pico js",
  "pcf8574-16x1 kaluma pico js",
];

describe("a new project", () => {
  for (const choice of CHOICES) {
    it(`passes its tests: ${choice}`, async () => {
      const [module, runtime, board, language] = choice.split(" ") as [string, never, string, string];
      const wiring = defaultWiring(moduleNamed(module), boardNamed(board));
      const folder = project(projectFiles({ name: "new", runtime, wiring, typescript: language === "ts" }));
      mkdirSync(join(folder, "node_modules"));
      symlinkSync(ROOT, join(folder, "node_modules/gifar-lcm"), "junction");
      for (const name of ["sinon", "tsx", "@types"])
        symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name), "junction");
      const node = async (script, ...args) => {
        const { status, stdout, stderr } = await run(process.execPath, [require.resolve(script), ...args], {
          cwd: folder,
        });
        assert.equal(status, 0, stdout + stderr);
        return stdout;
      };
      for (const config of language === "ts" ? [".", "test"] : []) await node("typescript/bin/tsc", "-p", config);
      assert.match(await node("mocha/bin/mocha.js"), /2 passing/);
    });
  }
});
