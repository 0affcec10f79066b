import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { crc32, deflateRawSync } from "node:zlib";
import { InputError } from "../../host/common/errors";
import { FourBit, replay, replayFile, rowsOf } from "./captures";

const POWERED = { alreadyPowered: true };
const PINS = ["RS", "E", "DB4", "DB5", "DB6", "DB7"];
const { timeline } = new FourBit().startUp().send("Hi");
const levels = {};
const states = timeline.map(([timeNs, change]) => {
  Object.assign(levels, change);
  return { timeNs, bits: PINS.map((pin) => levels[pin]) };
});
const refusal = (message: RegExp) => (error: unknown) =>
  error instanceof InputError && (assert.match(error.message, message), true);

describe("Saleae's CSV", () => {
  const csv = (heading = "Time [s]", time = (ns: number) => (ns / 1e9).toFixed(9), separator = ",") =>
    [[heading, ...PINS], ...states.map(({ timeNs, bits }) => [time(timeNs), ...bits])]
      .map((cells) => `${cells.join(separator)}\n`)
      .join("");
  const good = csv();
  const stamp = (ns: number) => {
    const since = ns + 990e6;
    return `2024-02-29T23:59:${58 + Math.floor(since / 1e9)}.${String(since % 1e9).padStart(9, "0")}+01:00`;
  };
  const FORMS = {
    "Logic 2": good,
    "Logic 1": csv("Time[s]", (ns) => (ns / 1e9).toFixed(15), ", "),
    "time stamps": csv("Time [s]", stamp),
    "times before the trigger": csv("Time [s]", (ns) => String(ns / 1e9 - 0.01)),
    microseconds: csv("time (us)", (ns) => String(ns / 1e3), "\t"),
    "semicolons and decimal commas": csv("Time [s]", (ns) => (ns / 1e9).toExponential().replace(".", ","), ";"),
    "quotes, a title and empty rows": `Bench 2\n\n${good.replace(/[^,\n]+/g, '"$&"')},,,,,,\n`,
    "a column of remarks": good.replaceAll("\n", ",see notes\n"),
    "CRLF with no last line end": good.replaceAll("\n", "\r\n").trimEnd(),
  };
  for (const [form, text] of Object.entries(FORMS)) {
    it(`is read with ${form}`, () => {
      for (const pieceLength of [1, text.length]) {
        const panel = replay("gfc1602g", text, POWERED, pieceLength);
        assert.deepEqual([rowsOf(panel.dump()), panel.report().violations], [["Hi", ""], []]);
        assert.equal(Math.round(panel.report().lastByteNs), states.at(-1)!.timeNs);
      }
    });
  }

  const BAD: [string, RegExp][] = [
    [good.slice(0, -5), /cut short: line \d+: "DB6" has no value/],
    [good.split("\n")[0], /no samples/],
    [good.replace("0.001001000", "0.000001000"), /line 4: the time goes back/],
    [good.replace("0.001001000", "0.001000000"), /line 4: .* comes twice.* rounded/],
    [good.replace("0.001001000", "soon"), /line 4: "soon" is not a time/],
    [good.replace("0.001001000,0", "0.001001000,3.3"), /line 4: "RS" is "3.3"; a level is 0 or 1/],
    [good.replace("0.001001000", "0,001001000"), /line 4: it has more values/],
    ["Time [s],Packet ID,MOSI,MISO\n", /protocol analyser's results/],
  ];
  for (const [text, message] of BAD)
    it(`is refused with ${message}`, () => assert.throws(() => replay("gfc1602g", text), refusal(message)));
});

describe("a sigrok session", () => {
  let folder: string;
  before(() => (folder = mkdtempSync(join(tmpdir(), "lcm-sigrok-"))));
  after(() => rmSync(folder, { recursive: true }));

  const little = (size: number, ...values: number[]) =>
    Buffer.from(values.flatMap((value) => Array.from({ length: size }, (_, at) => (value >>> (8 * at)) & 255)));

  function zip(files: Record<string, string | Buffer>, checksum = crc32) {
    const [bodies, directory]: Buffer[][] = [[], []];
    let offset = 0;
    for (const [name, content] of Object.entries(files)) {
      const packed = deflateRawSync(content);
      const sizes = little(4, checksum(content), packed.length, content.length);
      const header = Buffer.concat([little(2, 20, 0, 8, 0, 0), sizes, little(2, name.length, 0)]);
      bodies.push(Buffer.concat([little(4, 0x04034b50), header, Buffer.from(name), packed]));
      directory.push(
        Buffer.concat([
          little(4, 0x02014b50),
          little(2, 20),
          header,
          Buffer.alloc(10),
          little(4, offset),
          Buffer.from(name),
        ]),
      );
      offset += bodies.at(-1)!.length;
    }
    const end = [
      little(4, 0x06054b50, 0),
      little(2, bodies.length, bodies.length),
      little(4, Buffer.concat(directory).length, offset),
      little(2, 0),
    ];
    return Buffer.concat([...bodies, ...directory, ...end]);
  }

  /** At 2 MHz, with the pins on the last byte of each sample. */
  function session(unitsize: number) {
    const samples = Buffer.alloc((states.at(-1)!.timeNs / 500 + 2) * unitsize);
    for (const { timeNs, bits } of states) {
      const sample = Buffer.alloc(unitsize);
      sample[unitsize - 1] = bits.reduce((byte, bit, at) => byte | (bit << at));
      samples.fill(sample, (timeNs / 500) * unitsize);
    }
    const probes = PINS.map((pin, at) => `probe${unitsize * 8 - 7 + at}=${pin}\n`).join("");
    const metadata = `[global]\n\n[device 1]\ncapturefile=logic-1\nsamplerate=2 MHz\n${probes}unitsize=${unitsize}\n`;
    return { metadata, samples };
  }

  function read(bytes: Buffer, limitMb?: number) {
    writeFileSync(join(folder, "capture.sr"), bytes);
    return replayFile("gfc1602g", join(folder, "capture.sr"), POWERED, limitMb);
  }

  it("is read with any sample size, whole or in chunks that count past 9", async () => {
    for (const unitsize of [1, 2, 3, 8]) {
      const { metadata, samples } = session(unitsize);
      const step = Math.ceil(samples.length / 11);
      const chunks = Array.from({ length: 11 }, (_, at) => [
        `logic-1-${at + 1}`,
        samples.subarray(at * step, (at + 1) * step),
      ]);
      for (const files of [{ "logic-1": samples }, Object.fromEntries(chunks.reverse())]) {
        const { panel } = await read(zip({ version: "2", metadata, ...files }));
        assert.deepEqual([rowsOf(panel.dump()), panel.report().violations], [["Hi", ""], []]);
        assert.equal(panel.report().lastByteNs, states.at(-1)!.timeNs);
      }
    }
  });

  it("is refused where it is damaged, incomplete or too large", async () => {
    const { metadata, samples } = session(1);
    const files = { metadata, "logic-1-1": samples };
    const BAD: [Buffer, RegExp, number?][] = [
      [zip(files).subarray(0, -30), /damaged or cut short/],
      [zip(files, () => 1), /checksum is wrong/],
      [zip({ ...files, "logic-1-3": samples }), /part 2 of its samples is missing/],
      [zip({ ...files, metadata: metadata.replace("2 MHz", "0") }), /no sample rate/],
      [zip({ ...files, metadata: metadata.replace("unitsize=1", "unitsize=9") }), /1 to 8 bytes/],
      [zip({ metadata }), /no samples/],
      [zip({ "meta.json": "{}" }), /not a sigrok session; export/],
      [zip({ ...files, "logic-1-2": Buffer.alloc(2 ** 20) }), /limit of 1 MB/, 1],
    ];
    for (const [bytes, message, limitMb] of BAD) await assert.rejects(read(bytes, limitMb), refusal(message));
  });
});
