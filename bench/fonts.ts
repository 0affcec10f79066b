/** Fonts that stay in flash: glyphs that were not drawn before, the heap that they take, and anti-aliased digits. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Runtime } from "../boards";
import { bundleSource } from "../host/bundler";
import { moduleSource } from "../host/convert/module-source";
import { Simulation } from "../host/sim";
import { type Board, check, connect, heapShare, markedMs, mean } from "./measure";
import { judged, percent, table } from "./table";

type Limits = Readonly<Record<Runtime, number>>;

const NEW_GLYPHS_MS: Limits = { kaluma: 12, espruino: 5 };
const FIRST_USE_MS: Limits = { kaluma: 12, espruino: 12 };
const SMOOTH_MS: Limits = { kaluma: 8, espruino: 3 };
const HEAP_LIMIT = 8;
const GLYPHS = 3000;
const SIDE = 12;
const LINES = 12;

/** All of ASCII, and then ideographs that are scattered as the common ones are. */
const CODES = Array.from({ length: GLYPHS }, (_, index) =>
  index < 95 ? 32 + index : 0x4e00 + 7 * index - 665 + (index % 5),
);

/** About two dots in five are set, as in a Chinese font of this size. */
function largeFont(): string {
  const widths = CODES.map((code) => (code < 127 ? SIDE / 2 : SIDE));
  const bytes = widths.flatMap((width, glyph) =>
    Array.from(
      { length: 2 * width },
      (_, at) => [0x49, 0x95, 0x2a, 0xd2, 0x25][(glyph + at * at) % 5] & (at < width ? 255 : 15),
    ),
  );
  return moduleSource({
    format: 1,
    height: SIDE,
    baseline: 10,
    codes: CODES,
    widths,
    data: Buffer.from(bytes).toString("base64"),
  });
}

function start(board: Board, module: string, code: string, font?: string): Simulation {
  const options = font ? { stubs: { "./font": font } } : {};
  const program = bundleSource(connect(module) + code, board.runtime, undefined, options);
  const simulation = new Simulation({ ...board, module }).loadProgram(program);
  simulation.run();
  check(simulation);
  return simulation;
}

const USE = 'lcd.use(require("lcm-fonts"));';

/** The lines have no character in common. The heap is measured after the first, and after all of them. */
function measureLargeFont(board: Board): { ms: number[]; again: number; heap: number[] } {
  const lines = Array.from({ length: 1 + LINES }, (_, line) =>
    String.fromCodePoint(...Array.from({ length: 12 }, (_, at) => CODES[100 + at * 240 + line])),
  );
  const bareCode = `var lines = ${JSON.stringify(lines)}; lcd.drawText(0, 0, "Hello"); lcd.flush();`;
  const bare = heapShare(start(board, "gfg192065b", bareCode));
  const code = `${bareCode} ${USE} lcd.setFont(require("./font")); lcd.drawText(2, 10, lines[${LINES}]);`;
  const simulation = start(board, "gfg192065b", code, largeFont());
  const first = heapShare(simulation);
  const ms = markedMs(simulation, "lcd.drawText(2, 10, lines[i]);", LINES);
  const heap = [first - bare, heapShare(simulation) - bare];
  const again = mean(markedMs(simulation, "lcd.drawText(2, 10, lines[i & 1]);", 8).slice(4));
  return { ms, again, heap };
}

/** Another font has loaded the code. */
function firstUseMs(board: Board): number {
  const code = `${USE} lcd.setFont(require("lcm-font-digits")); lcd.drawText(0, 0, "1");
    var font = require("lcm-font-proportional");`;
  const body = 'lcd.setFont(font); lcd.drawText(2, 10, "The quick brown fox");';
  return markedMs(start(board, "gfg192065b", code), body, 1)[0];
}

function smoothMs(board: Board): number[] {
  const font = readFileSync(join(__dirname, "../examples/weather/digits.js"), "utf8");
  const simulation = start(board, "gfg128128da", `${USE} lcd.setFont(require("./font"));`, font);
  return ["3, 0", "3, 1", "3"].map((levels) =>
    mean(markedMs(simulation, `lcd.drawText(2, 10, "21.50", ${levels});`, 4).slice(1)),
  );
}

export function printFonts(board: Board, wanted: (row: string) => boolean): void {
  const { runtime } = board;
  const row = table(`${runtime}: fonts in flash`, "Case", "Result");
  if (wanted(`${runtime} font large`)) {
    const { ms, again, heap } = measureLargeFont(board);
    row("12 new characters of 3,000, mean", judged(mean(ms), NEW_GLYPHS_MS[runtime]));
    row("The same, slowest", Math.max(...ms).toFixed(2));
    row("12 characters drawn before", again.toFixed(2));
    row("Heap that lcm-fonts and that font add", percent(heap[0], HEAP_LIMIT));
    row(`The same after ${LINES * 12} more characters`, percent(heap[1], HEAP_LIMIT));
  }
  if (wanted(`${runtime} font first use`))
    row("First use of lcm-font-proportional", judged(firstUseMs(board), FIRST_USE_MS[runtime]));
  if (wanted(`${runtime} font smooth`)) {
    const [onBlank, onGray, blended] = smoothMs(board);
    row("5 anti-aliased digits on background 0", judged(onBlank, SMOOTH_MS[runtime]));
    row("The same on background 1", judged(onGray, SMOOTH_MS[runtime]));
    row("The same with no background", blended.toFixed(2));
  }
}
