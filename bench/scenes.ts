/** The scenes, and the targets that they have. Each runs with `i` counting up. */
import type { Runtime } from "../boards";
import type { BusName } from "../modules/catalogue";

/** Milliseconds, from the peer's time and the wire's. */
export type Target = (peerMs: number, wireMs: number) => number;

export interface Scene {
  readonly name: string;
  readonly module: string;
  readonly bus?: BusName;
  readonly setUp?: string;
  readonly body: string;
  /** The least time that one byte takes on this bus. */
  readonly byteUs: number;
  /** The bytes of a whole frame, where the target is a multiple of their time. */
  readonly frameBytes?: number;
  readonly targets?: Readonly<Record<Runtime, Target>>;
}

export const TEXTS = `var texts = [["The quick brown ", "fox jumps over a"], ["0123456789ABCDEF", "GHIJKLMNOPQRSTUV"]];`;
export const LINE = `var line = "The quick brown fox jumps over t";`;

const image = (width: number, height: number): string =>
  `var levels = new Uint8Array(${width * height}), row = new Uint8Array(${width + 4});
   for (var x = 0; x < row.length; x++) row[x] = x % lcd.levels;
   for (var y = 0; y < ${height}; y++) levels.set(new Uint8Array(row.buffer, y & 3, ${width}), y * ${width});
   var image = lcd.createImage(${width}, ${height}, levels); levels = null;`;

const faster =
  (times: number): Target =>
  (peerMs) =>
    peerMs / times;
const wire =
  (times: number): Target =>
  (_, wireMs) =>
    wireMs * times;
const ms =
  (limit: number): Target =>
  () =>
    limit;
const both = (kaluma: Target, espruino = kaluma): Scene["targets"] => ({ kaluma, espruino });

const text = { name: "text", setUp: TEXTS, body: "lcd.show(texts[i & 1]);" };
const frame = { name: "frame", body: "lcd.flush(true);" };
const counter = {
  name: "counter",
  body: `lcd.fillRect(60, 19, 30, 8, 0); lcd.drawText(60, 19, "" + (10000 + i)); lcd.flush();`,
};
const sprite = {
  name: "sprite",
  setUp: image(32, 32),
  body: "lcd.fillRect(i, 11, 32, 32, 0); lcd.blit(image, i + 1, 11); lcd.flush();",
};
const page = {
  name: "page",
  setUp: LINE,
  body: "lcd.clear(); for (var y = 0; y < 64; y += 8) lcd.drawText(0, y, line); lcd.flush();",
};
const xor = { name: "xor 32×32", setUp: image(32, 32), body: `lcd.blit(image, i, 11, "xor"); lcd.flush();` };
const picture = { name: "picture", body: "lcd.blit(image, 0, 0); lcd.flush();" };

const mono = { module: "gfg192065b", byteUs: 0.64 };
const gray = { module: "gfg128128da", byteUs: 5 / 3 };
const grayParallel = { ...gray, ...frame, byteUs: 0.5, frameBytes: 4144, targets: both(wire(2)) };

export const scenes: readonly Scene[] = [
  { ...text, module: "gfc1602g", byteUs: 53, targets: both(faster(6)) },
  { ...text, module: "gfa1602b", byteUs: 45, targets: both(ms(4), ms(6)) },
  { ...mono, ...frame, frameBytes: 1734, targets: both(wire(1.5)) },
  { ...mono, ...counter, targets: both(faster(1.4), faster(4)) },
  { ...mono, ...sprite, targets: both(faster(1), faster(4)) },
  { ...mono, ...page, targets: both(faster(1 / 1.15), faster(4)) },
  { ...mono, ...picture, setUp: image(192, 65), targets: both(faster(4), faster(10)) },
  { ...mono, ...xor },
  { ...mono, name: "line", body: "lcd.drawLine(0, 0, 191, 64, i & 1); lcd.flush();" },
  { ...mono, name: "far line", body: "lcd.drawLine(-955000, -320000, 955000, 320000, i & 1); lcd.flush();" },
  { ...gray, ...frame, frameBytes: 4144, targets: both(wire(1.3), wire(1.2)) },
  { ...grayParallel, bus: "8080" },
  { ...grayParallel, bus: "6800" },
  { ...gray, ...counter, targets: both(ms(2.5), ms(3)) },
  { ...gray, ...sprite },
  { ...gray, ...xor },
  { ...gray, name: "gray fill 100×40", body: "lcd.fillRect(10, 11, 100, 40, 1 + (i & 1)); lcd.flush();" },
  { ...gray, name: "gray text", body: `lcd.drawText(0, 8, "The quick brown fox j", 1 + (i & 1)); lcd.flush();` },
  { ...gray, ...picture, setUp: image(128, 128) },
  { ...frame, module: "gfe122032i", byteUs: 1, targets: both(ms(2.5)) },
];
