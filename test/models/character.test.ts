import assert from "node:assert/strict";
import { asciiArt } from "../../host/sim/render";
import { Host, I2cHost, MS, ParallelHost, US } from "./hosts";
import { backpack, st7032, st7066, startSt7066 } from "./startups";

const lines = (host: Host) =>
  host.rows.map((row) =>
    row.startsWith("cgram") ? row : Buffer.from(row.replaceAll(" ", ""), "hex").toString("latin1").trimEnd(),
  );
const cell = (host: Host, rows = 8, timeNs?: number) =>
  asciiArt(host.panel.glass(timeNs))
    .split("\n")
    .slice(0, rows)
    .map((row) => row.slice(0, 5));
const F = ["#####", "#....", "#....", "####.", "#....", "#....", "#....", "....."];

for (const [title, start] of Object.entries({
  "ST7066U 8-bit": () => st7066(),
  "ST7066U 4-bit": () => st7066("4bit"),
  backpack: () => backpack(),
  ST7032I: () => st7032(),
})) {
  describe(`${title} instructions`, () => {
    it("writes both rows, and counts its bytes", () => {
      const host: Host = start();
      const before = host.panel.report().bytes;
      assert.deepEqual(lines(host.text("Hi").command(0xc2).text("there").finds()), ["Hi", "  there"]);
      assert.deepEqual(host.panel.report().bytes, { command: before.command + 1, data: 7 });
      host.has({ cursor: { col: 7, row: 1 }, address: 0x47 });
    });

    it("runs from the end of one line to the start of the other, both ways", () => {
      assert.deepEqual(lines(start().command(0xa7).text("ab").command(0xe7).text("cd").finds()), ["d", "b"]);
      assert.deepEqual(lines(start().command(0x04, 0x82).text("abc").has({ address: 0x67 })), ["cba", ""]);
    });

    it("shifts the display and the cursor, and comes home", () => {
      const host: Host = start().text("abc");
      assert.deepEqual(lines(host.command(0x18)), ["bc", ""]);
      assert.deepEqual(lines(host.command(0x1c, 0x1c, 0x10).text("X")), [" abX", ""]);
      assert.deepEqual(
        lines(
          host
            .command(0x02)
            .wait(2 * MS)
            .command(0x14, 0x07)
            .text("Y"),
        ),
        ["YX", ""],
      );
      host.finds();
    });

    it("clears to spaces and counts upwards again", () => {
      const host: Host = start()
        .text("abc")
        .command(0x04, 0x18, 0x01)
        .wait(2 * MS);
      assert.deepEqual(lines(host.text("xy").finds()), ["xy", ""]);
    });

    it("shows custom characters, with unwritten rows undefined", () => {
      const host: Host = start().command(0x48).data(0xff, 0x11).command(0x80).data(9, 0);
      assert.deepEqual(host.rows.slice(2), ["cgram 0: ?? ?? ?? ?? ?? ?? ?? ??", "cgram 1: 1f 11 ?? ?? ?? ?? ?? ??"]);
      assert.deepEqual(cell(host, 3), ["#####", "#...#", "?????"]);
    });

    it("draws the cursor and the blink", () => {
      const host: Host = start().text("F").command(0x80, 0x0e);
      assert.deepEqual(cell(host), [...F.slice(0, 7), "#####"]);
      assert.deepEqual(cell(host.command(0x0d)), Array(8).fill("#####"));
      assert.deepEqual(cell(host, 8, 500 * MS), F);
      assert.equal(host.command(0x08).panel.dump(), "off\n");
    });

    it("reports a write where there is no DDRAM", () => void start().command(0xb0).text("x").finds(["address"]));
  });
}

describe("ST7066U", () => {
  it("starts with undefined RAM, and warns of one-line mode", () => {
    const host = new ParallelHost("gfc1602g", { bus: "8bit" }).wait(40 * MS).command(0x0c);
    assert.deepEqual(host.finds([], ["duty"]).rows, [Array(16).fill("??").join(" "), Array(16).fill("20").join(" ")]);
  });

  for (const bus of ["4bit", "8bit"] as const) {
    it(`answers reads on ${bus}`, () => {
      const host = st7066(bus).text("Az").command(0x80);
      assert.deepEqual([host.read(true), host.read(true), host.read(false)], [0x41, 0x7a, 0x02]);
      assert.equal(host.command(0x40).data(0x15).command(0x40).read(true), 0x15);
      host.gap = 0;
      assert.equal(host.command(0xc5).read(false), 0x80 | 0x45);
      assert.equal(host.wait(37 * US).read(false), 0x45);
      assert.deepEqual(host.finds().instructions.at(-1)!.bytes, [0x45]);
      assert.equal(host.driven.DB7, "z");
    });
  }

  it("warns of a read straight after a write", () => {
    const host = st7066().text("A");
    host.read(true);
    host.finds([], ["unsafe"]);
  });

  it("reports a read against driven lines", () =>
    void st7066().present(false, 0xff).set("R/W", 1, US).pulses(1, 500, 0).finds(["contention"]));

  it("lets DB0 to DB3 float only for a 4-bit wiring's function sets", () => {
    new ParallelHost("gfc1602g")
      .wait(40 * MS)
      .cycle(false, 0x30)
      .finds()
      .wait(MS)
      .cycle(true, 0x40)
      .finds(["floating"]);
    st7066().present(false, 0x38).set("DB0", "z").pulses(1, 500, 0).finds(["floating"]);
  });

  it("comes back from every half-sent byte", () => {
    for (let half = 0; half < 32; half++) {
      const host = st7066("4bit").cycle(half > 15, half << 4);
      assert.deepEqual(lines(startSt7066(host).text("ok").finds()), ["ok", ""]);
    }
  });

  const alphabet = String.fromCharCode(...Array.from({ length: 40 }, (_, at) => 0x30 + at));
  const layouts = {
    "hd44780-8x2": ["01234567", "abcdefgh"],
    "hd44780-16x1": ["01234567abcdefgh"],
    "hd44780-16x4": ["0123456789:;<=>?", "abcdefghijklmnop", "@ABCDEFGHIJKLMNO", "qrstuvwxyz"],
    "hd44780-20x4": ["0123456789:;<=>?@ABC", "abcdefghijklmnopqrst", "DEFGHIJKLMNOPQRSTUVW", "uvwxyz"],
  };
  for (const [name, expected] of Object.entries(layouts)) {
    it(`lays out ${name}`, () =>
      assert.deepEqual(lines(st7066("4bit", name).text(`${alphabet}abcdefghijklmnopqrstuvwxyz`)), expected));
  }
});

describe("PCF8574 backpack", () => {
  it("answers only at its address, and says so", () => {
    const host = new I2cHost("pcf8574-20x4", { address: 0x3f });
    assert.equal(host.transfer(0), false);
    host.finds([], ["no-answer"]).address = 0x3f;
    assert.equal(host.transfer(0), true);
    host.finds();
  });

  it("switches the backlight", () => {
    const host = backpack().has({ backlight: true });
    host.transfer(0x00);
    assert.equal(host.has({ backlight: false }).panel.glass().backlight, false);
  });

  it("reads the address counter through the expander", () => {
    const host = backpack().command(0xc5);
    const half = () => host.transfer(0xfa, 0xfe) && host.receive();
    assert.deepEqual([half(), half()], [0x4e, 0x5e]);
    host.finds();
  });

  it("reports a read against low outputs", () => {
    const host = backpack().command(0xc5);
    host.transfer(0x0a, 0x0e);
    host.finds(["contention"]);
  });

  it("reports data that moves as E falls, unless a restart left the pulse open", () => {
    const hasty = backpack();
    hasty.transfer(0x49, 0x4d, 0x19);
    hasty.finds(["hold"]);
    const restarted = backpack();
    restarted.transfer(0x49, 0x4d);
    assert.deepEqual(lines(startSt7066(restarted).text("ok").finds()), ["ok", ""]);
  });
});

describe("ST7032I", () => {
  it("follows the continuation bit of its control bytes", () => {
    const host = st7032();
    host.transfer(0x80, 0xc1, 0xc0, 0x41, 0x80, 0x14, 0x40, 0x42, 0x43);
    assert.deepEqual(lines(host.finds()), ["", " A BC"]);
  });

  it("gives the data sheet's drive voltage, and warns outside the glass's range", () => {
    st7032().has({ driveVolts: 4.49, contrast: 32, followerRatioCode: 4, boosterOn: true, bias: 5 }).finds();
    st7032().command(0x39, 0x7f).has({ driveVolts: 5.48 }).finds([], ["drive-voltage"]);
    st7032().command(0x39, 0x52).has({ driveVolts: 0 }).finds([], ["drive-voltage"]);
    st7032().command(0x39, 0x1b).has({ bias: 4, oscillatorCode: 3 }).finds([], ["bias"]);
    st7032(5).finds([], ["drive-voltage", "rating"]);
    assert.equal(st7032().command(0x39, 0x64).panel.dump(), "off\n");
  });

  it("keeps icons apart from CGRAM", () => {
    const host = st7032().command(0x39, 0x5e, 0x41).data(0x11).finds();
    assert.deepEqual((host.state.icons as unknown[]).slice(0, 3), [null, 0x11, null]);
    assert.deepEqual([...host.panel.glass().icons!.subarray(4, 11)], [255, 1, 0, 0, 0, 1, 255]);
    assert.deepEqual(host.state.cgram, Array(64).fill(null));
  });

  it("doubles the height in one-line mode", () => {
    assert.deepEqual(
      cell(st7032().text("F").command(0x34).finds(), 16),
      F.flatMap((row) => [row, row]),
    );
  });

  it("has its own ROM", () => {
    assert.deepEqual(cell(st7066().data(0x10)), Array(8).fill("....."));
    assert.deepEqual(cell(st7032().data(0x10)), [
      "#####",
      "..#..",
      "..#..",
      "#...#",
      "##.##",
      "#.#.#",
      "#...#",
      ".....",
    ]);
  });

  it("refuses the test bit and double height on two lines", () => {
    for (const code of [0x3a, 0x3c]) st7032().command(code).finds(["reserved"]);
  });

  it("cannot be read", () => {
    const host = st7032();
    assert.equal(host.start().byte(0x7d), false);
    host.finds([], ["no-answer"]);
  });

  it("reports a line that is driven high against its acknowledge, or unknown", () => {
    const pushed = st7032();
    pushed.start().byte(0x7c, 1);
    pushed.finds(["contention"]);
    const unknown = st7032();
    unknown.start().clock("x");
    unknown.finds(["floating"]);
  });

  it("takes a board's reset at any bit of a transfer without blame", () => {
    for (let bits = 0; bits < 7; bits++) {
      for (const order of [
        ["SDA", "SCL"],
        ["SCL", "SDA"],
      ]) {
        const host = st7032();
        host.start().byte(0x7c);
        host.byte(0x40);
        for (let sent = 0; sent < bits; sent++) host.clock(0);
        host
          .set("SDA", bits % 2 ? 0 : "z", 100)
          .set(order[0], "z")
          .set(order[1], "z", MS);
        assert.deepEqual(lines(host.text("ok").finds()), ["ok", ""]);
      }
    }
  });
});
