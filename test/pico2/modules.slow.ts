/** Every module and bus on both firmwares, on an emulated RP2350. */
import assert from "node:assert/strict";
import { runtimes } from "../../boards";
import { source } from "../device/support/rig";
import { distinctSetups, scene } from "../device/support/scenes";
import { ELF_VARIABLES, Pico2 } from "./board";

/** Far more than the fast paths need in the emulator, and far less than JavaScript does. */
const FAST_FRAME_MS = 50;
const CLOCKS = { kaluma: "micros() / 1000", espruino: "getTime() * 1000" };

for (const runtime of runtimes) {
  const variable = ELF_VARIABLES[runtime];
  const suite = process.env[variable] ? describe : describe.skip;
  suite(`a Pico 2 (${runtime} firmware${process.env[variable] ? "" : `: set ${variable}`})`, () => {
    function check(board, module, options, number = 0) {
      const { code, assertShown } = scene(module, number, options);
      const [slowPath, ms] = board.upload(`var lcd = require("${module.name}").connect(${source(options)}); ${code}
        var start = ${CLOCKS[runtime]}; if (lcd.flush) lcd.flush(true); var ms = ${CLOCKS[runtime]} - start;
        console.log("= " + lcd.slowPath); console.log("= " + ms)`);
      assertShown(board.panel);
      const { violations, warnings } = board.panel.report();
      assert.deepEqual([...violations, ...warnings], []);
      assert.ok(Number(ms) < FAST_FRAME_MS, `a frame takes ${ms} ms`);
      return slowPath;
    }

    for (const { module, name, bus, title } of distinctSetups) {
      it(`shows a picture on ${title}, by a fast path`, () =>
        assert.equal(check(new Pico2(runtime, { module: name, bus }), module, { bus }), "undefined"));
    }

    it(`drives I2C on GP26 and GP27 ${runtime === "kaluma" ? "by its unit" : "in software"}`, () => {
      const options = { module: "pcf8574-16x2", pins: { SDA: 26, SCL: 27 } };
      const board = new Pico2(runtime, options);
      assert.match(check(board, board.panel.module, options), runtime === "kaluma" ? /undefined/ : /no hardware unit/);
      if (runtime === "espruino")
        assert.throws(() => board.upload("I2C2.setup({ sda: D26, scl: D27 })"), /do not match/);
    });

    if (runtime === "kaluma") {
      it("loads its PIO program once in three uploads", () => {
        const board = new Pico2(runtime, { module: "gfe122032i" });
        for (const upload of [0, 1, 2]) check(board, board.panel.module, {}, upload);
        const nextAddress = 'console.log("= " + process.binding("rp2").pio_add_program(1, new Uint16Array(1)))';
        assert.deepEqual(board.upload(nextAddress), [String(32 - 11 - 1)]);
      });
    }
  });
}
