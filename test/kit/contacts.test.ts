import assert from "node:assert/strict";
import { describeTargets, fakes } from "../support/targets";

const PULL_UPS = {
  kaluma: "pinMode(2, INPUT_PULLUP); pinMode(3, INPUT_PULLUP);",
  espruino: 'pinMode(2, "input_pullup"); pinMode(3, "input_pullup");',
};

/** A running board with pull-ups on pins 2 and 3, and the edges there as [ms, levels of both]. */
function bench() {
  const sim = fakes[0].simulate(PULL_UPS.kaluma);
  const startNs = sim.timeNs;
  const edges = [];
  for (const pin of [2, 3])
    sim.onEdge(pin, (_level, timeNs) => edges.push([(timeNs - startNs) / 1e6, `${sim.pin(2)}${sim.pin(3)}`]));
  edges.length = 0;
  return { sim, edges };
}

describe("a simulated button", () => {
  it("grounds its pin for the time of a press", () => {
    const { sim, edges } = bench();
    sim.button(2).press(30);
    assert.deepEqual(edges, [
      [0, "01"],
      [30, "11"],
    ]);
  });

  it("bounces as it closes and as it opens", () => {
    const { sim, edges } = bench();
    sim.button(2, { bounceMs: 4, bounces: 2 }).press(50);
    assert.equal(edges.map(([, levels]) => levels[0]).join(""), "0101010101");
    assert.deepEqual(
      [0, 4, 5, 9].map((index) => edges[index][0]),
      [0, 4, 50, 54],
    );
  });

  it("ends open after a press that is shorter than its bounce", () => {
    const { sim } = bench();
    sim.button(2, { bounceMs: 10, bounces: 20 }).press(1, 0);
    sim.wait(20);
    assert.equal(sim.pin(2), 1);
  });

  it("floats when open, unless it has a resistor", () => {
    const { sim } = bench();
    const [bare, pulled] = [sim.button(4, { activeHigh: true }), sim.button(5, { activeHigh: true, resistor: true })];
    assert.deepEqual([sim.pin(4), sim.pin(5)], ["z", 0]);
    bare.down();
    pulled.down();
    assert.deepEqual([sim.pin(4), sim.pin(5)], [1, 1]);
  });

  it("refuses what it cannot do", () => {
    const { sim } = bench();
    assert.throws(() => sim.button(99), /has no pin 99/);
    assert.throws(() => sim.button(2, { bounce: 3 } as never), /unknown option "bounce"/);
    assert.throws(() => sim.button(2).press(-1), /holdMs must be/);
    assert.throws(() => sim.encoder(2, 2), /two pins/);
    assert.throws(() => sim.encoder(2, 3).turn(0.5), /detents must be a whole number/);
    assert.throws(() => sim.encoder(2, 3, { bounceMs: 5 }).turn(1, 20), /does not end before the next edge/);
  });
});

describe("a simulated encoder", () => {
  it("gives a Gray code in each direction", () => {
    const { sim, edges } = bench();
    sim.encoder(2, 3).turn(1, 20, 0).turn(-1, 8);
    assert.equal(edges.join(" "), "0,01 5,00 10,10 15,11 20,10 22,00 24,01 26,11");
  });

  it("rests halfway through the code with two steps to a detent", () => {
    const { sim, edges } = bench();
    const knob = sim.encoder(2, 3, { steps: 2 }).turn(1);
    assert.equal(edges.at(-1)[1], "00");
    knob.turn(1);
    assert.equal(edges.map(([, levels]) => levels).join(" "), "01 00 10 11");
  });
});

describeTargets("a program that watches contacts", (target) => {
  it("sees each bounce, and one press once it debounces", () => {
    const watch = (pin, ms) =>
      target.runtime === "kaluma"
        ? `setWatch(function () { counts[${pin - 2}]++; }, ${pin}, FALLING, ${ms});`
        : `setWatch(function () { counts[${pin - 2}]++; }, ${pin}, { repeat: true, edge: "falling", debounce: ${ms} });`;
    const sim = target.create().load(`var counts = [0, 0]; ${PULL_UPS[target.runtime]} ${watch(2, 0)} ${watch(3, 30)}`);
    sim.wait(100);
    for (const pin of [2, 3]) sim.button(pin, { bounceMs: 20, bounces: 2 }).press();
    assert.deepEqual(sim.evaluate("counts"), [5, 1]);
  });
});
