/** The project of docs/getting-started.md, under the commands that the guide gives. */
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { guideProject, scenes } from "../../tools/doc-scenes";
import { project, ROOT, run } from "../bundler/project";
import { firmwares } from "../support/targets";

const TOOLS = [".bin", "@types", "tsx"];

function installed() {
  const folder = project(guideProject());
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(ROOT, join(folder, "node_modules/gifar-lcm"));
  for (const name of TOOLS) symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name));
  return folder;
}

describe("the project of the guide", function () {
  this.timeout(300_000);

  it("passes its type check and its test, which fails where the limit is not saved", async () => {
    const cwd = installed();
    const passing = await run("npm", ["test", "--", "--update-snapshots"], { cwd });
    assert.equal(passing.status, 0, passing.stdout + passing.stderr);
    const snapshot = readFileSync(join(cwd, "test/snapshots/too-high.txt"), "utf8");
    assert.equal(snapshot.trim(), scenes["too-high.png"]().ascii().trim());

    writeFileSync(join(cwd, "src/main.ts"), guideProject()["src/main.ts"].replace("store.save();", ""));
    assert.match((await run("npx", ["mocha"], { cwd })).stdout, /1 failing[^]*The glass is not as drawn/);
  });

  for (const target of firmwares) {
    target.describe("on the board", () => {
      it("shows the guide's last picture", () => {
        const sim = target.create({ module: "gfg192065b" }).loadFile(join(installed(), "src/main.ts"));
        const [knob, button] = [sim.encoder(10, 11), sim.button(12)];
        sim.setInput(26, 0.5);
        sim.wait(3000);
        knob.turn(-10, 20, 500);
        button.press(100, 1000);
        assert.deepEqual([sim.error, sim.violations], [undefined, []]);
        sim.assertGlass(scenes["saved.png"]().ascii());
      });
    });
  }
});
