/** data/ holds one file of each stored format, as its release wrote or took it. The pinned programs draw the images and fonts. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { programIn } from "../../host/playground/program/links";
import { lcm, scratchFolder } from "../convert/support";
import { describeTargets, fakes, firmwares } from "../support/targets";
import { storedFile } from "./scripting";

const read = (path) => readFileSync(path, "utf8");

/** Gives a function that runs `lcm`, holds its dump to the release's, and returns its report with the release's. */
function runner(version) {
  const scratch = scratchFolder();
  return (...args) => {
    const { status, stderr } = lcm(...args, "--dump", scratch("dump.txt"), "--report", scratch("report.json"));
    assert.equal(status, 0, stderr);
    assert.equal(read(scratch("dump.txt")), read(storedFile(version, "dump.txt")));
    return [scratch("report.json"), storedFile(version, "report.json")].map((path) => JSON.parse(read(path)));
  };
}

function assertKeepsFields(actual, released, path = "report") {
  assert.equal(typeof actual, typeof released, path);
  if (typeof released === "object" && !Array.isArray(released))
    for (const field in released) assertKeepsFields(actual[field], released[field], `${path}.${field}`);
}

describe("files of release 0.1.0", () => {
  const stored = (name) => storedFile("0.1.0", name);
  const run = runner("0.1.0");

  it("runs a wiring and an input file to the released dump, and keeps every field of the report", () => {
    const files = ["--wiring", stored("wiring.json"), "--input", stored("input.json")];
    const [report, released] = run("sim", stored("program.js"), "--runtime", "kaluma", ...files);
    assertKeepsFields(report, released);
    for (const [field, value] of Object.entries(released.state)) assert.deepEqual(report.state[field], value, field);
  });

  it("replays a trace to the released dump and report", () => {
    const [report, released] = run("replay", stored("trace.vcd"), "--module", "gfc1602g");
    for (const field of ["violations", "warnings", "bytes", "lastByteNs"])
      assert.deepEqual(report[field], released[field], field);
  });
});

describe("files of release 0.2.0", () => {
  const stored = (name) => storedFile("0.2.0", name);
  const run = runner("0.2.0");

  describeTargets(
    "a wiring file with comments, and a file of devices",
    (target) =>
      it("run to the released dump, and keep every field of the report", () => {
        const files = ["--wiring", stored("wiring.json"), "--devices", stored("devices.json")];
        const [report, released] = run("sim", stored("program.js"), ...target.flags, ...files);
        if (!target.real) delete released.cost;
        assertKeepsFields(report, released);
        assert.deepEqual(report.state.ddram, released.state.ddram);
      }),
    [fakes[0], firmwares[0]],
  );

  describeTargets(
    "an image module in TypeScript",
    (target) =>
      it("draws what the released snapshot holds", () => {
        const snapshotDir = dirname(stored("snapshot.txt"));
        const simulation = target.create({ snapshotDir, updateSnapshots: false }).loadFile(stored("typed-program.ts"));
        simulation.run();
        simulation.assertSnapshot("snapshot", { x: 0, y: 0, width: 24, height: 13 });
      }),
    fakes,
  );

  it("opens a link of the playground", async () => {
    const { text, runtime } = await programIn(read(stored("link.txt")).trim());
    assert.deepEqual([text, runtime], ['require("gfc1602g").connect().print("21 °C");\n', "espruino"]);
  });
});
