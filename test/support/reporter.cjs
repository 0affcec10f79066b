/** Mocha's dots, then why tests were skipped, then one plain line of counts. LCM_TIMES=1 adds the slowest files. */
const { relative } = require("node:path");
const { reporters } = require("mocha");

const SLOWEST_FILES = 40;
/** A skipped test's title, or its suite's, ends in what it needs: "(kaluma firmware: set LCM_KALUMA_UF2)". */
const REASON = /\(([^()]*\b(?:set|needs?|absent|without)\b[^()]*)\)/;

const add = (map, key, amount) => map.set(key, (map.get(key) ?? 0) + amount);
const largestFirst = (map) => [...map].sort(([, a], [, b]) => b - a);

module.exports = class extends reporters.Dot {
  constructor(runner, options) {
    super(runner, options);
    const skips = new Map();
    const times = new Map();
    runner.on("pending", (test) => add(skips, REASON.exec(test.fullTitle())?.[1] ?? test.fullTitle(), 1));
    runner.on("pass", (test) => add(times, relative(".", test.file ?? "."), test.duration));
    runner.once("end", () => {
      for (const [file, ms] of process.env.LCM_TIMES ? largestFirst(times).slice(0, SLOWEST_FILES) : [])
        console.log(`${(ms / 1000).toFixed(1).padStart(7)} s  ${file}`);
      for (const [reason, count] of largestFirst(skips)) console.log(`  Skipped ${count}: ${reason}`);
      const { passes, failures, pending } = runner.stats;
      console.log(`${passes} passed, ${failures} failed, ${pending} skipped`);
    });
  }
};
