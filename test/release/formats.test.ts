/** data/ holds one file of each stored format, as release 97a1c70 wrote it. pictures.test.ts draws the images and the font. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { lcm, scratchFolder } from "../convert/support";
import { DATA } from "./programs";

const stored = (name) => join(DATA, name);
const read = (path) => readFileSync(path, "utf8");

describe("files of format 1", () => {
  const scratch = scratchFolder();
  const outputs = () => ["--dump", scratch("dump.txt"), "--report", scratch("report.json")];
  const released = JSON.parse(read(stored("report.json")));

  it("runs a wiring and an input file to the released dump, and keeps every field of the report", () => {
    const files = ["--wiring", stored("wiring.json"), "--input", stored("input.json")];
    const { status, stderr } = lcm("sim", stored("program.js"), "--runtime", "kaluma", ...files, ...outputs());
    assert.equal(status, 0, stderr);
    assert.equal(read(scratch("dump.txt")), read(stored("dump.txt")));
    const report = JSON.parse(read(scratch("report.json")));
    for (const [field, value] of Object.entries(released)) assert.equal(typeof report[field], typeof value, field);
    for (const [field, value] of Object.entries(released.state)) assert.deepEqual(report.state[field], value, field);
  });

  it("replays a trace to the released dump and report", () => {
    const { status, stderr } = lcm("replay", stored("trace.vcd"), "--module", "gfc1602g", ...outputs());
    assert.equal(status, 0, stderr);
    assert.equal(read(scratch("dump.txt")), read(stored("dump.txt")));
    const report = JSON.parse(read(scratch("report.json")));
    for (const field of ["violations", "warnings", "bytes", "lastByteNs"])
      assert.deepEqual(report[field], released[field], field);
  });
});
