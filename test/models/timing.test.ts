/** Every limit in the sheets' timing tables: met exactly there is no finding, and 1 ns less breaks that rule alone. */
import assert from "node:assert/strict";
import { Host, I2cHost, MS, ParallelHost, SpiHost, US } from "./hosts";
import { backpack, sbn1661, st7032, st7066, st7571, st7571Parallel, uc1604 } from "./startups";

function limit(title: string, rule: string, limitNs: number, run: (ns: number) => Host) {
  it(`${title} needs ${limitNs} ns`, () => {
    run(limitNs).finds();
    run(limitNs - 1).finds([rule]);
  });
}

const RULES: Record<string, string> = { pulse: "pulse", high: "pulse", low: "pulse", busFree: "setup" };

function limits(table: Record<string, number>, run: (timing: Record<string, number>) => Host) {
  for (const [name, ns] of Object.entries(table))
    limit(name, RULES[name] ?? (name.endsWith("Setup") ? "setup" : "hold"), ns, (value) => run({ [name]: value }));
}

function afterRead<H extends ParallelHost | SpiHost>(host: H, read: (host: H) => unknown) {
  read(host);
  return host;
}

describe("ST7066U timing", () => {
  limits({ pulse: 460, addressSetup: 0, addressHold: 10, dataSetup: 80, dataHold: 10 }, (timing) =>
    st7066().cycle(true, 0x41, timing),
  );
  limit("a cycle", "cycle", 1200, (ns) =>
    st7066("4bit")
      .present(true, 0x40)
      .pulses(2, 500, ns - 500),
  );
  limit("a read pulse", "pulse", 480, (ns) => afterRead(st7066(), (host) => host.read(false, ns)));
  limit("a write", "busy", 37 * US, (ns) =>
    st7066()
      .present(true, 0x41)
      .pulses(2, 500, ns - 500),
  );
  for (const code of [0x01, 0x02])
    limit(`instruction ${code}`, "busy", 1.52 * MS, (ns) =>
      st7066()
        .present(false, code)
        .pulses(2, 500, ns - 500),
    );
  limit("power-up", "power-up", 40 * MS, (ns) =>
    new ParallelHost("gfc1602g")
      .present(false, 0x30)
      .wait(ns - US - 500)
      .pulses(1, 500, 0),
  );
});

describe("SBN1661G timing", () => {
  const one = () => Object.assign(sbn1661(), { strobes: ["CS2"] });
  limits({ pulse: 80, addressSetup: 20, addressHold: 10, dataSetup: 80, dataHold: 10 }, (timing) =>
    one().cycle(true, 0x55, timing),
  );
  limit("a cycle", "cycle", 1000, (ns) =>
    one()
      .present(true, 0)
      .pulses(2, 100, ns - 100),
  );
  limit("a read pulse", "pulse", 100, (ns) => afterRead(one(), (host) => host.read(false, ns)));
});

for (const bus of ["8080", "6800"] as const) {
  describe(`ST7571 ${bus} timing`, () => {
    limits({ pulse: 250, addressSetup: 0, addressHold: 0, dataSetup: 80, dataHold: 30 }, (timing) =>
      st7571Parallel(bus).cycle(true, 0x05, timing),
    );
    limit("the time between pulses", "pulse", 250, (ns) => st7571Parallel(bus).present(true, 0).pulses(2, 400, ns));
    it("needs a cycle of 500 ns", () => {
      st7571Parallel(bus).present(true, 0).pulses(2, 250, 250).finds();
      st7571Parallel(bus).present(true, 0).pulses(2, 250, 249).finds(["cycle", "pulse"]);
    });
    limit("the overlap of /CS and the strobe", "pulse", 250, (ns) => {
      const host = st7571Parallel(bus).set("/CS", 1).present(true, 0);
      return host
        .set(host.strobes[0], bus === "8080" ? 0 : 1, US)
        .set("/CS", 0, ns)
        .set("/CS", 1);
    });
  });
}

describe("ST7571 serial timing", () => {
  const common = { high: 80, low: 80, dataSetup: 60, dataHold: 30, selectSetup: 40, selectHold: 100 };
  limits({ ...common, addressSetup: 60, addressHold: 30 }, (timing) => st7571().frame(true, 0xff, timing));
  limits(common, (timing) => st7571("spi3").frame(false, 0xe3, timing));
  limit("a cycle", "cycle", 200, (ns) => st7571().frame(true, 0x55, { high: 100, low: ns - 100 }));
  limit("the reset pulse", "pulse", 1500, (ns) => st7571().set("/RESET", 0, ns).set("/RESET", 1));
  limit("the time after reset", "power-up", 1500, (ns) =>
    st7571()
      .set("/RESET", 0, MS)
      .set("/RESET", 1, ns - 1500)
      .set("/CS", 0)
      .shift(0xe3, 8, 100),
  );
});

describe("UC1604C timing", () => {
  const shared = { addressSetup: 5, addressHold: 10, dataHold: 10 };
  const variants = [
    {
      volts: 3.3,
      cycle: 70,
      read: [190, 80],
      table: { high: 20, low: 20, dataSetup: 20, selectSetup: 5, selectHold: 5, ...shared },
    },
    {
      volts: 2.4,
      cycle: 110,
      read: [230, 100],
      table: { high: 40, low: 40, dataSetup: 24, selectSetup: 10, selectHold: 10, ...shared },
    },
  ];
  for (const { volts, cycle, read, table } of variants) {
    describe(`at ${volts} V`, () => {
      const host = () => uc1604("gfg192065b", volts);
      limits(table, (timing) => host().frame(true, 0xff, timing));
      limit("a cycle", "cycle", cycle, (ns) =>
        host().frame(true, 0x55, { high: 45, low: ns - 45, dataSetup: 24, dataHold: 10 }),
      );
      limit("a read cycle", "cycle", read[0], (ns) =>
        afterRead(host(), (spi) => spi.read(0xfe, 2, { high: 100, low: ns - 100 })),
      );
      limit("a read's high time", "pulse", read[1], (ns) =>
        afterRead(host(), (spi) => spi.read(0xfe, 2, { high: ns })),
      );
      limit("a read's low time", "pulse", read[1], (ns) => afterRead(host(), (spi) => spi.read(0xfe, 2, { low: ns })));
    });
  }
  const nopEndingIn = (host: SpiHost, ns: number) =>
    host
      .wait(ns - 1500)
      .set("CS0", 0)
      .shift(0xe3, 8, 100);
  limit("the reset pulse", "pulse", 3 * US, (ns) => uc1604().set("/RST", 0, ns).set("/RST", 1));
  limit("the time after reset", "power-up", 6 * MS, (ns) =>
    nopEndingIn(uc1604().set("/RST", 0, MS).set("/RST", 1), ns),
  );
  limit("power-up", "power-up", 6 * MS, (ns) => nopEndingIn(new SpiHost("gfg192065b"), ns));
});

const I2C_CHIPS = [
  {
    title: "ST7032I",
    start: () => st7032(),
    cycle: 2500,
    table: { low: 1300, high: 600, dataSetup: 180, startSetup: 600, startHold: 600, stopSetup: 600, busFree: 1300 },
  },
  {
    title: "PCF8574",
    start: () => backpack(),
    cycle: 10000,
    table: { low: 4700, high: 4000, dataSetup: 250, startSetup: 4700, startHold: 4000, stopSetup: 4000, busFree: 4700 },
  },
];

for (const { title, start, cycle, table } of I2C_CHIPS) {
  describe(`${title} timing`, () => {
    const run = (timing: Record<string, number>) => {
      const host = start();
      Object.assign(host.timing, timing);
      host.start().byte(host.address << 1);
      host.repeatedStart().byte(host.address << 1);
      host.stop().transfer(0x00);
      return host;
    };
    limits(table, run);
    limit("a cycle", "cycle", cycle, (ns) => run({ high: table.high, low: ns - table.high }));

    it("leaves another chip's faster transfers alone", () => {
      const host = start();
      Object.assign(host.timing, { low: 500, high: 400, dataSetup: 100, startHold: 300, stopSetup: 300 });
      host.address = 0x68;
      assert.equal(host.transfer(1, 2), false);
      host.finds();
    });
  });
}

describe("ST7032I waits", () => {
  const twoBytes = (control: number, byte: number, ns: number) => {
    const host = st7032();
    Object.assign(host.timing, { low: 1500, high: 1000 });
    host.start().byte(0x7c);
    host.byte(control);
    host.byte(byte);
    host.wait(ns - 9 * 2500).byte(byte);
    return host.stop();
  };
  limit("a write", "busy", 26.3 * US, (ns) => twoBytes(0x40, 0x41, ns));
  limit("a clear", "busy", 1.08 * MS, (ns) => twoBytes(0x00, 0x01, ns));
  limit("the reset pulse", "pulse", 100 * US, (ns) => st7032().set("RST", 0, ns).set("RST", 1));

  it("cannot take data back to back at 400 kHz", () => {
    assert.equal(
      twoBytes(0x40, 0x41, 22.5 * US)
        .finds(["busy"])
        .rows[0].slice(0, 5),
      "41 20",
    );
  });

  it("needs 40 ms after power-up and 200 ms for the follower", () => {
    new I2cHost("gfa1602b")
      .wait(39 * MS)
      .command(0x38)
      .finds(["power-up"]);
    new I2cHost("gfa1602b")
      .wait(40 * MS)
      .command(0x39, 0x56, 0x6c)
      .wait(199 * MS)
      .command(0x0c)
      .finds(["power-up"]);
  });
});
