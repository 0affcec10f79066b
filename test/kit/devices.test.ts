import assert from "node:assert/strict";
import sinon from "sinon";
import { describeTargets, fakes, targets } from "../support/targets";

const I2C = { address: 0x40, sda: 4, scl: 5 };
const SPI = { cs: 13, sck: 10, mosi: 11, miso: 8 };

/** `put(bytes)` and `get(count)` on I2C, and `swap(bytes)` on SPI. */
const BUSES = {
  kaluma: (mode) => `
    var i2c = new (require("i2c").I2C)(0, { sda: 4, scl: 5 });
    var spi = new (require("spi").SPI)(1, { sck: 10, mosi: 11, miso: 8, mode: ${mode}, baudrate: 1000000 });
    pinMode(13, OUTPUT);
    digitalWrite(13, 1);
    function put(bytes) { i2c.write(new Uint8Array(bytes), 0x40); }
    function get(count) { return i2c.read(count, 0x40).join(); }
    function swap(bytes) {
      digitalWrite(13, 0);
      var answer = spi.transfer(new Uint8Array(bytes));
      digitalWrite(13, 1);
      return answer.join();
    }`,
  espruino: (mode, i2c = "I2C1", spi = "SPI2") => `
    var i2c = ${i2c}, spi = ${spi};
    i2c.setup({ sda: D4, scl: D5 });
    spi.setup({ sck: D10, mosi: D11, miso: D8, mode: ${mode}, baud: 1000000 });
    D13.set();
    function put(bytes) { i2c.writeTo(0x40, bytes); }
    function get(count) { return i2c.readFrom(0x40, count).join(); }
    function swap(bytes) { return spi.send(bytes, D13).join(); }`,
};

describeTargets("simulated devices", (target) => {
  it("answer from a register map, and from stubs, on both buses", () => {
    const registers = { 0x10: [1, 2, 0x83], 0x13: 4 };
    const devices = [
      { ...I2C, registers },
      { ...SPI, registers },
    ];
    const sim = target.simulate(BUSES[target.runtime](0), { devices });
    const [onI2c, onSpi] = sim.devices;
    assert.equal(sim.evaluate("put([0x11]); get(4)"), "2,131,4,0");
    assert.equal(sim.evaluate("put([0x12, 7, 8, 9]); put([0x10]); get(5)"), "1,2,7,8,9");
    assert.deepEqual(onI2c.registers, { 0x10: [1, 2, 7], 0x13: 8, 0x14: 9 });
    assert.deepEqual(onI2c.received, [[0x11], [0x12, 7, 8, 9], [0x10]]);
    assert.equal(sim.evaluate("swap([0x13, 6]); swap([0x91, 0, 0, 0])"), "255,2,131,6");

    for (const device of [onI2c, onSpi]) sinon.stub(device, "read").returns([0xa5, 0x5a]);
    const write = sinon.spy(onI2c, "write");
    assert.equal(sim.evaluate("put([0xe3]); get(3)"), "165,90,255");
    assert.equal(sim.evaluate("swap([0x9f, 0, 0])"), "255,165,90");
    sinon.assert.calledOnceWithExactly(write, [0xe3]);
    sinon.assert.calledOnceWithExactly(onI2c.read as never, [0xe3]);
    sinon.assert.calledOnceWithExactly(onSpi.read as never, [0x9f]);
  });

  it("share the I2C wires with the display", () => {
    const program = `${BUSES[target.runtime](0)}
      var lcd = require("gfa1602b").connect({ i2c: i2c });
      lcd.print("a"); put([1]); lcd.print(get(2));`;
    const sim = target.simulate(program, { devices: { ...I2C, registers: { 1: "2a 00" } } });
    sim.assertText("a42,0");
    assert.deepEqual([sim.violations, sim.warnings], [[], []]);
  });
});

describeTargets(
  "simulated devices on software buses",
  (target) =>
    it("answer too, and after a repeated start", () => {
      const devices = [I2C, SPI].map((pins) => ({ ...pins, registers: { 5: [0x81, 0x7e] } }));
      const sim = target.simulate(BUSES.espruino(0, "new I2C()", "new SPI()"), { devices });
      assert.equal(sim.evaluate("i2c.readReg(0x40, 5, 2).join()"), "129,126");
      assert.equal(sim.evaluate("swap([0x85, 0, 0])"), "255,129,126");
    }),
  targets("espruino"),
);

describe("a simulated device", () => {
  const start = (description, mode = 0) => {
    const sim = fakes[1].simulate(BUSES.espruino(mode));
    return { sim, device: sim.addDevice(description) };
  };

  for (const mode of [1, 2, 3]) {
    it(`speaks SPI mode ${mode}`, () => {
      const { sim, device } = start({ ...SPI, mode, registers: { 0x2b: 0xc5 } }, mode);
      assert.equal(sim.evaluate("swap([0xab, 0x96])"), "255,197");
      assert.deepEqual(device.received, [[0xab, 0x96]]);
    });
  }

  it("has a flag for writing, or no command at all", () => {
    const flagged = start({ ...SPI, writeFlag: 0x80, registers: {} }).sim;
    assert.equal(flagged.evaluate("swap([0x82, 9]); swap([2, 0])"), "255,9");
    const bare = start({ ...SPI, mosi: undefined, commandBytes: 0, registers: { 0: [3, 4] } }).sim;
    assert.equal(bare.evaluate("swap([0, 0]) + ' ' + swap([0])"), "3,4 3");
  });

  it("has wide registers and long register numbers", () => {
    const { sim, device } = start({ ...I2C, registerBytes: 2, commandBytes: 2, registers: { 0x105: -2, 0x106: 0x54 } });
    assert.equal(sim.evaluate("put([1, 5]); get(4)"), "255,254,0,84");
    sim.evaluate("put([1, 5, 0x12, 0x34])");
    assert.deepEqual(device.registers, { 0x105: 0x1234, 0x106: 0x54 });
  });

  it("calls a register's function when a read reaches it, and keeps the other bytes", () => {
    const sample = sinon.stub().onFirstCall().returns([1, 2]).onSecondCall().returns([3, 4]);
    const { sim } = start({ ...I2C, registers: { 8: sample } });
    assert.equal(sim.evaluate("put([7]); get(1)"), "0");
    assert.equal(sim.evaluate("put([8]); get(1) + get(1)"), "12");
    assert.equal(sim.evaluate("put([7]); get(3)"), "0,3,4");
  });

  it("does not answer while it is unplugged", () => {
    const { sim, device } = start({ ...I2C, registers: { 0: 6 } });
    device.connected = false;
    assert.throws(() => sim.evaluate("get(1)"), /I2C/);
    device.connected = true;
    assert.equal(sim.evaluate("get(1)"), "6");
  });

  it("throws a callback's exception to the test, past the program's catch", () => {
    const { sim } = start({ ...I2C, read: sinon.stub().throws(new RangeError("mine")) });
    assert.throws(() => sim.evaluate("try { get(1); } catch (error) {}"), RangeError);
  });

  it("refuses a bad description by name", () => {
    const refused = (description, message) => assert.throws(() => fakes[0].create({ devices: [description] }), message);
    refused({}, /devices: device 1: expected \{ address/);
    refused({ ...I2C, address: 0xec }, /7 bits: 0xec may mean 0x76/);
    refused({ ...I2C, scl: undefined }, /scl must be a GPIO number/);
    refused({ ...I2C, scl: 4 }, /both on pin 4/);
    refused({ ...SPI, mosi: 77 }, /has no pin 77/);
    refused({ ...SPI, regs: {} }, /unknown option "regs"/);
    refused({ ...I2C, registers: { 1: 256 } }, /register 0x1 must be a whole number from -128 to 255/);
    refused({ ...I2C, registers: { 1: "96" } }, /may be decimal or hex/);
    refused({ ...I2C, registers: { id: 1 } }, /a register's number/);
    refused({ ...I2C, registers: { 1: "6" } }, /pairs of hex digits/);
  });
});
