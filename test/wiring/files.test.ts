import assert from "node:assert/strict";
import { boards } from "../../boards";
import { wiringJson } from "../../host/convert/wiring/text";
import { busNames, catalogue } from "../../modules/catalogue";
import { defaultWiring, parseWiring, resolveWiring } from "../../host/common/wiring";

const read = (json) => resolveWiring(json, "desk.json");
const spi = (pins, more) => ({ module: "gfg192065b", pins, ...more });

describe("wiring files", () => {
  it("takes symbols, aliases and pin numbers in any case, with or without slashes", () => {
    const [{ bus, board, pins }] = read({
      Module: "GFG128128DA",
      PINS: { cs: 17, "/reset": "GP21", 29: "d20", sclk: "18", SID: 19, c68: "vdd" },
    });
    assert.deepEqual([bus, board.name], ["spi4", "pico"]);
    assert.deepEqual(pins, {
      "/CS": 17,
      "/RESET": 21,
      RS: 20,
      DB6: 18,
      DB7: 19,
      PS: "GND",
      C68: "VDD",
      "E_/RD": "VDD",
      "RW_/WR": "VDD",
    });
  });

  it("ties the straps as the sheet's table does for each bus", () => {
    const straps = ["6800", 8080, "SPI4", "spi3"]
      .map((bus) => read({ module: "gfg128128da", bus })[0].pins)
      .map(({ PS, C68 }) => `${PS} ${C68}`);
    assert.deepEqual(straps, ["VDD VDD", "VDD GND", "GND VDD", "GND GND"]);
  });

  it("is 8-bit exactly where DB0 reaches the board", () => {
    const busOf = (pins, bus) => read({ module: "gfc1602g", pins, bus })[0].bus;
    assert.deepEqual(
      [busOf({ DB4: 1 }), busOf({ DB0: 0 }), busOf({ DB0: "GND" }), busOf({ 7: 3 }, "4bit")],
      ["4bit", "8bit", "4bit", "8bit"],
    );
  });

  it("keeps a miswired desk as it is", () => {
    assert.deepEqual(read(spi({ CS0: "VDD", SCK: 19, SDA: 19, RST: "GND" }))[0].pins, {
      CS0: "VDD",
      SCK: 19,
      SDA: 19,
      "/RST": "GND",
    });
  });

  it("follows the supply only where it is switched, and carries the options that the panel needs", () => {
    assert.deepEqual(read(spi({ VDD: "VDD", VSS: "GND", "A+": 5 }))[0].pins, { "/RST": "VDD" });
    const [{ pins, supplyVolts, address }] = read({
      module: "pcf8574-16x2",
      pins: { VCC: 22 },
      supply: 5,
      address: 63,
      backlight: 3,
    });
    assert.deepEqual([pins, supplyVolts, address], [{ VCC: 22 }, 5, 63]);
  });

  it("puts the panels of an array on one board, and lets them share pins", () => {
    const panels = read([spi({ CS0: "b3", SCK: "B13" }), spi({ CS0: "B4", SCK: "B13" }, { board: "espruino-pico" })]);
    assert.deepEqual(
      panels.map(({ board, pins }) => [board.name, pins.CS0, pins.SCK]),
      [
        ["espruino-pico", "B3", "B13"],
        ["espruino-pico", "B4", "B13"],
      ],
    );
  });

  it("reads back what `lcm wiring --json` writes, also with a byte-order mark and CRLF", () => {
    for (const wiring of catalogue.flatMap((module) =>
      boards.flatMap((board) => busNames(module).map((bus) => defaultWiring(module, board, bus))),
    )) {
      assert.deepEqual(parseWiring(`\ufeff${wiringJson(wiring).replaceAll("\n", "\r\n")}`, "desk.json"), [wiring]);
    }
  });

  const refusals = [
    [null, /expected an object/],
    [[], /lists 0 panels/],
    [Array(17).fill(spi({})), /1 to 16/],
    [{ pins: {} }, /"module" is missing/],
    [{ module: "gfg192" }, /unknown module "gfg192"; use one of gfc1602g/],
    [{ module: "gfg192065b", pin: {} }, /"pins" is missing \(found "pin"\)/],
    [spi({}, { board: "uno" }), /unknown board "uno"/],
    [spi({}, { bus: "i2c" }), /unknown gfg192065b bus "i2c"; use spi/],
    [spi([17]), /"pins" must be an object/],
    [spi({ MOSI: 19 }), /unknown gfg192065b pin "MOSI"; use one of CS0/],
    [spi({ SCK: 18, 4: 2 }), /both pin 4 \(SCK\)/],
    [spi({ SCK: 25 }), /SCK is on 25.*keeps for itself \(LED\)/],
    ...[30, -1, 1.5, "B6", "", null, true, [18]].map((value) => [spi({ SCK: value }), /SCK is on .*does not have/]),
    [spi({ VLCD: 3 }), /VLCD \(pin 12\) does not go to the board/],
    [spi({ VSS: "VDD" }), /must be on "GND"/],
    [spi({}, { supply: 33 }), /"supply" must be in volts/],
    [spi({}, { address: 0x7c }), /7-bit I2C address/],
    [[spi({}), spi({ X: 1 })], /desk.json, panel 2: unknown/],
    [[spi({}, { board: "pico" }), spi({}, { board: "pico2" })], /all panels must be on one/],
  ];
  for (const [json, message] of refusals) {
    it(`refuses ${JSON.stringify(json).slice(0, 70)}`, () => {
      assert.throws(() => read(json), { name: "InputError", message });
      assert.throws(() => read(json), { message: /^desk\.json[:,] [^\n]+$/ });
    });
  }

  it("names a file that is not JSON", () => {
    assert.throws(() => parseWiring('{"module": "gfc', "desk.json"), {
      name: "InputError",
      message: /^desk\.json: not valid JSON/,
    });
  });
});
