import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const LCM = join(__dirname, "../../host/cli/lcm.mjs");
const PROGRAM = `require("gfg192065b");
  I2C1.setup({ sda: D4, scl: D5 });
  console.log("id " + I2C1.readReg(0x76, 0xd0, 1)[0]);`;

describe("lcm sim --devices", () => {
  let folder;
  before(() => {
    folder = mkdtempSync(join(tmpdir(), "lcm-devices-"));
    writeFileSync(join(folder, "app.js"), PROGRAM);
  });
  after(() => rmSync(folder, { recursive: true }));

  function run(name, text) {
    writeFileSync(join(folder, name), text);
    const args = [LCM, "sim", "app.js", "--runtime", "espruino", "--devices", name, "--dump", "glass.txt"];
    return spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  }

  const FILES = {
    "chips.json": '[{ "address": "0x76", "sda": "GP4", "scl": 5, "registers": { "0xd0": "0x60" } }]',
    "chips.js": "module.exports = (sim) => sim.addDevice({ address: 0x76, sda: 4, scl: 5, read: () => 96 });",
    "chips.ts":
      "const id: number = 96;\nexport default { address: 0x76, sda: 4, scl: 5, registers: { 0xd0: () => id } };",
  };
  for (const [name, text] of Object.entries(FILES))
    it(`loads ${name}`, () => assert.match(run(name, text).stdout, /^id 96/));

  it("names the line of a callback that throws", () => {
    const { status, stderr } = run("bad.js", "module.exports = { address: 0x76, sda: 4, scl: 5,\n read: () => nope };");
    assert.deepEqual([status, stderr], [2, "lcm: bad.js:2: nope is not defined\n"]);
  });
});
