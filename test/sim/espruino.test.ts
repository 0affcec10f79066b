import assert from "node:assert/strict";
import { attachI2cDevice, recordEdges, recordSpi } from "../support/probes";
import { describeTargets, targets } from "../support/targets";
import { kernel, Thumb } from "./kernels";

describeTargets(
  "Espruino's quirks",
  (target) => {
    let simulation;
    beforeEach(() => (simulation = target.create()));

    it("names its board, and lacks what Espruino lacks", () => {
      assert.equal(simulation.evaluate("process.env.BOARD"), "ESPR_RP2040_PICO");
      const lacking =
        "Map Math.imul Math.trunc Math.clz32 Number.isInteger ''.codePointAt [].copyWithin Uint8Array.prototype.copyWithin delay delayMicroseconds".split(
          " ",
        );
      assert.deepEqual(
        simulation.evaluate(`[${lacking.map((name) => `typeof ${name}`)}]`),
        lacking.map(() => "undefined"),
      );
      for (const code of ["var [a] = [1]", "(function (a = 1) {})()", "Math.max(...[1])"])
        assert.throws(() => simulation.evaluate(code), /SyntaxError|ReferenceError/);
      assert.throws(() => simulation.evaluate("(function () { return inner(); function inner() {} })()"), /inner/);
    });

    it("has strings of bytes, short decimals, and slices that are plain arrays", () => {
      assert.deepEqual(
        simulation.evaluate('["\\u20ac".charCodeAt(0), "é".length, String.fromCharCode(0x141), typeof atob("AQ==")]'),
        [0xac, 2, "A", "string"],
      );
      assert.deepEqual(simulation.evaluate('["" + (0.1 + 0.2), String(2 / 3), (21.96).toFixed(1)]'), [
        "0.3",
        "0.66666666666",
        "21.9",
      ]);
      assert.equal(simulation.evaluate("Array.isArray(new Uint8Array(2).slice(1))"), true);
      assert.deepEqual(
        simulation.evaluate("var fs = []; for (let i = 0; i < 2; i++) fs.push(() => i); fs.map((f) => f())"),
        [2, 2],
      );
    });

    it("reads the left side of += after the right side", () => {
      assert.deepEqual(
        simulation.evaluate(
          "var x, o = {}; function bump() { x = o.x = 10; return 1; } [(x = 1, x += bump()), (o.x = 1, o.x += bump()), (x = 1, x + bump())]",
        ),
        [11, 11, 2],
      );
    });

    it("has pins that are numbers with names, whose mode follows their use until it is set", () => {
      assert.deepEqual(simulation.evaluate('[typeof D1, D1 instanceof Pin, D1 + 1, "" + D1, D1 === 1, !!D0]'), [
        "number",
        true,
        2,
        "D1",
        true,
        true,
      ]);
      assert.deepEqual(
        simulation.evaluate("D3.set(); var modes = [getPinMode(3)]; D3.read(); modes.concat(getPinMode(3))"),
        ["output", "input"],
      );
      simulation.evaluate('pinMode(3, "opendrain"); digitalWrite(3, 1); digitalWrite([4, 5], 2)');
      assert.deepEqual(
        [3, 4, 5].map((pin) => simulation.pin(pin)),
        ["z", 1, 0],
      );
    });

    it("refuses vertical bytes with two bits or 65 rows, but takes a patched height", () => {
      assert.throws(
        () => simulation.evaluate("Graphics.createArrayBuffer(8, 8, 2, { vertical_byte: true })"),
        /only works for 1bpp/,
      );
      assert.throws(
        () => simulation.evaluate("Graphics.createArrayBuffer(8, 65, 1, { vertical_byte: true })"),
        /multiple of 8/,
      );
      const result = simulation.evaluate(`
      var frame = new Uint8Array(new ArrayBuffer(40), 4, 4);
      var g = Graphics.createArrayBuffer(2, 16, 1, { vertical_byte: true, msb: false, buffer: frame });
      new Uint8Array(E.toArrayBuffer(g["\\xffgfx"]))[5] = 9;
      g.reset().setRotation(2).setPixel(0, 0).setPixel(0, -1);
      [g.getHeight(), frame, g.getModified(true), g.getModified()]`);
      assert.deepEqual(result, [9, [0, 0, 0, 1], { x1: 1, y1: 8, x2: 1, y2: 8 }, null]);
    });

    it("takes a new string for the hidden state of a Graphics object", () => {
      const patch =
        'var g = Graphics.createArrayBuffer(8, 16, 1), s = g["\\xffgfx"]; g["\\xffgfx"] = s.substr(0, 5) + "\\x09" + s.substr(6);';
      assert.equal(simulation.evaluate(`${patch} g.getHeight()`), 9);
    });

    it("shares one flat string between views and machine code, also after a move", () => {
      simulation.evaluate(
        `var gap = new Uint8Array(500); ${kernel([Thumb.ADR_R2_12, Thumb.STRB_R1_R2_R0, Thumb.MOV_R0_R2, Thumb.RETURN], "int(int,int)")}`,
      );
      simulation.evaluate("var store = call.bind(null, 1), before = store(7); gap = undefined; E.defrag();");
      const [moved, offset, ...seen] = simulation.evaluate(
        "var after = store(65); [after != before, after - E.getAddressOf(code, true), bytes[17], code[17]]",
      );
      assert.deepEqual([moved, offset, seen], [true, 16, [65, "A"]]);
    });

    it("passes doubles in register pairs, views them at any offset, and takes four arguments at most", () => {
      simulation.evaluate(kernel([Thumb.MOV_R0_R2, Thumb.MOV_R1_R3, Thumb.RETURN], "double(int,double)"));
      assert.equal(simulation.evaluate("call(1, 2.5)"), 2.5);
      assert.deepEqual(
        simulation.evaluate("new Float64Array(bytes.buffer, 12, 1)[0] = -2; bytes.slice(18, 20)"),
        [0, 0xc0],
      );
      assert.throws(
        () => simulation.evaluate('E.nativeCall(1, "int(int,int,int,int,int,int)", code)'),
        /Error Parsing signature/,
      );
    });

    it("lets machine code and poke32 reach the chip's registers", () => {
      const bytes = recordSpi(simulation, { sck: 18, mosi: 19 });
      simulation.evaluate(
        `${kernel([Thumb.STR_R1_R0, Thumb.RETURN], "void(int,int)")} pinMode(2, "output"); call(0xd0000014, 4);`,
      );
      assert.equal(simulation.pin(2), 1);
      simulation.evaluate(
        "SPI1.setup({ sck: D18, mosi: D19, baud: 1e5 }); call(0x4003c008, 0x5a); poke32(0x4003c008, 0xc3);",
      );
      simulation.run();
      assert.deepEqual(bytes, [0x5a, 0xc3]);
      assert.equal(simulation.evaluate("peek32(0xd0000010) & 4"), 4);
    });

    it("has SPI, I2C and shiftOut in software", () => {
      const bytes = recordSpi(simulation, { sck: 0, mosi: 1 });
      const log = attachI2cDevice(simulation, { scl: 8, sda: 11, address: 0x3e, replies: [0x96] });
      simulation.evaluate(
        'var spi = new SPI(); spi.setup({ sck: D0, mosi: D1 }); spi.write("A", [2, { data: 3, count: 2 }]); shiftOut(D1, { clk: D0, clkPol: 1, repeat: 8 }, 1)',
      );
      assert.deepEqual(bytes, [65, 2, 3, 3, 0x80]);
      assert.deepEqual(
        simulation.evaluate(
          "var i2c = new I2C(); i2c.setup({ scl: D8, sda: D11 }); i2c.writeTo(0x3e, 5); i2c.readFrom(0x3e, 1)",
        ),
        [0x96],
      );
      assert.deepEqual(log.slice(-7), ["start", 0x7c, 5, "stop", "start", 0x7d, "stop"]);
    });

    it("loads modules from its cache and from Storage", () => {
      simulation.evaluate(
        'Modules.addCached("a", function () { exports.n = 1; }); require("Storage").write("b", "exports.n = 2;")',
      );
      assert.deepEqual(simulation.evaluate('[require("a").n, require("b").n]'), [1, 2]);
      assert.throws(() => simulation.evaluate('require("c")'), /Module "c" not found/);
    });

    it("runs both the top level and the init handlers of code in flash, also after E.reboot", () => {
      simulation
        .load(
          'E.on("init", () => console.log("init")); function onInit() { console.log("onInit"); } console.log("top");',
        )
        .run();
      simulation.evaluate("setTimeout(() => E.reboot(), 10)");
      simulation.run();
      assert.equal(simulation.output.replaceAll("Running onInit()...\n", ""), "top\ninit\nonInit\n".repeat(2));
    });

    it("keeps closures, pins and pending timers as they were at save()", () => {
      simulation
        .load(
          `
      var next = (function () { var n = 0; return () => ++n; })();
      digitalWrite(2, 1);
      E.on("kill", () => console.log("> kill"));
      E.on("init", () => console.log("> init", next()));
      setTimeout(() => console.log("> timer", next()), 5000);
      save();`,
        )
        .run();
      const edges = recordEdges(simulation, 2);
      simulation.powerCycle().run();
      assert.deepEqual(simulation.output.match(/(?<=> ).*/g), ["kill", "init 1", "timer 2", "init 1", "timer 2"]);
      assert.deepEqual(
        edges.map(({ level }) => level),
        ["z", 1],
      );
    });
  },
  targets("espruino"),
);
