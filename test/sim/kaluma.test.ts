import assert from "node:assert/strict";
import { gaps, recordEdges, recordSpi } from "../support/probes";
import { attachSdCard, initialBlock, SD_BLOCK_COUNT } from "../support/sd-card";
import { describeTargets, targets } from "../support/targets";
import { MS } from "./programs";

const PRELUDE =
  'var SPI = require("spi").SPI, rp2 = require("rp2"), Context = require("graphics").BufferedGraphicsContext;';

describeTargets(
  "Kaluma's quirks",
  (target) => {
    let simulation;
    beforeEach(() => (simulation = target.simulate(PRELUDE)));

    it("names its board, and has only built-in modules", () => {
      assert.equal(simulation.evaluate("board.name"), "pico");
      assert.throws(() => simulation.evaluate('require("lodash")'), /Failed to load module: lodash/);
    });

    it("has buttons, interrupts and LEDs", () => {
      simulation.evaluate(`
      var button = board.button(3);
      button.on("click", () => console.log("click")).once("click", () => console.log("once"));
      attachInterrupt(4, (pin, edge) => console.log(pin, edge == RISING), RISING);
      board.led(25).on();`);
      for (const [pin, level] of [
        [3, 0],
        [4, 1],
        [3, 1],
        [4, 0],
        [3, 0],
      ]) {
        simulation.setInput(pin, level);
        simulation.run();
      }
      assert.equal(simulation.output, "click\nonce\n4 true\nclick\n");
      assert.equal(simulation.pin(25), 1);
    });

    it("lists the methods of its native classes, and no constructor", () => {
      assert.deepEqual(simulation.evaluate("Object.keys(SPI.prototype)"), ["transfer", "send", "recv", "close"]);
      assert.deepEqual(
        simulation.evaluate(
          '[Object.keys(Context.prototype).includes("display"), Context.prototype.hasOwnProperty("constructor")]',
        ),
        [true, false],
      );
    });

    it("sends a view's whole buffer", () => {
      const bytes = recordSpi(simulation, { sck: 18, mosi: 19 });
      simulation.evaluate("new SPI(0).send(new Uint8Array([1, 2, 3, 4]).subarray(1, 2))");
      assert.deepEqual(bytes, [1, 2, 3, 4]);
    });

    it("opens a bus once, on certain pins, and takes the default MISO unless told not to", () => {
      assert.throws(() => simulation.evaluate("new SPI(0, { sck: 22 })"), /Device Init/);
      simulation.evaluate("pinMode([12, 16], OUTPUT); digitalWrite([12, 16], 3); new SPI(0); new SPI(1, { miso: -1 })");
      assert.deepEqual([simulation.pin(16), simulation.pin(12)], ["z", 1]);
      assert.throws(() => simulation.evaluate("new SPI(0)"), /Device Init/);
      assert.equal(simulation.evaluate("SPI.prototype.close.call({ bus: 0 }); new SPI(0).bus"), 0);
    });

    it("never takes a pin back with pinMode", () => {
      simulation.evaluate("new SPI(0).close(); pinMode(19, OUTPUT); digitalWrite(19, 1)");
      assert.equal(simulation.pin(19), 0);
    });

    it("counts a timer from the start of the callback that sets it", () => {
      const edges = recordEdges(simulation, 2);
      simulation.evaluate(
        "setTimeout(() => { delay(30); pinMode(2, OUTPUT); setTimeout(() => digitalWrite(2, 1), 40); }, 0)",
      );
      simulation.run();
      assert.ok(Math.abs(gaps(edges)[0] - 11 * MS) < MS, `${gaps(edges)[0]} ns`);
    });

    it("drops the timers and pins of a program that throws at its top level, which is strict", () => {
      simulation.load("pinMode(2, OUTPUT); setInterval(() => 0, 5); undeclared = 1;");
      assert.equal(simulation.run(), true);
      assert.match(simulation.error.message, /^ReferenceError/);
      assert.equal(simulation.pin(2), "z");
    });

    it("leaves undefined out of Object.assign, and wants numbers for levels", () => {
      assert.deepEqual(simulation.evaluate("Object.keys(Object.assign({}, { a: undefined, b: 1 }))"), ["b"]);
      assert.throws(() => simulation.evaluate("digitalWrite(2, true)"), /"value" argument must be a number/);
    });

    it("stores pages with bit 0 on top, draws text as UTF-8 bytes, and has one custom font", () => {
      assert.equal(simulation.evaluate("new Context(192, 65, { bpp: 1 }).buffer.length"), 1560);
      assert.deepEqual(
        simulation.evaluate("var a = new Context(2, 16, { bpp: 1 }); a.setPixel(1, 9, 1); a.buffer"),
        [0, 0, 0, 2],
      );
      assert.equal(simulation.evaluate('a.measureText("°").width'), 12);
      const font = (rows) => `{ bitmap: new Uint8Array([${rows}]), first: 65, width: 1, height: 2, advanceX: 1 }`;
      simulation.evaluate(`a.setFont(${font([0x80, 0])}); new Context(8, 8, { bpp: 1 }).setFont(${font([0, 0x80])});`);
      assert.deepEqual(simulation.evaluate('a.clearScreen(); a.drawText(0, 0, "A"); a.buffer'), [2, 0, 0, 0]);
    });

    it("runs PIO at its divider, and returns from put with a joined FIFO still full", () => {
      const strobe = recordEdges(simulation, 6);
      const latched = [];
      simulation.onEdge(6, (level) => level === 1 && latched.push(2 * simulation.pin(9) + simulation.pin(8)));
      const left = simulation.evaluate(`
      var asm = new rp2.ASM({ sideset: 1 });
      asm.pull().side(0).out("pins", 2).side(0).nop().side(1).delay(2);
      var sm = new rp2.StateMachine(0, asm, { freq: 10000, outBase: 8, outCount: 2, sidesetBase: 6, fifoJoin: rp2.PIO.FIFO_JOIN_TX });
      var words = new Uint32Array(12).map((_, i) => i);
      sm.active(true);
      sm.put(words.subarray(0, 1));
      sm.txfifo()`);
      assert.equal(left, 8);
      assert.equal(simulation.run(), true);
      assert.deepEqual(latched, [0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3]);
      assert.deepEqual(gaps(strobe).slice(1, 5), [0.3 * MS, 0.2 * MS, 0.3 * MS, 0.2 * MS]);
    });

    it("keeps a stopped state machine still, and lets a forced instruction into a stalled one", () => {
      simulation.evaluate(
        'var sm = new rp2.StateMachine(0, new rp2.ASM().pull().mov("isr", "~osr").push(), { setBase: 3 }); sm.put(5)',
      );
      simulation.wait(1);
      assert.deepEqual(simulation.evaluate("[sm.txfifo(), sm.rxfifo(), sm.active(true), sm.get()]"), [
        1,
        0,
        null,
        0xfffffffa,
      ]);
      assert.equal(
        simulation.evaluate('sm.exec(new rp2.ASM().set("pins", 1).toInst()); sm.put(0); sm.get()'),
        0xffffffff,
      );
      assert.equal(simulation.pin(3), 1);
    });

    it("gives no PIO memory back, and assembles a move from null as one from osr", () => {
      const offsets =
        "[0, 1].map((id) => { var asm = new rp2.ASM(); for (var i = 0; i < 20; i++) asm.nop(); return new rp2.StateMachine(id, asm).offset; })";
      assert.deepEqual(
        simulation.evaluate(offsets).map((offset) => Math.max(offset, -1)),
        [12, -1],
      );
      assert.equal(simulation.evaluate("rp2.StateMachine.getAvailableId()"), 4);
      assert.equal(simulation.evaluate('new rp2.ASM().mov("x", "null").toInst()'), 0xa027);
    });

    it("starts an SD card at 400 kHz, and then reads and writes at the fastest clock up to 25 MHz", () => {
      const card = attachSdCard(simulation, { cs: 13 });
      simulation.evaluate('var card = new (require("sdcard").SDCard)(0, { cs: 13 }), block = new Uint8Array(512);');
      assert.deepEqual(simulation.evaluate("[card.ioctl(1), card.ioctl(4), card.ioctl(5)]"), [1, SD_BLOCK_COUNT, 512]);
      assert.deepEqual(card.commands, [0, 8, 55, 41, 58, 9]);
      assert.equal(card.clockNs, 2512);
      assert.deepEqual(simulation.evaluate("card.read(5, block); block"), [...initialBlock(5)]);
      assert.equal(card.clockNs, 48);
      simulation.evaluate("card.write(9, block)");
      assert.deepEqual(card.blocks.get(9), initialBlock(5));
      assert.throws(() => simulation.evaluate("new SPI(0)"), /Device Init/);
    });
  },
  targets("kaluma"),
);
