import assert from "node:assert/strict";
import { InputError } from "../../host/common/errors";
import type { ReplayOptions } from "../../host/sim/capture/replay";
import { VcdWriter } from "../../host/sim/vcd/writer";
import { hello, HELLO_DUMP, HELLO_SIGNALS, replay, writtenHello } from "./captures";

const CONTROL = '$var wire 1 ! RS $end $var wire 1 " E $end';
const vector = (reference: string) =>
  hello(`${CONTROL} $var wire 8 # ${reference} $end`, (byte) => `b${byte.toString(2)} #`);
const channels = HELLO_SIGNALS.map((_, index) => `D${index}`);

function showsHello(text: string, options?: ReplayOptions, pieceLength?: number) {
  const panel = replay("gfc1602g", text, options, pieceLength);
  assert.deepEqual([panel.dump(), panel.report().violations], [HELLO_DUMP, []]);
  return panel;
}

function rules(text: string, options?: ReplayOptions) {
  return [
    ...new Set(
      replay("gfc1602g", text, options)
        .report()
        .violations.map(({ rule }) => rule),
    ),
  ];
}

describe("the VCD writer", () => {
  it("writes starting levels once, whole nanoseconds, and only real changes", () => {
    let text = "";
    const writer = new VcdWriter(
      [
        { name: "left", signals: ["/CS", "R/W"] },
        { name: "right", signals: ["/CS"] },
      ],
      (piece) => (text += piece),
    );
    writer.change("/CS", 1, 0);
    writer.change("/CS", 1, 5);
    writer.change("/CS", 0, 10.2, 1);
    writer.change("R/W", "x", 10.4);
    writer.end(20);
    const header =
      "$timescale 1 ns $end $scope module left $end $var wire 1 a /CS $end $var wire 1 b R/W $end $upscope $end";
    assert.equal(
      text.replaceAll("\n", " "),
      `${header} $scope module right $end $var wire 1 c /CS $end $upscope $end $enddefinitions $end #0 1a zb zc #10 0c xb #20 `,
    );
  });

  it("streams, with a distinct identifier for each signal", () => {
    const pieces: string[] = [];
    const signals = Array.from({ length: 3000 }, (_, index) => `s${index}`);
    const writer = new VcdWriter([{ name: "top", signals }], (piece) => pieces.push(piece));
    writer.change("s0", 1, 1);
    assert.equal(new Set(pieces[0].match(/wire 1 \S+/g)).size, 3000);
  });
});

describe("the VCD reader", () => {
  it("gives the same result however the text is cut into pieces", () => {
    for (const length of [1, 2, 7, 1000]) showsHello(writtenHello().replaceAll("\n", "\r\n"), {}, length);
  });

  it("reads other time scales", () => {
    for (const [scale, zeros] of [
      ["1ns", "000"],
      ["\n 10 PS\n", "00000"],
      ["100 fs", "0000000"],
      ["1 µs", ""],
      ["0.001 ms", ""],
    ]) {
      const text = vector("DB [7:0]").replace("1 us", scale).replace(/#\d+/g, `$&${zeros}`);
      assert.equal(Math.round(showsHello(text).report().lastByteNs), 58_002_000);
    }
  });

  it("reads vectors in either bit order, and single bits of one", () => {
    for (const reference of ["DB [7:0]", "db[7:0]", "DB"]) showsHello(vector(reference));
    showsHello(
      hello(
        `${CONTROL} $var reg 8 $ DB [0:7] $end`,
        (byte) => `B${[...byte.toString(2).padStart(8, "0")].reverse().join("")} $`,
      ),
    );
    showsHello(writtenHello(HELLO_SIGNALS.map((name) => name.replace(/\d/, " [$&]"))));
    showsHello(vector("data [15:8]"), { map: ["DB=data"] });
    assert.deepEqual(rules(vector("DB").replace("b1001000 #", "bz0 #")), ["floating"]);
  });

  it("maps channels by pin symbol or number, in either order", () => {
    showsHello(writtenHello(channels), { map: HELLO_SIGNALS.map((pin, index) => `${pin}=D${index}`) });
    showsHello(writtenHello(channels), { map: HELLO_SIGNALS.map((pin, index) => `d${index} = ${pin.toLowerCase()}`) });
    showsHello(writtenHello(["Channel_0", "Channel 1", ...HELLO_SIGNALS.slice(2)]), {
      map: ["4=channel 0", "6=Channel_1"],
    });
    showsHello(writtenHello(["E", "RS", ...HELLO_SIGNALS.slice(2)]), { map: ["RS=E", "E=RS"] });
  });

  it("picks a scope by the module's name or by option", () => {
    const twice = (name: string) =>
      writtenHello(HELLO_SIGNALS, name).replace(
        "$enddefinitions",
        "$scope module other $end $var wire 1 ~ E $end $upscope $end $&",
      );
    showsHello(twice("gfc1602g"));
    showsHello(twice("lcd"), { scope: "LCD" });
    showsHello(twice("lcd"), { map: ["E=lcd.E"] });
    assert.throws(() => showsHello(twice("lcd")), /several signals are named "E", in "lcd", "other"/);
  });

  it("passes over what simulators and analysers add", () => {
    const text = vector("DB")
      .replace(
        "$timescale",
        "META samplerate: 1000000\n$date today $end $comment $var 1! $end $var real 64 % volts $end $&",
      )
      .replace('#0 0! 0"', '#0 $dumpvars x! X" bx # r0 % $end #1 0" $comment #0 $end r1.5e3 %');
    showsHello(`${text}#90000 $dumpoff x! x" $end`);
    showsHello(
      text
        .replace(/\$[a-z]+/g, (keyword) => keyword.toUpperCase())
        .replaceAll("\n", "\r")
        .trimEnd(),
    );
  });

  it("counts from the start of a capture that begins before its trigger", () => {
    showsHello(vector("DB").replace(/#(\d+)/g, (_, time) => `#${time - 52000}`));
  });

  it("waives the power-up wait, or a sample period, on request", () => {
    const early = vector("DB").replace(/#5(\d{4})/g, "#1$1");
    assert.deepEqual(rules(early), ["power-up"]);
    showsHello(early, { alreadyPowered: true });
    const coarse = vector("DB").replace('#58002 0"', '#58002 b0 # 0"');
    assert.deepEqual(rules(coarse), ["hold"]);
    showsHello(coarse, { toleranceNs: 10 });
  });

  const good = vector("DB");
  const BAD: [string, RegExp, ReplayOptions?][] = [
    [" \n", /is empty/],
    ["Sample,Channel 0\n0,1\n", /not a VCD file, .* column of times: it starts with "Sample,Channel"/],
    ["\x9b2J", /starts with "\?2J"/],
    ["\0".repeat(70000), /not a VCD file/],
    [good.slice(0, 40), /cut short: it ends before \$enddefinitions/],
    [`${good}#58`, /cut short: line 20: the time goes back/],
    [`${good}b101`, /cut short at line 20/],
    [`${good}$dumpall 0!`, /cut short/],
    [good.slice(0, good.indexOf("#0")), /no samples/],
    [good.replace("$timescale 1 us $end", ""), /no \$timescale/],
    [good.replace("1 us", "1 week"), /line 1: "1 week" is not a time scale/],
    [good.replace("wire 8", "wire"), /line 2: \$var .* needs a type, a width/],
    [good.replace("RS $end", "RS"), /line 2: \$var has no \$end/],
    [`${good}1?\n`.replaceAll("\n", "\r\n"), /line 20: no signal has the identifier "\?"/],
    [`${good}#soon\n`, /"#soon" is not a time/],
    [`${good}b12 #\n`, /neither a time nor a value/],
    [good + good, /\$timescale comes after \$enddefinitions/],
    [writtenHello(channels), /no signal for RS, E, DB4, DB5, DB6, DB7 of gfc1602g among "D0", .*--map RS=D0/],
    [good, /must be PIN=CHANNEL/, { map: ["RS"] }],
    [good, /no such pin/, { map: ["MOSI=D0"] }],
    [good, /no such channel; it has "RS", "E", "DB"/, { map: ["RS=D0"] }],
    [good, /names RS twice/, { map: ["RS=E", "RS=RS"] }],
    [good, /no scope "top"/, { scope: "top" }],
  ];
  for (const [text, message, options] of BAD) {
    it(`refuses with ${message}`, () =>
      assert.throws(
        () => replay("gfc1602g", text, options),
        (error) => error instanceof InputError && (assert.match(error.message, message), true),
      ));
  }
});
