import assert from "node:assert/strict";
import { join } from "node:path";
import "../../../examples/oven/oven.test.js";
import { assertClean } from "../../device/support/rig";
import { describeTargets, firmwares } from "../../support/targets";

const EXAMPLES = join(__dirname, "../../../examples");
const BUZZER = 16;

describeTargets("the clock", (target) => {
  it("is set with its knob, rings at its stored alarm, and stops at a press", () => {
    const sim = target.create().loadFile(join(EXAMPLES, "clock/main.js"));
    const [knob, button] = [sim.encoder(26, 27), sim.button(28)];
    const play = (...moves) => {
      for (const move of moves)
        if (typeof move === "number") knob.turn(move, 20, 300);
        else button.press(move === "back" ? 700 : 100, 400);
    };
    sim.wait(3000);
    assert.match(sim.text(), /^ {4}12:00:0\d +\n {3}Alarm off/);
    play("select", 1, "select", -1, "select", -2);
    sim.assertText(["    Wake at", "    06:[58]"]);
    play("select", 1, "select");
    sim.assertText([" Wake at   06:58", ">Alarm        on"]);
    sim.powerCycle().wait(3000);
    play("select", "select", -6, "select", -2, "select");
    sim.wait(1000);
    sim.assertText(["    Wake up!", "  It is 06:58"]);
    assert.equal(sim.pin(BUZZER), 1);
    play("select", "back");
    assert.match(sim.text(), /^ {4}06:58:0\d +\n {2}Alarm 06:58/);
    assert.equal(sim.pin(BUZZER), 0);
    assertClean(sim);
  });
});

describeTargets(
  "the oven",
  (target) =>
    it("shows what the fakes do, through an alarm over an entry", () => {
      const sim = target.create({ snapshotDir: join(EXAMPLES, "oven/snapshots"), updateSnapshots: false });
      sim.loadFile(join(EXAMPLES, "oven/main.ts")).setInput(26, 0.4);
      const [knob, button] = [sim.encoder(10, 11), sim.button(12)];
      sim.wait(5000);
      // The target and the history depend on the time that the start took.
      sim.assertSnapshot("home-top", { height: 43 });
      for (const detents of [2, 1]) {
        button.press(100, 800);
        knob.turn(detents, 20, 300);
      }
      button.press(100, 300);
      sim.setInput(26, 0.95);
      sim.wait(800);
      button.press(100, 800);
      sim.assertSnapshot("name");
      assertClean(sim);
    }),
  firmwares,
);
