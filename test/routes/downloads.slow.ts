/** What the playground's Download and Copy for IDE give for each example, through `lcm sim` and `lcm upload`. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runtimes } from "../../boards";
import { bundleSource } from "../../host/bundler";
import { openConsolePort } from "../../host/sim";
import { lcm, project } from "../bundler/project";
import { describeTargets, fakes, firmwares } from "../support/targets";
import { downloadOf, EXAMPLES, sampleOf } from "./examples";
import { isInstalled } from "./ports";

const RUN_MS = 1000;
const TOOLS = { kaluma: "@kaluma/cli", espruino: "espruino" };

function glassAfter(simulation) {
  simulation.run(RUN_MS);
  assert.ifError(simulation.error);
  return simulation.dump();
}

describe("a download in the bundler of both commands", () => {
  for (const runtime of runtimes) {
    for (const example of EXAMPLES) {
      it(`is unchanged for ${example.name} on ${runtime}`, () => {
        const { code, modules } = downloadOf(example, runtime);
        const again = bundleSource(code, runtime);
        assert.ok(again.code === code);
        assert.deepEqual([again.modules, again.warnings], [modules, []]);
      });
    }
  }
});

describeTargets(
  "a download in lcm sim",
  ({ runtime, flags, create }) => {
    for (const example of sampleOf("weather/main.js")) {
      it(`shows what ${example.name} does`, async () => {
        const bundle = downloadOf(example, runtime);
        const folder = project({ "app.js": bundle.code });
        const { status, stderr } = await lcm(folder, "sim", "app.js", ...flags, "--for", `${RUN_MS}`, "--dump", "dump");
        assert.equal(status, 0, stderr);
        assert.equal(readFileSync(join(folder, "dump"), "utf8"), glassAfter(create().loadProgram(bundle)));
      });
    }
  },
  fakes,
);

describeTargets(
  "a download in lcm upload",
  ({ runtime, create }) => {
    for (const example of sampleOf("hello-gfg192065b.js")) {
      it(`arrives unchanged and starts, for ${example.name}`, async function () {
        if (!isInstalled(TOOLS[runtime])) this.skip();
        const { code, modules } = downloadOf(example, runtime);
        const board = create({ module: modules[0] });
        const { url, close } = await openConsolePort(board);
        const flags = ["--runtime", runtime, "--port", url, "--timeout", "120", "--listen", "0"];
        const { status, stdout, stderr } = await lcm(project({ "app.js": code }), "upload", "app.js", ...flags).finally(
          close,
        );
        assert.deepEqual([status, stderr], [0, ""]);
        assert.ok(stdout.includes(`Sent ${Buffer.byteLength(code)} bytes to flash`), stdout);
        assert.notEqual(glassAfter(board), "off\n");
      });
    }
  },
  firmwares,
);
