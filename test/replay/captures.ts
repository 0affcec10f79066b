import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { findModule } from "../../modules/catalogue";
import { Replay, type ReplayOptions } from "../../host/sim/vcd/replay";
import { VcdWriter } from "../../host/sim/vcd/writer";

const TRACES = join(__dirname, "../../../shared/traces");

/** Skips the calling suite where the reference traces are absent. */
export function needsTraces() {
  before(function () {
    if (existsSync(TRACES)) return;
    console.log("\n  skipped: the reference traces are not in ../shared/traces");
    this.skip();
  });
}

export function trace(name: string) {
  return {
    text: gunzipSync(readFileSync(join(TRACES, `${name}.vcd.gz`))).toString(),
    dump: readFileSync(join(TRACES, `${name}.txt`), "utf8"),
  };
}

export function replay(module: string, text: string, options: ReplayOptions = {}, pieceLength = text.length) {
  const player = new Replay(findModule(module)!, options);
  for (let at = 0; at < text.length; at += pieceLength) player.push(text.slice(at, at + pieceLength));
  return player.end().panel;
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
