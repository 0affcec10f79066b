/** The examples and the programs of `lcm init` are the same source on both runtimes. */
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runtimes } from "../../boards";
import { bundleFile } from "../../host/bundler";
import { projectFiles } from "../../host/cli/init/project";
import { boardNamed, defaultWiring, moduleNamed } from "../../host/common/wiring";
import { project, ROOT } from "../bundler/project";
import { editor } from "../support/editor";

const EXAMPLES = join(ROOT, "examples");
const RUNS_IN_NODE = /\.test\.[jt]s$|devices\.js$/;
/** With these globals, a name that only one runtime has is an error. */
const PORTABLE = { types: ["gifar-lcm/globals/portable"], noImplicitAny: false, resolveJsonModule: true };

const sources = Object.fromEntries(
  (readdirSync(EXAMPLES, { recursive: true }) as string[])
    .filter((name) => /\.[jt]s$/.test(name) && !RUNS_IN_NODE.test(name))
    .map((name) => [name, readFileSync(join(EXAMPLES, name), "utf8")]),
);

function assertNoWarning(path) {
  for (const runtime of runtimes) assert.deepEqual(bundleFile(path, runtime).warnings, [], runtime);
}

describe("the examples' source", () => {
  it("has the right types, with only the globals that both runtimes share", () => {
    assert.deepEqual(editor(sources, PORTABLE).errors(), []);
  });

  it("would fail that check with a branch for its runtime", () => {
    const branching = { "app.js": 'if (typeof board != "undefined") millis(); else getTime();' };
    assert.equal(editor(branching, PORTABLE).errors().length, 3);
  });

  for (const name of Object.keys(sources).filter((each) => sources[each].includes("connect(")))
    it(`draws no warning: ${name}`, () => assertNoWarning(join(EXAMPLES, name)));
});

describe("the program of a new project", () => {
  for (const [module, ending] of [
    ["gfc1602g", "js"],
    ["gfg192065b", "ts"],
  ])
    it(`is the same on both runtimes, and draws no warning: ${module} in main.${ending}`, () => {
      const wiring = defaultWiring(moduleNamed(module), boardNamed("pico"));
      const [first, second] = runtimes.map((runtime) => {
        const files = projectFiles({ name: "new", runtime, wiring, typescript: ending === "ts" });
        return Object.fromEntries(Object.entries(files).filter(([name]) => /^src\/|^wiring/.test(name)));
      });
      assert.deepEqual(first, second);
      assert.deepEqual(editor(first, PORTABLE).errors(), []);
      assertNoWarning(join(project(first), `src/main.${ending}`));
    });
});
