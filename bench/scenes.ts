/** The scenes, and the targets that they have. Each runs with `i` counting up. */
import type { Runtime } from "../boards";
import type { BusName } from "../modules/catalogue";

export interface Scene {
  readonly name: string;
  readonly module: string;
  readonly bus?: BusName;
  readonly setUp?: string;
  readonly body: string;
  /** The least time that one byte takes on this bus. */
  readonly byteUs: number;
  /** Where there is no other target, the time in release 0.1.0. */
  readonly limitMs?: Readonly<Record<Runtime, number>>;
  /** A limit as a multiple of the peer's time, which replaces that. */
  readonly timesPeer?: Partial<Record<Runtime, number>>;
}

export const TEXTS = `var texts = [["The quick brown ", "fox jumps over a"], ["0123456789ABCDEF", "GHIJKLMNOPQRSTUV"]];`;
export const LINE = `var line = "The quick brown fox jumps over t";`;

const image = (width: number, height: number): string =>
  `var levels = new Uint8Array(${width * height}), row = new Uint8Array(${width + 4});
   for (var x = 0; x < row.length; x++) row[x] = x % lcd.levels;
   for (var y = 0; y < ${height}; y++) levels.set(new Uint8Array(row.buffer, y & 3, ${width}), y * ${width});
   var image = lcd.createImage(${width}, ${height}, levels); levels = null;`;

const ms = (kaluma: number, espruino: number): Pick<Scene, "limitMs"> => ({ limitMs: { kaluma, espruino } });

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
const grayParallel = { ...gray, ...frame, byteUs: 0.5, ...ms(4.11, 2.81) };
const line = (name: string, ends: string): Pick<Scene, "name" | "body"> => ({
  name,
  body: `lcd.drawLine(${ends}, i & 1); lcd.flush();`,
});

export const scenes: readonly Scene[] = [
  { ...text, module: "gfc1602g", byteUs: 53, ...ms(3.63, 5.42) },
  { ...text, module: "gfa1602b", byteUs: 45, ...ms(3.8, 5.86) },
  { ...mono, ...frame, ...ms(1.66, 1.41) },
  { ...mono, ...counter, ...ms(1.96, 1.58), timesPeer: { kaluma: 1 } },
  { ...mono, ...sprite, ...ms(4.69, 2.05), timesPeer: { kaluma: 1 } },
  { ...mono, ...page, timesPeer: { kaluma: 1.6, espruino: 1 / 4 } },
  { ...mono, ...picture, setUp: image(192, 65), ...ms(1.81, 2.89) },
  { ...mono, ...picture, name: "picture 192×64", setUp: image(192, 64) },
  { ...mono, ...xor, ...ms(6.02, 1.45) },
  { ...mono, ...line("line", "0, 0, 191, 64"), ...ms(2.73, 1.39) },
  { ...mono, ...line("far line", "-955000, -320000, 955000, 320000"), ...ms(4.11, 1.45) },
  { ...gray, ...frame, ...ms(8.17, 7.2) },
  { ...grayParallel, bus: "8080" },
  { ...grayParallel, bus: "6800" },
  { ...gray, ...counter, ...ms(2.35, 1.76) },
  { ...gray, ...sprite, ...ms(6.73, 2.57) },
  { ...gray, ...xor, ...ms(9.93, 1.93) },
  {
    ...gray,
    name: "gray fill 100×40",
    body: "lcd.fillRect(10, 11, 100, 40, 1 + (i & 1)); lcd.flush();",
    ...ms(9.43, 3.04),
  },
  {
    ...gray,
    name: "gray text",
    body: `lcd.drawText(0, 8, "The quick brown fox j", 1 + (i & 1)); lcd.flush();`,
    ...ms(7.19, 1.53),
  },
  { ...gray, ...picture, setUp: image(128, 128), ...ms(12.03, 9.35) },
  { ...frame, module: "gfe122032i", byteUs: 1, ...ms(1.56, 0.83) },
];
