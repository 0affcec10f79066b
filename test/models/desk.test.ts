/** What happens around a panel: open pins, shared lines, a switched supply and faults. */
import assert from "node:assert/strict";
import { busNames, catalogue, findModule } from "../../modules/catalogue";
import { InputError } from "../../host/common/errors";
import { createPanel } from "../../host/sim/models";
import { Host, I2cHost, MS, ParallelHost, SpiHost, US } from "./hosts";
import * as startups from "./startups";

const { backpack, sbn1661, st7032, st7066, st7571, st7571Parallel, uc1604 } = startups;

describe("a new panel", () => {
  it("is off and has nothing to report, for every module and bus", () => {
    for (const module of catalogue) {
      for (const bus of busNames(module)) {
        const panel = createPanel(module, { bus });
        for (const [symbol, level] of Object.entries(module.buses[bus]!.signals)) panel.setPin(symbol, level, MS);
        const { violations, warnings, bytes } = panel.report();
        assert.deepEqual([panel.dump(), violations, warnings, bytes], ["off\n", [], [], { command: 0, data: 0 }]);
      }
    }
  });

  it("refuses a bus or a pin that the module lacks", () => {
    assert.throws(() => createPanel(findModule("gfa1602b")!, { bus: "spi" }), InputError);
    assert.throws(() => uc1604().set("MOSI", 1), /no pin MOSI/);
  });

  it("keeps 20 findings of a rule and counts the rest", () => {
    const { violations } = uc1604().command(0xb9).fill(100).panel.report();
    assert.equal(violations.length, 21);
    assert.match(violations[20].message, /^80 more/);
  });
});

describe("floating inputs", () => {
  it("count only when the chip samples them", () => {
    for (const pin of ["RS", "R/W", "DB3"]) {
      for (const level of ["z", "x"] as const)
        st7066().present(true, 0x41).set(pin, level, US).finds().pulses(1, 500, 0).finds(["floating"]);
    }
    for (const pin of ["CD", "/RST"]) uc1604().set(pin, "z").set("CS0", 0).finds().shift(0xe3).finds(["floating"]);
    uc1604().set("SDA", "z").set("CS0", 0, US).finds().set("SCK", 1).finds(["floating"]);
    uc1604().set("SCK", "x").finds().set("SCK", 0).set("CS0", 0).set("SCK", "x").finds(["floating"]);
    st7066().set("E", "x").finds(["floating"]);
  });

  it("include a select that floats while the clock runs", () => {
    uc1604().set("CS0", "z").shift(0).set("CS0", 1).finds(["floating"]);
    st7571Parallel("8080").set("/CS", "x").data(0).finds(["floating"]);
  });

  it("spare a select that the program has yet to take up", () => {
    new SpiHost("gfg192065b", {}, ["CS0"]).shift(0x55).finds(["floating"]).set("CS0", 1).finds();
    uc1604().set("CS0", "z").set("SCK", "z", MS).set("SCK", 0).shift(0x55).set("CS0", 1).finds();
  });

  it("include a clock or strobe that is wired to nothing", () => {
    const host = new ParallelHost("gfe122032i", {}, ["CS2"]);
    host.finds().fill(8).finds(["floating"]);
  });

  it("are no edge: a restart in mid-pulse latches nothing", () => {
    const host = st7066()
      .present(true, 0x41)
      .set("E", 1, 100)
      .set("RS", "z")
      .set("DB0", "z")
      .set("E", "z", MS)
      .set("E", 0)
      .finds();
    assert.equal(host.panel.report().bytes.data, 0);
  });
});

describe("a shared SPI bus", () => {
  it("may run at any speed while the panel is deselected", () => {
    for (const host of [uc1604(), st7571(), st7571("spi3")])
      host.shift(0xae, 8, 5).shift(0xae, 8, 5).has({ displayOn: true }).finds();
  });

  it("loses a partial byte when the select rises", () =>
    void uc1604().set("CS0", 0).shift(0xff, 3).set("CS0", 1, US).command(0xa7).has({ inverse: true }).finds());

  it("works in mode 3", () => {
    const host = uc1604()
      .set("SCK", 1, US)
      .set("CS0", 0, US)
      .set("SCK", 0)
      .shift(0xa7, 7)
      .set("SDA", 1, US)
      .set("SCK", 1, US)
      .set("CS0", 1);
    host.has({ inverse: true }).finds();
  });

  it("keeps a two-byte command open across selections, until a NOP ends it", () => {
    startups
      .startUc1604(uc1604().command(0x81).has({ awaitingArgument: true }))
      .has({ contrast: 151 })
      .finds();
  });
});

describe("the reset pin", () => {
  it("blocks bytes while it is low", () => {
    for (const host of [
      uc1604().set("/RST", 0),
      st7571().set("/RESET", 0),
      sbn1661().set("RST", 0),
      st7032().set("RST", 0),
    ]) {
      assert.equal(host.command(0xaf).finds(["reset"]).panel.dump(), "off\n");
    }
  });
});

describe("a switched supply", () => {
  it("loses the state, and counts the power-up wait from its rise", () => {
    const cut = () =>
      uc1604()
        .data(1)
        .set("CS0", 0)
        .set("SDA", 0)
        .set("CD", 0)
        .set("VDD", 0, 100 * MS)
        .has({ on: false })
        .set("VDD", 1)
        .set("CS0", 1);
    cut()
      .wait(5 * MS)
      .command(0xe3)
      .finds(["power-up"]);
    assert.match(startups.startUc1604(cut()).finds().panel.dump(), /^[?\n]+$/);
  });

  it("reports a pin that stays or goes high without it", () => {
    uc1604().set("VDD", 0, US).set("CS0", 0).finds(["back-power"]);
    st7066().present(false, 0).set("VDD", "z", MS).finds().set("RS", 1).finds(["back-power"]);
    st7032().set("VDD", 0, MS).finds().set("SCL", 1).finds(["back-power"]);
  });

  it("allows pins to fall with it at the same instant", () =>
    void uc1604()
      .set("VDD", 0)
      .set("CS0", 0)
      .set("SDA", 0, 10 * MS)
      .set("VDD", 1)
      .finds());

  it("must stay down for 10 ms on the UC1604, and 1 ms on the ST7066U", () => {
    const cycle = (host, offNs, level = 0) =>
      host
        .wait(50 * MS)
        .set("VDD", level, offNs)
        .set("VDD", 1);
    const unfed = () => uc1604().set("CS0", 0).set("SCK", 0).set("SDA", 0).set("/RST", 0);
    cycle(unfed(), 10 * MS - US).finds(["power-off"]);
    cycle(unfed(), 10 * MS).finds();
    cycle(unfed(), MS, "z").finds();
    cycle(st7066().present(false, 0), MS - US).finds(["power-off"]);
    cycle(st7066().present(false, 0), MS).finds();
  });
});

describe("faults", () => {
  const characters = (host: Host) => host.command(0x40).fill(8, 0x15).command(0x80).data(0, 0x41);
  const cases: Record<string, [() => Host, (host: never) => Host, (host: Host) => Host]> = {
    "ST7066U 4-bit": [() => st7066("4bit"), startups.startSt7066, characters],
    "ST7066U 8-bit": [() => st7066(), startups.startSt7066, characters],
    backpack: [() => backpack(), startups.startSt7066, characters],
    ST7032I: [() => st7032(), startups.startSt7032, characters],
    ST7571: [() => st7571("spi3"), startups.startSt7571, (host) => host.command(0xb0, 0x10, 0x00).fill(32, 0x5a)],
    UC1604C: [() => uc1604(), startups.startUc1604, (host) => host.command(0xb0, 0x10, 0x00).fill(16, 0x5a)],
    SBN1661G: [() => sbn1661(), startups.startSbn1661, (host) => host.command(0xb8, 0).fill(16, 0x5a)],
  };
  const corner = (host: Host) =>
    host.rows.slice(0, 8).map((row) => (host.panel.module.glass.kind === "graphic" ? row.slice(0, 16) : row));

  for (const [title, [create, start, draw]] of Object.entries(cases)) {
    for (const fault of ["noise", "corrupt", "brownout"] as const) {
      it(`${title}: ${fault} does harm, is not blamed on the program, and can be undone`, () => {
        const host = draw(create());
        const picture = corner(host);
        let harmed = 0;
        for (let seed = 0; seed < 40; seed++) {
          const before = [host.state, host.panel.dump()];
          const { bytes } = host.panel.report();
          host.panel.inject(fault, host.now, seed);
          assert.deepEqual(host.panel.report().bytes, bytes);
          if (JSON.stringify(before) !== JSON.stringify([host.state, host.panel.dump()])) harmed++;
          draw(host).wait(100 * MS);
          assert.deepEqual(corner(draw(start(host as never)).finds()), picture);
        }
        assert.ok(harmed > 30, `only ${harmed} of 40 faults changed anything`);
      });
    }
  }

  it("repeat with their seed", () => {
    const after = (seed: number) => {
      const host = uc1604();
      host.panel.inject("corrupt", host.now, seed);
      return host.panel.dump();
    };
    assert.equal(after(1), after(1));
    assert.notEqual(after(1), after(2));
  });

  it("excuse nothing once the chip has been started again", () => {
    const host = uc1604();
    host.panel.inject("noise", host.now, 1);
    startups.startUc1604(host).command(0x30, 0, 0x81, 0).finds(["reserved"], ["drive-voltage"]);
  });

  it("hold the busy flag until the panel is plugged in again", () => {
    for (const host of [st7066(), Object.assign(sbn1661(), { strobes: ["CS1"] })]) {
      host.panel.inject("stuck-busy", host.now, 0);
      assert.equal(host.wait(1000 * MS).read(false) & 0x80, 0x80);
      host.panel.inject("plug", host.now, 0);
      assert.equal(host.read(false) & 0x80, 0);
    }
  });

  it("leave an unplugged panel deaf and silent", () => {
    const host = st7032();
    host.panel.inject("unplug", host.now, 0);
    assert.equal(host.transfer(0x40, 0x41), false);
    host.panel.inject("plug", host.now, 0);
    assert.equal(host.transfer(0x40, 0x42), true);
    assert.equal(host.finds().rows[0].slice(0, 5), "42 20");
  });
});

describe("a recording", () => {
  it("may show the busy flag clear early", () => {
    const host = startups.startSt7066(new ParallelHost("gfc1602g", { bus: "8bit", recorded: true }));
    host.gap = 0;
    host.text("A").present(false, 0x01).set("R/W", 1, US).pulses(1, 500, US).set("R/W", 0).text("B").finds();
    assert.equal(host.text("C").finds(["busy"]).rows[0].slice(0, 8), "41 42 43");
  });

  it("may show that the real panel never acknowledged", () => {
    const host = new I2cHost("gfa1602b", { recorded: true }).wait(MS);
    host.start().byte(0x7c, 1);
    host.finds([], ["no-answer"]);
  });
});
