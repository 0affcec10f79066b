import assert from "node:assert/strict";
import { join } from "node:path";
import type { Panel } from "../../host/sim/panel";
import {
  FourBit,
  from,
  replay,
  replayed,
  replayFile,
  rowsOf,
  SPI_PAGE,
  spiPages,
  toVcd,
  trace,
  type Timeline,
} from "./captures";

const POWERED = { alreadyPowered: true };
const CAPTURES = process.env.LCM_CAPTURES;
const rules = (panel: Panel) =>
  [panel.report().violations, panel.report().warnings].map((list) => [...new Set(list.map(({ rule }) => rule))]);
const characters = (timeline: Timeline, options = {}) =>
  replay("gfc1602g", toVcd(timeline), { ...POWERED, ...options });
const corner = (panel: Panel, top: number) =>
  panel
    .dump()
    .split("\n")
    .slice(top, top + 8)
    .map((row) => row.slice(0, 4));

(CAPTURES ? describe : describe.skip)("captures of physical panels (set LCM_CAPTURES)", () => {
  const codes = (first: number) => String.fromCharCode(...Array.from({ length: 16 }, (_, index) => first + index));
  const GLASS = {
    blink: /^hello, world!\n$/,
    cursor: /^hello, world!\n$/,
    power: /^off$/,
    scroll: /^d!\n$/,
    shiftcursor: /^Hello, World\?\n$/,
    textdirection: /^abcdefghijklyz\n$/,
    customcharacter: /^I \p{Cc} Arduino! \p{Cc}\n +\p{Cc}$/u,
    font: new RegExp(`^${codes(0xf0)}\n${codes(0)}$`),
    test_204: /^0123456789.{10}(\n.{20}){3}$/,
    "reset-init-hello": /^Hello LCD\n..unter 0x0$/,
  };
  for (const [name, glass] of Object.entries(GLASS)) {
    it(`${name} shows its text with no violation, from the session and from its export`, async () => {
      for (const kind of ["sr", "vcd"]) {
        const module = name === "test_204" ? "hd44780-20x4" : "gfc1602g";
        const { panel } = await replayFile(module, join(CAPTURES, `${name}.${kind}`), POWERED);
        assert.match(rowsOf(panel.dump()).join("\n"), glass);
        assert.deepEqual(panel.report().violations, []);
      }
    });
  }
});

describe("what the pins do at boot", () => {
  const noisy = (pulses: number) => {
    const host = new FourBit();
    for (let count = 0; count < pulses; count++)
      host.set({ E: 1, RS: count & 1 }, 50).set({ E: 0, DB7: count & 1 }, 50);
    return host.set({}, 2e6);
  };

  it("is one warning if a start-up follows", () => {
    for (const pulses of [1, 2, 100]) {
      const panel = characters(noisy(pulses).startUp().send("ok").timeline);
      assert.deepEqual(
        [rowsOf(panel.dump()), rules(panel)],
        [
          ["ok", ""],
          [[], ["boot"]],
        ],
      );
    }
  });

  it("is a violation if none does", () => {
    assert.ok(rules(characters(noisy(3).send(0x80, "no").timeline))[0].includes("pulse"));
  });

  it("does not excuse the start-up itself, or what follows, even before a second start-up", () => {
    const hasty = noisy(100).startUp();
    hasty.afterByteNs = 5e3;
    hasty.send("fast").set({}, 2e6).afterByteNs = 100e3;
    assert.deepEqual(rules(characters(hasty.startUp().timeline))[0], ["busy"]);
    const narrow = noisy(100);
    narrow.pulseNs = 100;
    narrow.nibble(0, 3, 5e6).pulseNs = 1000;
    assert.deepEqual(rules(characters(narrow.startUp().timeline))[0], ["pulse"]);
    assert.deepEqual(rules(characters(noisy(1).startUp().timeline, { alreadyPowered: false }))[0], ["power-up"]);
  });

  it("may leave E high until the first function set", () => {
    const host = new FourBit().set({ RS: 1, E: 1 }, 50e6).set({ RS: 0, DB4: 1, DB5: 1 }, 1e6).set({ E: 0 }, 5e6);
    for (const value of [3, 3, 2]) host.nibble(0, value, 5e6);
    const panel = characters(host.send(0x28, 0x0c, 0x01, "ok").timeline);
    assert.deepEqual(
      [rowsOf(panel.dump()), rules(panel)],
      [
        ["ok", ""],
        [[], []],
      ],
    );
  });

  it("ends with a reset pulse on a graphic module", () => {
    const glitches: Timeline = [
      [0, { RST: 1, CS0: 0, CD: 0, SCK: 0, SDA: 0 }],
      [5e6, { SCK: 1 }],
      [5e6 + 1, { SCK: 0 }],
    ];
    assert.deepEqual(rules(replay("gfg192065b", toVcd(glitches), POWERED)), [["pulse"], []]);
    const reset: Timeline = [...glitches, [6e6, { RST: 0 }], [7e6, { RST: 1 }]];
    assert.deepEqual(rules(replay("gfg192065b", toVcd(reset), POWERED)), [[], ["boot"]]);
  });
});

describe("address 0x28", () => {
  it("is the second row, with a warning", () => {
    const panel = characters(new FourBit().startUp().send("Top", 0xa8, "Low").timeline);
    assert.deepEqual(
      [rowsOf(panel.dump()), rules(panel)],
      [
        ["Top", "Low"],
        [[], ["unsafe"]],
      ],
    );
  });
});

describe("a capture that begins in the middle of a run", () => {
  it("has the right half bytes wherever it begins, and draws nothing before an address", () => {
    const host = new FourBit().startUp();
    const [begin, end] = [host.now, host.send("lost").now];
    host.send(0x80, "Top", 0xc1, "Low");
    for (const [at] of host.timeline.filter(([at]) => at >= begin && at < end)) {
      const { panel, notes } = replayed("gfc1602g", toVcd(from(host.timeline, at + 900)), POWERED);
      assert.deepEqual(rowsOf(panel.dump()), ["Top?????????????", "?Low????????????"]);
      assert.deepEqual(rules(panel), [[], []]);
      assert.match(notes.join(), /middle of a run/);
    }
  });

  it("is 4-bit where the lower lines are undriven or stand still", () => {
    const { timeline } = new FourBit().send(0x80, "Top row", 0xc0, "Low");
    const resting = toVcd([[0, { DB0: 1, DB1: 1, DB2: 1, DB3: 1 }], ...timeline]);
    for (const capture of [resting, resting.replace("1s0 1s1 1s2 1s3", "")]) {
      const panel = replay("gfc1602g", capture, POWERED);
      assert.deepEqual([rowsOf(panel.dump())[0].slice(0, 8), rules(panel)], ["Top row?", [[], []]]);
    }
  });

  it("finds them from the pauses where RS never changes, or else from the end", () => {
    for (const [withinByteNs, extraNibbles] of [
      [10e3, 1],
      [100e3, 0],
    ]) {
      const host = Object.assign(new FourBit(), { withinByteNs });
      host.nibble(1, 9, 100e3).send("abcd");
      if (extraNibbles) host.nibble(1, 6, 0);
      const bytes: number[] = [];
      characters(host.timeline, { onInstruction: (instruction) => bytes.push(...instruction.bytes) });
      assert.equal(String.fromCharCode(...bytes), "abcd");
    }
  });

  it("is not assumed of a start-up that forgets the display, nor without --powered", () => {
    const forgetful = new FourBit().nibble(0, 2, 5e6).send(0x28, 0x01, "dark");
    assert.equal(characters(forgetful.timeline).dump(), "off\n");
    const { notes } = replayed("gfc1602g", toVcd(new FourBit().send(0x80, "Top").timeline));
    assert.match(notes.join(), /add --powered/);
  });

  it("drops the rest of an SPI byte", () => {
    const timeline = spiPages(1e6, 2);
    const firstBit = timeline.findIndex(([, { SCK }]) => SCK === 1);
    for (let bit = 0; bit < 8; bit++) {
      const panel = replay("gfg192065b", toVcd(from(timeline, timeline[firstBit][0] + bit * 1000)), POWERED);
      assert.deepEqual([corner(panel, 0), corner(panel, 8)], [Array(8).fill("????"), SPI_PAGE]);
      assert.deepEqual(rules(panel), [[], []]);
    }
  });

  it("skips a transfer of 3-line SPI, whose data would pass for commands", () => {
    const timeline = spiPages(1e6, 1).map(([at, { CS0, SCK, SDA }]) => {
      const levels = Object.entries({ CS: CS0, SCLK: SCK, SID: SDA }).filter(([, level]) => level !== undefined);
      return [at, Object.fromEntries(levels)];
    }) as Timeline;
    const [lastSelect] = timeline.findLast(([, { CS }]) => CS === 0)!;
    const panel = replay("gfg128128da", toVcd(from(timeline, lastSelect)), POWERED);
    assert.deepEqual(panel.report().bytes, { command: 0, data: 0 });
  });

  describe("of another driver", () => {
    const NAMES = ["gfc1602g-4bit", "gfc1602g-8bit", "gfa1602b", "gfg192065b", "gfe122032i"];
    for (const name of NAMES) {
      it(`${name} shows the cells that it writes`, () => {
        const { text, dump } = trace(name);
        const [module] = name.split("-");
        const writes: number[] = [];
        replay(module, text, {
          onInstruction: ({ name, timeNs }) => name.endsWith("Write data") && writes.push(timeNs),
        });
        const cut = text.search(new RegExp(`^#${Math.round(writes[2] / 100)}$`, "m"));
        const earlier = new Map(
          Array.from(text.slice(0, cut).matchAll(/^([01xz])(\S+)$/gm), ([line, , id]) => [id, line]),
        );
        const rest = `${text.slice(0, text.search(/^#/m))}#0\n${[...earlier.values()].join("\n")}\n${text.slice(cut)}`;
        const panel = replay(module, rest, POWERED);
        const shown = [...panel.dump()];
        assert.equal(shown.map((char, at) => (char === "?" ? dump[at] : char)).join(""), dump);
        assert.ok(shown.filter((char) => /\w/.test(char)).length > 20);
        assert.deepEqual(rules(panel), [[], []]);
      });
    }
  });
});

describe("a slow analyser", () => {
  it("never gives a wrong SPI picture, and names the rate that is needed", () => {
    for (const megahertz of [1, 2, 4, 8, 12, 12.5, 16, 20, 24, 50, 100]) {
      for (const stated of [true, false]) {
        const capture = toVcd(spiPages(12.5e6), megahertz * 1e6, stated);
        if (megahertz > 25) assert.deepEqual(corner(replay("gfg192065b", capture, POWERED), 56), SPI_PAGE);
        else if (stated || megahertz > 4)
          assert.throws(
            () => replay("gfg192065b", capture, POWERED),
            /sampled too slowly.*SCK.*58 MHz/,
            `${megahertz}`,
          );
      }
    }
    assert.throws(() => replay("gfg192065b", toVcd(spiPages(12.5e6), 24e6)), /at 24 MHz.* slow the clock to 6 MHz/);
  });

  it("is enough for a slow clock", () => {
    for (const samples of [2.5, 3, 4]) {
      const panel = replay("gfg192065b", toVcd(spiPages(1e6), samples * 1e6), POWERED);
      assert.deepEqual([corner(panel, 56), rules(panel)], [SPI_PAGE, [[], []]]);
    }
  });

  it("is refused where it loses strobes, and not where each lasts one sample", () => {
    const host = Object.assign(new FourBit(), { withinByteNs: 10.3e3 });
    host.startUp().send("The quick brown");
    assert.throws(() => replay("gfc1602g", toVcd(host.timeline, 500e3), POWERED), /at 500 kHz, edges of E .* 4 MHz/);
    const { panel, notes } = replayed("gfc1602g", toVcd(host.timeline, 1e6), POWERED);
    assert.deepEqual(
      [rowsOf(panel.dump()), rules(panel)],
      [
        ["The quick brown", ""],
        [[], []],
      ],
    );
    assert.match(notes.join(), /E pulses last one sample/);
  });

  it("is forgiven one sample period, unless a tolerance is given", () => {
    const host = new FourBit().startUp();
    host.pulseNs = 5000;
    host.nibble(1, 4, 100).nibble(1, 1, 1e5);
    const capture = toVcd(
      [...host.timeline.slice(0, -3), [host.now, { E: 1 }], [host.now + 5000, { E: 0, DB7: 1 }]],
      1e6,
    );
    assert.deepEqual(rules(replay("gfc1602g", capture, POWERED))[0], []);
    assert.deepEqual(rules(replay("gfc1602g", capture, { ...POWERED, toleranceNs: 0 }))[0], ["hold"]);
  });
});

describe("channel names", () => {
  const renamed = (names: string[], extra = "") =>
    ["RS", "E", "DB4", "DB5", "DB6", "DB7"]
      .reduce(
        (text, pin, index) => text.replace(`s${index} ${pin} `, `s${index} ${names[index]} `),
        toVcd(new FourBit().startUp().send("ok").timeline),
      )
      .replace("$enddefinitions", `${extra} $&`);
  const usual = ["RS", "EN", "D4", "D5", "D6", "D7"];

  it("need no map where they are the usual ones", () => {
    for (const names of [usual, usual.map((name) => `lcd_${name}`), ["A0", "Enable", ...usual.slice(2)]])
      assert.deepEqual(rowsOf(replay("gfc1602g", renamed(names), POWERED).dump()), ["ok", ""]);
  });

  it("need one where they may be the analyser's own, or where two fit", () => {
    assert.throws(() => replay("gfc1602g", renamed(usual, "$var wire 1 x D3 $end")), /no signal for DB4/);
    assert.throws(() => replay("gfc1602g", renamed(["RS", "E", "D2", "D3", "D4", "D5"])), /no signal for DB4/);
    assert.throws(() => replay("gfc1602g", renamed(usual, "$var wire 1 x ENABLE $end")), /no signal for E /);
  });
});
