import assert from "node:assert/strict";
import { Host, MS, SpiHost, US } from "./hosts";
import { sbn1661, st7571, st7571Parallel, uc1604 } from "./startups";

/** Every driven dot, as "x,y", with its level where that is above 1. */
function dots(host: Host) {
  return host.rows.flatMap((row, y) =>
    [...row].flatMap((dot, x) => ("0?".includes(dot) ? [] : `${x},${y}${dot === "1" ? "" : `=${dot}`}`)),
  );
}

function names(host: Host, count: number) {
  return host.instructions.slice(-count).map(({ name, bytes }) => [name, ...bytes]);
}

describe("ST7571", () => {
  const hosts = {
    spi4: () => st7571(),
    spi3: () => st7571("spi3"),
    8080: () => st7571Parallel("8080"),
    6800: () => st7571Parallel("6800"),
  };
  for (const [bus, start] of Object.entries(hosts)) {
    it(`takes two bytes for each gray column on ${bus}`, () => {
      const host: Host = start().command(0xb1, 0x11, 0x02).data(0b1100, 0b1010).finds();
      assert.deepEqual(dots(host.has({ bus, column: 19, driveVolts: 12.48 })), ["18,9", "18,10=2", "18,11=3"]);
      assert.equal(host.rows[8].slice(17, 20), "?0?");
    });
  }

  it("takes one byte for each column in black and white mode", () => {
    assert.deepEqual(dots(st7571().command(0x7b, 0x11, 0x00).data(1, 2).finds()), ["0,0=3", "1,1=3"]);
  });

  it("scrolls, mirrors and moves its window", () => {
    const after = (...commands: number[]) =>
      dots(
        st7571()
          .command(0xb2, 0x05)
          .data(0, 1)
          .command(...commands)
          .finds(),
      );
    assert.deepEqual(after(0x40, 20), ["5,124"]);
    assert.deepEqual(after(0xc0), ["5,111"]);
    assert.deepEqual(after(0xa1), ["122,16"]);
    assert.deepEqual(after(0x48, 17, 0x44, 30), ["5,46"]);
    assert.deepEqual(after(0x48, 16), []);
  });

  it("inverts levels, and lets all-on win", () => {
    const host = st7571().data(0b1100, 0b1010).command(0xa7);
    assert.equal(
      host.rows
        .slice(0, 4)
        .map((row) => row.slice(0, 2))
        .join(" "),
      "3? 2? 1? 0?",
    );
    assert.match(host.command(0xa5).panel.dump(), /^(3{128}\n){128}$/);
  });

  it("shows 128×96 glass from COM 32, as u8g2 sets it", () => {
    const host = st7571("spi4", "st7571-128x96").command(0x44, 0x20, 0x48, 0x61).data(0, 1).command(0xbb).data(0, 0x80);
    assert.deepEqual(dots(host.finds()), ["0,0", "1,95"]);
    st7571("spi4", "st7571-128x96").finds([], ["duty"]);
  });

  it("sets its other registers", () => {
    const host = st7571().command(0x38, 0xb8, 0x4c, 5, 0xfd, 0x19, 0x24, 0x00, 0xa3).data(1, 0).finds();
    host.has({
      frameRateCode: 11,
      boosterEfficiency: 2,
      inversionLines: 7,
      darkGray: 9,
      lightGray: 4,
      page: 16,
      iconsOn: true,
    });
    assert.equal(host.panel.glass().icons![0], 2);
    assert.deepEqual(dots(host.command(0xe4).has({ inversionLines: 0 })), []);
    assert.deepEqual(names(host.command(0x81, 44), 1), [["Set contrast", 0x81, 44]]);
    host.command(0xe2).has({ contrast: 32, regulatorRatioCode: 0, page: 0, bias: 12, mirrorY: true, displayOn: true });
  });

  it("is off in power-save and without any one power circuit", () => {
    for (const code of [0xa9, 0xae, 0x2e, 0x2d, 0x2b]) assert.equal(st7571().command(code).panel.dump(), "off\n");
    for (const code of [0xa8, 0xe1]) st7571().command(0xa9, code).has({ on: true });
  });

  it("ends announced data with its count, or when /CS rises", () => {
    const host = st7571("spi3").set("/CS", 0);
    for (const byte of [0xe8, 1, 0xae, 0xae, 0xa7, 0xe8, 9, 0xae]) host.shift(byte);
    host.set("/CS", 1, US).command(0xa5).has({ displayOn: true, inverse: true, allPixelsOn: true }).finds();
    assert.equal(host.panel.report().bytes.data, 3);
  });

  it("warns where data relies on the page after column 127", () => {
    st7571().fill(256).command(0xb1).fill(2).finds();
    st7571().fill(257).finds([], ["unsafe"]);
  });

  it("reports reserved codes, EEPROM commands and strays in an extension set", () => {
    for (const codes of [[0xe0], [0xee], [0xf0], [0xfc], [0xff], [0xd1], [0xfd, 0xaf], [0x7b, 0xe3]])
      st7571()
        .command(...codes)
        .finds(["reserved"]);
    assert.deepEqual(names(st7571().command(0xd1, 0x4a), 1), [["Enable erase mode", 0x4a]]);
    st7571().command(0xfd, 0x51).has({ vopOffset: 1 }).finds([], ["unsafe"]);
    st7571().command(0x71).finds([], ["unknown-command"]);
    st7571().command(0x48, 15).has({ duty: 128 }).finds([], ["duty"]);
  });

  it("needs a pin reset, and its power in steps after the oscillator", () => {
    new SpiHost("gfg128128da").wait(MS).command(0xe2).finds(["power-up"]);
    st7571().command(0x28, 0x2f).finds([], ["power-sequence"]);
    st7571().set("/RESET", 0, MS).set("/RESET", 1, MS).command(0x2c).finds([], ["power-sequence"]);
  });

  it("cannot be read", () => {
    st7571Parallel("8080").set("E_/RD", 0).finds(["reserved"]);
    st7571Parallel("6800").set("RW_/WR", 1, US).pulses(1, 500, 0).finds(["reserved"]);
  });

  it("follows its straps rather than the option", () => void st7571("spi4").set("PS", 1).has({ bus: "6800" }));
});

describe("UC1604C", () => {
  it("puts row 65 in page 8, out of reach of scrolling and MY", () => {
    const host = uc1604().command(0xb8, 0x03).data(0xff).command(0xb0, 0x00).data(0x04);
    assert.deepEqual(dots(host), ["0,2", "3,64"]);
    assert.deepEqual(dots(host.command(0x43)), ["0,63", "3,64"]);
    assert.deepEqual(dots(host.command(0x40, 0xc0).finds()), ["0,61", "3,64"]);
    assert.equal(uc1604("uc1604-192x64").rows.length, 64);
  });

  it("applies MX as data is written", () =>
    assert.deepEqual(dots(uc1604().data(1).command(0xc6).data(1)), ["0,0", "190,0"]));

  it("advances its address as the control register says", () => {
    const after = (control: number, page: number) =>
      dots(
        uc1604()
          .command(control, 0xb0 + page, 0x1b, 0x0f)
          .data(1, 2)
          .finds(),
      );
    assert.deepEqual(after(0x89, 1), ["191,8", "0,17"]);
    assert.deepEqual(after(0x88, 1), ["191,9"]);
    assert.deepEqual(after(0x8d, 1), ["0,1", "191,8"]);
    assert.deepEqual(after(0x8b, 1), ["191,8", "191,17"]);
    assert.deepEqual(after(0x8a, 7), ["191,57"]);
  });

  it("warns where data runs on from page 7 or 8", () => {
    for (const page of [0xb7, 0xb8]) uc1604().command(page).fill(192).finds().fill(1).finds([], ["unsafe"]);
  });

  it("reports data outside its RAM", () => {
    for (const code of [0xb9, 0x1c]) uc1604().command(code).finds().data(1).finds(["address"]);
  });

  it("scans only the COM lines of a partial display", () => {
    const host = uc1604("uc1604-192x64").command(0xa5, 0xf2, 4, 0xf3, 13, 0x85).finds();
    assert.equal(host.rows.map((row) => row[0]).join(""), `${"0".repeat(50)}${"1".repeat(10)}0000`);
    host.command(0xf3, 12).finds([], ["duty"]);
    uc1604().command(0xf1, 31).finds([], ["duty"]);
  });

  it("keeps all but the address registers through a software reset", () => {
    const host = uc1604().command(0x26, 0xa3, 0xa7, 0x45, 0x88, 0xb3, 0x07, 0xe2);
    const kept = {
      temperatureCompensation: -0.1,
      frameRate: 168,
      inverse: true,
      startLine: 5,
      contrast: 151,
      driveVolts: 9.99,
      displayOn: true,
    };
    host.has({ ...kept, wrapAround: true, page: 0, column: 0 }).set("/RST", 0);
    host.has({
      temperatureCompensation: 0,
      frameRate: 95,
      inverse: false,
      startLine: 0,
      contrast: 0x49,
      displayOn: false,
    });
  });

  it("sends its status, and its RAM after a dummy byte", () => {
    const host = uc1604().command(0xb2).data(0x12, 0x34, 0x56).command(0x00);
    const [dummy, ...bytes] = host.read(0xff, 4);
    assert.deepEqual(bytes, [0x12, 0x34, 0x56]);
    assert.notEqual(dummy, 0x12);
    assert.deepEqual(host.read(0xfe, 2), [0b00111000, 0]);
    assert.equal(host.finds().driven.SDA, "z");
    host.read(0xfe, 1, { release: false });
    host.finds(["contention"]);
  });

  it("reports factory commands and swallows their argument", () => {
    for (const code of [0x30, 0x33, 0xe4, 0xe7, 0xf4, 0xf5, 0xf6, 0xf7, 0xf8, 0xf9])
      uc1604().command(code, 0xae).has({ displayOn: true }).finds(["reserved"]);
    uc1604().command(0xd0).finds([], ["unknown-command"]);
  });

  it("is off without its pump", () => assert.equal(uc1604().command(0x2a).panel.dump(), "off\n"));

  it("warns of the drive that the glass really got", () => {
    uc1604()
      .command(0xae, 0x81, 255, 0xe8)
      .wait(1000 * MS)
      .command(0x81, 151, 0xeb, 0xaf)
      .finds();
    uc1604()
      .command(0x81, 100)
      .wait(79 * MS)
      .command(0x81, 151)
      .finds();
    uc1604()
      .command(0x81, 100)
      .wait(40 * MS)
      .command(0xb0)
      .wait(40 * MS)
      .command(0xae)
      .finds([], ["drive-voltage"]);
    uc1604().command(0xea).has({ driveVolts: 8.89 }).finds([], ["bias", "drive-voltage"]);
    uc1604().command(0x81, 233, 0x81, 151).finds().command(0x81, 234, 0x81, 151).finds([], ["rating"]);
  });
});

describe("SBN1661G pair", () => {
  const on = (strobe: string) => Object.assign(sbn1661(), { strobes: [strobe] });

  it("gives each chip 61 columns", () => {
    assert.deepEqual(dots(sbn1661().command(0xb9, 60).data(1, 1).finds()), ["60,8", "121,8"]);
    assert.deepEqual(dots(on("CS2").command(0xb8, 0).data(2)), ["61,1"]);
  });

  it("shows columns 79 to 19 when reversed, and scrolls", () => {
    assert.deepEqual(dots(on("CS1").command(0xb8, 18).data(1, 1).command(79).data(1).command(0xa1, 0xc2).finds()), [
      "0,30",
      "60,30",
    ]);
  });

  it("reports each chip's registers, and the shared ones once", () => {
    const host = on("CS1").command(0xc3).has({ startLine: null, duty: 32 });
    assert.deepEqual(
      (host.state.chips as { startLine: number }[]).map(({ startLine }) => startLine),
      [3, 0],
    );
    assert.deepEqual(names(host, 1), [["CS1: Set display start line", 0xc3]]);
  });

  it("answers status and data reads, with a dummy read", () => {
    const host = on("CS1").command(0xb8, 5).data(0x12, 0x34).command(5);
    assert.notEqual(host.read(true), 0x12);
    assert.deepEqual([host.read(true), host.read(true), host.read(false)], [0x12, 0x34, 0x00]);
    assert.equal(host.command(0xa1, 0xae).read(false), 0x60);
    host.finds();
  });

  it("holds the column during read-modify-write, and returns to it", () => {
    const host = on("CS1").command(0xb8, 5).data(1).command(5, 0xe0);
    host.read(true);
    assert.deepEqual(
      dots(
        host
          .data(host.read(true) | 2)
          .command(0xee)
          .finds(),
      ),
      ["5,0", "5,1"],
    );
    assert.equal((host.state.chips as { column: number }[])[0].column, 5);
  });

  it("reports both chips in one read", () =>
    void sbn1661().set("R/W", 1, US).set("CS1", 1).set("CS2", 1).finds(["contention"]));

  it("reports undefined codes, and warns of the wrap, the duty and static drive", () => {
    for (const code of [0x50, 0x7f, 0x81, 0xff]) sbn1661().command(code).finds(["reserved"]);
    sbn1661().command(79).data(0).finds().data(0).finds([], ["unsafe"]);
    sbn1661().command(0xa8).finds([], ["duty"]);
    sbn1661().command(0xa5).has({ on: false }).finds([], ["unsafe"]).command(0xae).finds();
  });
});
