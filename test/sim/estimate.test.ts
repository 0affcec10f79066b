import assert from "node:assert/strict";
import { runtimes } from "../../boards";
import { bundleSource } from "../../host/bundler";
import { estimateHeap } from "../../host/sim/estimate";

for (const runtime of runtimes) {
  describe(`the heap estimate for ${runtime}`, () => {
    const added = (source) => {
      const [empty, full] = ["var a;", source].map((each) => estimateHeap(bundleSource(each, runtime), { runtime }));
      return [full.used - empty.used, full.peak - empty.peak].map((bytes) => Math.abs(Math.round(bytes / 10_000)));
    };

    it("follows what a timer keeps, and what only a call holds", () => {
      assert.deepEqual(
        added("(function (b) { setInterval(function () { b[0]++; }, 500); })(new Uint8Array(20000));"),
        [2, 2],
      );
      assert.deepEqual(
        added("(function () { var b = new Uint8Array(30000); for (var i = 0; i < 999; i++); })();"),
        [0, 3],
      );
    });
  });
}
