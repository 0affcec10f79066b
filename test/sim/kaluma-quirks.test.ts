import assert from "node:assert/strict";
import { describeTargets, fakes, targets } from "../support/targets";

const LOAD_TEN_WORDS = `var rp2 = require("rp2"), asm = new rp2.ASM();
  for (var i = 0; i < 10; i++) asm.nop();
  console.log(Math.max(new rp2.StateMachine(ID, asm).offset, -1));`;
const press = (timeMs) => [
  { timeMs: 0, pin: 27, value: 0 },
  { timeMs, pin: 27, value: 1 },
];
const lines = (sim) => sim.output.trim().split(/\s*\n/);

describeTargets(
  "Kaluma's quirks",
  (target) => {
    it("frees PIO memory at a reset of the chip, and not at an upload", () => {
      const sim = target.simulate(LOAD_TEN_WORDS.replace("ID", "0"));
      for (let upload = 0; upload < 3; upload++) sim.softReset().run();
      sim.restart().run();
      assert.deepEqual(lines(sim), ["22", "12", "2", "-1", "22"]);
    });

    it("keeps a machine's FIFO over an upload, and reaches it without the rp2 module", () => {
      const sim = target.simulate(`var pio = process.binding("rp2");
        console.log(pio.pio_sm_txfifo(1, 3));
        pio.pio_sm_put(1, 3, 5);`);
      sim.softReset().run();
      sim.restart().run();
      assert.deepEqual(lines(sim), ["0", "1", "0"]);
    });

    it("looks for a loaded module before it looks at the list of modules", () => {
      const sim = target.simulate('require("spi"); process.builtin_modules = [];');
      assert.equal(sim.evaluate('typeof require("spi").SPI'), "function");
      assert.throws(() => sim.evaluate('require("rp2")'), /Failed to load module/);
    });

    it("runs an interrupt's callback in the middle of other code", () => {
      const source = `var n = 0; pinMode(27, INPUT); attachInterrupt(27, function () { n++; }, RISING);
        while (!n); console.log("left the loop");`;
      assert.match(target.simulate(source, { input: press(5), forMs: 20 }).output, /left the loop/);
    });

    for (const [us, returns] of [
      [5, true],
      [20, false],
    ]) {
      it(`${returns ? "returns" : "never returns"} from a delay of ${us} µs in an interrupt`, () => {
        const source = `pinMode(27, INPUT); pinMode(2, OUTPUT);
          attachInterrupt(27, function () { delayMicroseconds(${us}); digitalWrite(2, 1); }, RISING);`;
        assert.equal(target.simulate(source, { input: press(5), forMs: 20 }).pin(2), Number(returns));
      });
    }
  },
  targets("kaluma"),
);

describe("the radio of a Pico W (kaluma fake)", () => {
  const run = (id) => fakes[0].simulate(LOAD_TEN_WORDS.replace("ID", id), { board: "pico-w" });

  it("has machine 4", () => assert.match(run("4").error.message, /state machine 4 drives the radio/));
  it("has the top six words of PIO1", () => assert.deepEqual([run("5").output, run("1").output], ["16\n", "22\n"]));
});
