/** What `lcm sim` says about a run that does not go well. */
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { lcm, project } from "../bundler/project";

for (const runtime of ["kaluma", "espruino"]) {
  describe(`lcm sim on ${runtime}`, () => {
    const sim = (folder, ...flags) => lcm(folder, "sim", "app.js", "--runtime", runtime, ...flags);

    it("fails for a call that hangs", async () => {
      const folder = project({ "app.js": 'require("gfa1602b").connect(); for (var n = 1; n; );' });
      const { status, stderr } = await sim(folder, "--for", "1500");
      assert.match(stderr, /^app\.js: the board stopped answering, inside a call that never returned/m);
      assert.equal(status, 1);
    });

    it("only tells of a main loop", async () => {
      const folder = project({ "app.js": 'var lcd = require("gfa1602b").connect();\nwhile (true) lcd.show(["a"]);' });
      const { status, stderr } = await sim(folder, "--for", "1300");
      assert.match(stderr, /the run ended inside a call that never returned.*app\.js:2 has an endless loop/);
      assert.equal(status, 0);
    });

    it("names --bus for another bus", async () => {
      const folder = project({ "app.js": 'require("gfg128128da").connect({ bus: "80" + "80" }).flush();' });
      const { status, stderr } = await sim(folder);
      assert.match(stderr, /the program has the bus 8080, not spi4; use --bus 8080/);
      assert.deepEqual([status, (await sim(folder, "--bus", "8080")).status], [1, 0]);
    });

    it("gives the wiring file for other pins", async () => {
      const enable = runtime === "kaluma" ? "3 * 3" : "D9";
      const pins = `{ RS: 2, E: ${enable}, DB4: 12, DB5: 13, DB6: 14, DB7: 15 }`;
      const folder = project({ "app.js": `require("gfc1602g").connect({ pins: ${pins} }).print("a");` });
      const { stderr } = await sim(folder);
      const [, wiring] = /gfc1602g stays off: the program has E on 9, not 7; add --wiring FILE.*: (\{.*)/.exec(stderr);
      writeFileSync(join(folder, "wiring.json"), wiring);
      assert.equal((await sim(folder, "--wiring", "wiring.json")).status, 0);
    });
  });
}
