import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { lcm, scratchFolder } from "../convert/support";
import { describeTargets } from "../support/targets";

describeTargets("lcm sim and the slow path", (target) => {
  const path = scratchFolder();
  const sim = (options) => {
    writeFileSync(path("app.js"), `require("gfc1602g").connect(${options}).print("Hi"); console.log("done");`);
    return lcm("sim", path("app.js"), ...target.flags, "--dump", path("glass.txt"));
  };

  it("warns with the reason, and succeeds", () => {
    const { status, stdout, stderr } = sim("{ plain: true }");
    assert.deepEqual([status, stdout], [0, "done\n"]);
    assert.match(stderr, /^lcm: warning: the bus is on its slow path: plain is set/m);
  });

  it("says nothing of a fast bus", () => assert.doesNotMatch(sim("").stderr, /slow path/));
});
