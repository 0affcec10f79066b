/** Ordinary code gives Node's result once it is bundled, or the bundler says why not. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { bundleFile, bundleSource } from "../../host/bundler";
import { SURVEYED } from "../../host/bundler/rules/surveyed";
import { survey } from "../../tools/built-ins";
import { describeTargets, firmwares } from "../support/targets";
import { resultInNode } from "./samples";

const CORPUS = join(__dirname, "data");
const EXPRESSIONS = readFileSync(join(CORPUS, "expressions.txt"), "utf8").trim().split(/\r?\n/);
/** A warning excuses a difference, so there must not be more of them unnoticed. */
const MOST_WARNED = { kaluma: 1, espruino: 28 };

describeTargets("the corpus", ({ runtime, create }) => {
  for (const name of readdirSync(CORPUS).filter((file) => file.endsWith(".js"))) {
    it(`prints what Node does for ${name}`, () => {
      const bundle = bundleFile(join(CORPUS, name), runtime);
      const simulation = create().loadProgram(bundle);
      simulation.run();
      assert.deepEqual([bundle.warnings, simulation.error], [[], undefined]);
      assert.equal(simulation.output, execFileSync(process.execPath, [join(CORPUS, name)], { encoding: "utf8" }));
    });
  }

  it("gives Node's value for each expression that gets no warning", () => {
    const simulation = create();
    const bundles = EXPRESSIONS.map((expression) => {
      const source = `var result = ${expression};`;
      return { source, ...bundleSource(source, runtime) };
    });
    const unwarned = bundles.filter(({ warnings }) => !warnings.length);
    const valueOf = (code) => {
      try {
        return JSON.stringify(simulation.evaluate(`${code};result`, 2000));
      } catch (error) {
        return `${error}`;
      }
    };
    assert.deepEqual(
      unwarned
        .map(({ source, code }) => [source, valueOf(code)])
        .filter(([source, value]) => value !== resultInNode(source)),
      [],
    );
    assert.ok(bundles.length - unwarned.length <= MOST_WARNED[runtime], `${bundles.length - unwarned.length} warned`);
  });
});

describeTargets(
  "the lists of built-ins",
  ({ runtime, create }) => {
    it("are the firmware's own (needs Node 20)", function () {
      if (!process.version.startsWith("v20.")) this.skip();
      const flat = (lists) => JSON.parse(JSON.stringify(lists).replace(/\\n +/g, " "));
      assert.deepEqual(survey(create()), flat(SURVEYED[runtime]));
    });
  },
  firmwares,
);
