import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { findModule } from "../../modules/catalogue";
import { Replay, type ReplayOptions } from "../../host/sim/capture/replay";
import { readCapture } from "../../host/sim/capture/file";
import { TextReader } from "../../host/sim/capture/text";
import { VcdWriter } from "../../host/sim/vcd/writer";

const TRACES = join(__dirname, "data");

export function trace(name: string) {
  return {
    text: gunzipSync(readFileSync(join(TRACES, `${name}.vcd.gz`))).toString(),
    dump: readFileSync(join(TRACES, `${name}.txt`), "utf8"),
  };
}

export function replayed(module: string, text: string, options: ReplayOptions = {}, pieceLength = text.length) {
  const player = new Replay(findModule(module)!, options);
  const reader = new TextReader(player);
  for (let at = 0; at < text.length; at += pieceLength) reader.push(text.slice(at, at + pieceLength));
  reader.end();
  return player.end();
}

export const replay = (...args: Parameters<typeof replayed>) => replayed(...args).panel;

export async function replayFile(module: string, path: string, options: ReplayOptions = {}, limitMb?: number) {
  const player = new Replay(findModule(module)!, options);
  for await (const share of readCapture(path, player, limitMb)) assert.ok(share! <= 1);
  return player.end();
}

/** Function set, display on, clear and "Hi", as [RS, byte]. */
const HELLO = [
  [0, 0x38],
  [0, 0x0c],
  [0, 0x01],
  [1, 0x48],
  [1, 0x69],
];
export const HELLO_DUMP = `48 69${" 20".repeat(14)}\n20${" 20".repeat(15)}\n`;
export const HELLO_SIGNALS = ["RS", "E", "DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7"];

/** An 8-bit character capture in microseconds. `present` gives the values that put a byte on the data lines. */
export function hello(variables: string, present: (byte: number) => string) {
  const cycles = HELLO.map(([register, byte], step) => {
    const at = 50000 + step * 2000;
    return `#${at} ${register}! ${present(byte)}\n#${at + 1} 1"\n#${at + 2} 0"\n`;
  });
  return `$timescale 1 us $end\n${variables}\n$enddefinitions $end\n#0 0! 0"\n${cycles.join("")}`;
}

/** The same traffic through the writer, with a name for each of `HELLO_SIGNALS`. */
export function writtenHello(names = HELLO_SIGNALS, scope = "gfc1602g") {
  let text = "";
  const writer = new VcdWriter([{ name: scope, signals: names }], (piece) => (text += piece));
  writer.change(names[1], 0, 0);
  HELLO.forEach(([register, byte], step) => {
    const at = 50e6 + step * 2e6;
    writer.change(names[0], register as 0 | 1, at);
    for (let bit = 0; bit < 8; bit++) writer.change(names[2 + bit], ((byte >> bit) & 1) as 0 | 1, at);
    writer.change(names[1], 1, at + 1000);
    writer.change(names[1], 0, at + 2000);
  });
  writer.end();
  return text;
}

/** Levels by pin, with the time in nanoseconds from which they hold. */
export type Timeline = [timeNs: number, levels: Record<string, number>][];

/** As an analyser records it: with `hertz`, only what each sample sees. */
export function toVcd(timeline: Timeline, hertz?: number, stated = true) {
  const names = [...new Set(timeline.flatMap(([, levels]) => Object.keys(levels)))];
  const samples = new Map<number, Record<string, number>>();
  for (const [timeNs, levels] of timeline) {
    const at = Math.round(hertz ? (Math.ceil((timeNs * hertz) / 1e9) * 1e9) / hertz : timeNs);
    samples.set(at, { ...samples.get(at), ...levels });
  }
  const changes = (levels: object) => Object.entries(levels).map(([name, level]) => `${level}s${names.indexOf(name)}`);
  return [
    hertz && stated ? `$comment Acquisition with 8/8 channels at ${hertz / 1e3} kHz $end` : "",
    "$timescale 1 ns $end",
    ...names.map((name, index) => `$var wire 1 s${index} ${name} $end`),
    "$enddefinitions $end",
    ...[...samples].map(([at, levels]) => `#${at} ${changes(levels).join(" ")}`),
    "",
  ].join("\n");
}

/** What is left if the capture begins at `fromNs`. */
export function from(timeline: Timeline, fromNs: number): Timeline {
  const before = Object.assign({}, ...timeline.filter(([at]) => at <= fromNs).map(([, levels]) => levels));
  return [
    [0, before],
    ...timeline.filter(([at]) => at > fromNs).map(([at, levels]) => [at - fromNs, levels]),
  ] as Timeline;
}

/** A program on a 4-bit bus. Numbers are commands, and strings are text. */
export class FourBit {
  readonly timeline: Timeline = [[0, { RS: 0, E: 0, DB4: 0, DB5: 0, DB6: 0, DB7: 0 }]];
  now = 1e6;
  pulseNs = 1000;
  withinByteNs = 10e3;
  afterByteNs = 100e3;

  set(levels: Record<string, number>, thenNs: number) {
    this.timeline.push([this.now, levels]);
    this.now += thenNs;
    return this;
  }

  nibble(RS: number, value: number, thenNs: number) {
    this.set({ RS, DB4: value & 1, DB5: (value >> 1) & 1, DB6: (value >> 2) & 1, DB7: (value >> 3) & 1 }, 1000);
    return this.set({ E: 1 }, this.pulseNs).set({ E: 0 }, thenNs);
  }

  send(...items: (number | string)[]) {
    for (const item of items) {
      const RS = Number(typeof item === "string");
      for (const byte of typeof item === "string" ? Buffer.from(item) : [item])
        this.nibble(RS, byte >> 4, this.withinByteNs).nibble(RS, byte, byte === 1 ? 2e6 : this.afterByteNs);
    }
    return this;
  }

  startUp() {
    for (const value of [3, 3, 3, 2]) this.nibble(0, value, 5e6);
    return this.send(0x28, 0x0c, 0x01);
  }
}

/** The rows of a character dump as text, with "?" for an unwritten cell. */
export function rowsOf(dump: string) {
  const rows = dump.split("\n").filter((row) => row && !row.startsWith("cgram"));
  const cell = (code: string) => (code === "??" ? "?" : String.fromCharCode(parseInt(code, 16)));
  return dump === "off\n" ? ["off"] : rows.map((row) => row.split(" ").map(cell).join("").trimEnd());
}

/** Mode 0 transfers to a GFG192065B: for each page, its address and a few columns. */
export function spiPages(hertz: number, pages = 8): Timeline {
  const timeline: Timeline = [[0, { CS0: 1, CD: 0, SCK: 0, SDA: 0 }]];
  let now = 1e6;
  const transfer = (CD: number, bytes: number[]) => {
    timeline.push([(now += 10e3), { CD }], [(now += 10e3), { CS0: 0 }]);
    now += 10e3;
    for (const bit of bytes.flatMap((byte) => [7, 6, 5, 4, 3, 2, 1, 0].map((shift) => (byte >> shift) & 1))) {
      timeline.push([now, { SDA: bit }], [(now += 0.5e9 / hertz), { SCK: 1 }], [(now += 0.5e9 / hertz), { SCK: 0 }]);
    }
    timeline.push([(now += 10e3), { CS0: 1 }]);
  };
  for (let page = 0; page < pages; page++) {
    transfer(0, [0xb0 + page, 0x00, 0x10]);
    transfer(1, [0x55, 0xaa, 0x0f, 0x69]);
  }
  return timeline;
}
/** The first four columns of one page of `spiPages`. */
export const SPI_PAGE = ["1011", "0110", "1010", "0111", "1000", "0101", "1001", "0100"];
