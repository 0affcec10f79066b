import assert from "node:assert/strict";
import { gaps, recordEdges, recordSpi } from "../support/probes";
import { describeTargets, fakes } from "../support/targets";
import { kernel, Thumb } from "./kernels";
import { MS, WORDS } from "./programs";

const [kaluma, espruino] = fakes;

describeTargets(
  "a fake",
  (target) => {
    it("is faster than either real interpreter, whose best is 5.6 µs a turn and 26 µs a pin write", () => {
      const simulation = target.simulate(WORDS[target.runtime].output(2));
      const edges = recordEdges(simulation, 2);
      simulation.evaluate(
        "digitalWrite(2, 1); digitalWrite(2, 0); for (var i = 0; i < 1000; i++); digitalWrite(2, 1);",
      );
      const [write, loop] = gaps(edges);
      assert.ok(write > 0 && write < 26_000 / 4 && loop < 5_600_000 / 4, `${write} and ${loop} ns`);
    });

    it("names a built-in that only the firmware has", () => {
      const [code, name] =
        target.runtime === "kaluma" ? ['require("uart")', "uart"] : ["Serial1.setup(9600)", "Serial1"];
      assert.throws(() => target.create().evaluate(code), new RegExp(`fake \\w+ lacks .*${name}`));
    });

    it("keeps a program's changes to built-ins from the host and from the next start", () => {
      const simulation = target.create();
      simulation.evaluate(
        "Array.prototype.extra = 1; Math.floor = null; Object.assign(String.prototype, { extra: 1 }); Object.defineProperty(Object.prototype, 'more', { value: 1 })",
      );
      assert.deepEqual([[].extra, "".extra, {}.more, Math.floor(1.5)], [undefined, undefined, undefined, 1]);
      assert.deepEqual(simulation.restart().evaluate("[typeof [].extra, Math.floor(1.5)]"), ["undefined", 1]);
    });

    it("stops an endless loop inside a built-in's callback, and starts again after a reset", () => {
      const simulation = target.create().load("var n = 0;");
      simulation.evaluate("setTimeout(() => [1, 2].sort(() => { for (;;) try { for (;;); } catch (e) {} }), 1)");
      assert.equal(simulation.run(5), false);
      assert.ok(simulation.timeNs < 1100 * MS);
      assert.equal(simulation.restart().evaluate("n"), 0);
    });

    it("turns endless recursion and a huge buffer into the program's errors", () => {
      assert.match(target.simulate("(function f() { [1].forEach(f); })()").error.message, /too much recursion/);
      assert.match(target.simulate("new Uint8Array(1e9)").error.message, /out of memory/);
    });

    it("repeats its random numbers and dates", () => {
      const draw = () => target.create().evaluate("[Math.random(), Math.random(), Date.now() < 1000]");
      const [first, second, early] = draw();
      assert.deepEqual(draw(), [first, second, true]);
      assert.ok(first !== second && early);
    });
  },
  fakes,
);

describe("what would corrupt a real board is an error on a fake", () => {
  const run = (instructions, calls, options) => () =>
    espruino.create(options).evaluate(`${kernel(instructions, "int(int,int)")} ${calls}`);
  const store = [Thumb.ADR_R2_12, Thumb.STRB_R1_R2_R0, Thumb.RETURN];
  const load = [Thumb.LDR_R0_R0, Thumb.RETURN];
  const other = "var other = new Uint8Array(32), at = E.getAddressOf(other, true); other[0] = 9;";

  it("a write just outside a kernel's string, but not one to its first or last byte", () => {
    run(store, "call(15, 1); call(-16, 3)")();
    assert.throws(run(store, "call(16, 1)"), /wrote outside its flat string of 32 bytes, at offset 32/);
    assert.throws(run(store, "call(-17, 1)"), /at offset -1$/);
  });

  it("a write beside another buffer, but not a read", () => {
    assert.equal(run(load, `${other} call(at)`)(), 9);
    assert.throws(run([Thumb.STR_R1_R0, Thumb.RETURN], `${other} call(at + 32, 0)`), /wrote outside/);
  });

  it("a call of code that release 2v29 has moved to an odd address, but not of locked code", () => {
    const lock = 'E.nativeCall(peek32(process.env.EXPTR), "void(JsVar)")(code);';
    const options = { board: "espruino-pico" };
    assert.throws(run([Thumb.RETURN], "call(); E.defrag(); call()", options), /odd address/);
    assert.equal(run([Thumb.RETURN], `${lock} E.defrag(); call(7)`, options)(), 7);
  });

  it("an address from before E.defrag", () =>
    assert.throws(run(load, `${other} E.defrag(); call(at)`), /where no buffer is now/));
  it("an unaligned word", () => assert.throws(run(load, `${other} call(at + 2)`), /unaligned/));
  it("a register that is not restored", () =>
    assert.throws(run([Thumb.MOVS_R4_0, Thumb.RETURN], "call()"), /did not restore/));

  it("the RP2040's registers on another chip", () => {
    for (const board of ["pico2", "espruino-pico"])
      assert.throws(run(load, "call(0x4003c00c)", { board }), /a register of the .* that is not simulated/);
  });

  it("drawing on row 65 of a Kaluma context of that height", () => {
    const draw = 'new (require("graphics").BufferedGraphicsContext)(192, 65, { bpp: 1 }).setPixel(100, 64, 1)';
    assert.throws(() => kaluma.create().evaluate(draw), /past the context's 1560 bytes/);
  });

  it("but an endless kernel only runs until the time is up", () => {
    assert.equal(
      espruino
        .create()
        .load(`${kernel([Thumb.LOOP], "void()")} call();`)
        .run(2),
      false,
    );
  });
});

describe("a fake on another board", () => {
  it("gives that board's name", () => {
    assert.deepEqual(
      ["pico-w", "pico2"].map((board) => kaluma.create({ board }).evaluate("board.name")),
      ["pico-w", "pico2"],
    );
    assert.deepEqual(
      ["pico2", "espruino-pico"].map((board) => espruino.create({ board }).evaluate("process.env.BOARD")),
      ["RP2350_PICO2", "PICO_R1_3"],
    );
  });

  it("has the Espruino Pico's pins and buses", () => {
    const simulation = espruino.create({ board: "espruino-pico" });
    const bytes = recordSpi(simulation, { sck: "B13", mosi: "B15" });
    assert.deepEqual(
      simulation.evaluate(
        'B6.set(); digitalWrite("A8", 0); SPI2.setup({ sck: B13, mosi: B15 }); SPI2.write(7); ["" + B6, typeof D1, typeof I2C3]',
      ),
      ["B6", "undefined", "object"],
    );
    assert.deepEqual([simulation.pin("B6"), simulation.pin("a8"), bytes], [1, 0, [7]]);
    assert.throws(() => simulation.evaluate("SPI1.setup({ sck: B13, mosi: B15 })"), /do not match SPI1/);
  });
});
