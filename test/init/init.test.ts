import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import sinon from "sinon";
import { list } from "tar";
import { main } from "../../host/cli/init/main";
import { project } from "../bundler/project";

const FLAGS = { module: "gfc1602g", runtime: "kaluma", board: "pico" } as const;

describe("lcm init", () => {
  async function init(folder, flags = {}) {
    const log = sinon.stub(console, "log");
    await main(folder, { ...FLAGS, ...flags }).finally(() => log.restore());
    return log.firstCall.args[0];
  }

  it("writes a project that depends on an archive of this package, beside the files that are there", async () => {
    const folder = join(project({ "Bob's Café/notes.txt": "mine" }), "Bob's Café");
    assert.match(await init(folder), /cd '.*Bob'\\''s Café'\n/);
    const { name, devDependencies } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    assert.equal(name, "bob-s-cafe");
    assert.ok(Object.values(devDependencies).every(Boolean));
    const packed = [];
    const file = join(folder, devDependencies["gifar-lcm"].replace("file:", ""));
    list({ file, sync: true, onReadEntry: ({ path }) => packed.push(path) });
    for (const path of ["package.json", "host/cli/lcm.mjs", "dist/kaluma/gfc1602g.js", "dist/types/globals/names.d.ts"])
      assert.ok(packed.includes(`package/${path}`), path);
    assert.equal(readFileSync(join(folder, "notes.txt"), "utf8"), "mine");
  });

  it("writes nothing where one of its files exists, even as a dead link", async () => {
    const folder = project({ "src/main.ts": "mine" });
    symlinkSync("nowhere", join(folder, "wiring.json"));
    await assert.rejects(init(folder), /already has wiring\.json, src\/main\.ts; nothing was written/);
    assert.deepEqual(readdirSync(folder, { recursive: true }).sort(), ["src", "src/main.ts", "wiring.json"]);
  });

  it("writes nothing for a bad choice, or where a file is in a folder's place", async () => {
    const folder = join(project(), "new");
    await assert.rejects(init(folder, { module: "gfc9" }), /unknown module/);
    await assert.rejects(init(folder, { bus: "spi" }), /unknown gfc1602g bus/);
    await assert.rejects(init(folder, { board: "espruino-pico" }), /kaluma does not run on/);
    assert.ok(!existsSync(folder));
    const blocked = project({ test: "a file" });
    await assert.rejects(init(blocked), { name: "InputError", message: /test/ });
    assert.deepEqual(readdirSync(blocked), ["test"]);
  });
});
