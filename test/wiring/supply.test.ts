import assert from "node:assert/strict";
import { fakes } from "../support/targets";

describe("the GFA1602B's supply", () => {
  const run = (options, supply, forMs?) =>
    fakes[0].simulate(`require("gfa1602b").connect(${JSON.stringify(options)}).print("Hi")`, {
      wiring: { module: "gfa1602b", supply },
      forMs,
    });
  const warnings = (sim) => sim.warnings.map(({ rule, message }) => `${rule}: ${message}`).join("\n");

  it("is safe at 5 V where the program says so", () => assert.equal(warnings(run({ supply: 5 }, 5)), ""));

  it("warns of a booster on 5 V before the display goes on", () => {
    const sim = run({}, 5, 100);
    assert.equal(sim.dump(), "off\n");
    assert.match(warnings(sim), /^rating: the booster must be off .* connect with \{ supply: 5 \}/);
  });

  it("gives no drive voltage with the booster off and only a capacitor on VOUT", () => {
    const sim = run({ supply: 5 }, 3.3);
    assert.equal(sim.panel.report().state.driveVolts, 0);
    assert.match(warnings(sim), /nothing else feeds VOUT/);
  });
});
