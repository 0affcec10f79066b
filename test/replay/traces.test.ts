import assert from "node:assert/strict";
import { replay, trace } from "./captures";

const WARNINGS = {
  "gfc1602g-4bit": [],
  "gfc1602g-8bit": [],
  gfa1602b: [],
  "gfg128128da-spi4": ["bias", "drive-voltage", "unknown-command"],
  "gfg128128da-8080": ["bias", "drive-voltage", "unknown-command"],
  "gfg128128da-6800": ["bias", "drive-voltage", "unknown-command"],
  gfg192065b: ["drive-voltage"],
  gfe122032i: [],
};

describe("the reference traces", () => {
  for (const [name, warnings] of Object.entries(WARNINGS)) {
    const [module] = name.split("-");

    it(`${name} gives its picture with no violation`, () => {
      const { text, dump } = trace(name);
      const panel = replay(module, text);
      assert.equal(panel.dump(), dump);
      assert.deepEqual(panel.report().violations, []);
      assert.deepEqual(
        panel
          .report()
          .warnings.map(({ rule }) => rule)
          .sort(),
        warnings,
      );
    });

    it(`${name} breaks the timing at a hundred times the speed`, () => {
      const { violations } = replay(module, trace(name).text.replace("100 ns", "1 ns"), {
        alreadyPowered: true,
      }).report();
      assert.ok(violations.some(({ rule }) => rule === "pulse"));
    });
  }

  it("need no straps where the pins or --bus tell the bus", () => {
    const strapless = (name: string) => trace(name).text.replace(" PS ", " D0 ").replace(" C68 ", " D1 ");
    const { dump } = trace("gfg128128da-spi4");
    assert.equal(replay("gfg128128da", strapless("gfg128128da-spi4")).dump(), dump);
    assert.deepEqual(replay("gfg128128da", strapless("gfg128128da-spi4")).report().violations, []);
    assert.equal(replay("gfg128128da", strapless("gfg128128da-6800"), { bus: "6800" }).dump(), dump);
    assert.equal(replay("gfg128128da", strapless("gfg128128da-8080").replace(" E_/RD ", " D2 ")).dump(), dump);
    assert.throws(
      () => replay("gfg128128da", strapless("gfg128128da-8080")),
      /could be 8080 or 6800; choose with --bus/,
    );
    assert.throws(() => replay("gfg128128da", trace("gfg128128da-8080").text, { bus: "6800" }), /straps select 8080/);
  });

  it("decode where a slow analyser sees SDA move in the same sample as SCL falls", () => {
    const { text, dump } = trace("gfa1602b");
    const sampled = text.replace(/0c\n#\d+5\n([01]b)\n/g, "$1\n0c\n");
    assert.notEqual(sampled, text);
    const panel = replay("gfa1602b", sampled);
    assert.deepEqual([panel.dump(), panel.report().violations], [dump, []]);
  });
});
