/** An animation in flash, and the calls of lcm-canvas. The rows are "RUNTIME images VARIANT NAME". */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bundleSource } from "../host/bundler";
import { encodeImage, type ImageModule } from "../host/convert/image/encode";
import { moduleSource } from "../host/convert/module-source";
import { Simulation } from "../host/sim";
import { type Board, check, connect, heapShare, markedMs, mean } from "./measure";
import { judged, percent, table } from "./table";

const GRAY = "gfg128128da";
const FRAMES = 24;
const FRAME_LIMIT_MS = 40;
const HEAP_LIMIT_PERCENT = 8;
/** For a result of 32×32, as a multiple of a plain `blit` at the same place. */
const TIMES_PLAIN = 2;
const REPEATS = 4;

const VARIANTS = [
  { name: "upright", module: "gfg192065b", rotation: 0 },
  { name: "90°", module: "gfg192065b", rotation: 90 },
  { name: "gray", module: GRAY, rotation: 0 },
  { name: "gray 90°", module: GRAY, rotation: 90 },
];

/** Those whose name starts with 32×32 have the limit. */
const CALLS: Readonly<Record<string, string>> = {
  "32×32 of a sheet": "lcd.blit(sheet, 9, 11, { x: 37, y: 21, width: 32, height: 32 });",
  "32×32 flipped": "lcd.blit(sprite, 9, 11, { flipX: true, flipY: true });",
  "32×32 from 16×16": "lcd.blit(sheet, 9, 11, { x: 16, y: 16, width: 16, height: 16, scale: 2 });",
  "25×25 at scale 2": "lcd.blit(code, 9, 11, { scale: 2 });",
  "getImage of 60×40": "lcd.getImage(3, 11, 60, 40);",
  "createCanvas of 60×40": "lcd.createCanvas(60, 40).close();",
  "drawing on a canvas, and its blit": "canvas.fillRect(i, 3, 9, 9, i & 1); lcd.blit(canvas, 3, 11);",
  "fillRing of radius 28": "lcd.fillRing(32, 32, 28, 6);",
  "fillRingArc of 240°": "lcd.fillRingArc(32, 32, 28, 6, -120, 120);",
};

/** Diagonal bands of all four levels. */
const picture = (width: number, height: number, phase = 0): ImageModule =>
  encodeImage({
    width,
    height,
    levels: 4,
    pixels: Uint8Array.from({ length: width * height }, (_, at) => (((at % width) + at / width + phase) / 6) & 3),
  });

/** The program may require `./NAME.js` for each of the files. On Espruino it runs from flash. */
function start(board: Board, module: string, program: string, files: Record<string, string> = {}): Simulation {
  const folder = mkdtempSync(join(tmpdir(), "lcm-bench-"));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, `${name}.js`), text);
    const bundle = bundleSource(program, board.runtime, join(folder, "main.js"));
    const simulation = new Simulation({ ...board, module }).loadProgram(bundle);
    simulation.run();
    check(simulation);
    return simulation;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function printAnimation(board: Board, wanted: (row: string) => boolean): void {
  const title = `${board.runtime}: ${FRAMES} full-screen gray frames, each with its flush`;
  const row = table(title, "Rotation", "Slowest frame", "Mean", "First frame", "Heap added");
  for (const rotation of [0, 90].filter((each) => wanted(`${board.runtime} images animation ${each}°`))) {
    const frames = Array.from({ length: FRAMES }, (_, index) => picture(128, 128, index));
    const film = moduleSource({ frames, delays: frames.map(() => FRAME_LIMIT_MS) });
    const bare = `${connect(GRAY, { rotation })} lcd.flush();`;
    const simulation = start(board, GRAY, `${bare} var film = require("./film.js");`, { film });
    const [first, ...later] = markedMs(
      simulation,
      `lcd.blit(film.frames[i % ${FRAMES}], 0, 0); lcd.flush();`,
      FRAMES + 1,
    );
    const heap = heapShare(simulation) - heapShare(start(board, GRAY, bare));
    row(
      `${rotation}°`,
      judged(Math.max(...later), FRAME_LIMIT_MS, 1),
      mean(later).toFixed(1),
      first.toFixed(1),
      percent(heap, HEAP_LIMIT_PERCENT),
    );
  }
}

export function printImages(board: Board, wanted: (row: string) => boolean): void {
  printAnimation(board, wanted);
  const files = {
    sheet: moduleSource(picture(128, 64)),
    sprite: moduleSource(picture(32, 32)),
    code: moduleSource(picture(25, 25)),
  };
  const requires = Object.keys(files).map((name) => `var ${name} = require("./${name}.js");`);
  for (const { name, module, rotation } of VARIANTS) {
    const calls = Object.entries(CALLS).filter(([call]) => wanted(`${board.runtime} images ${name} ${call}`));
    if (!calls.length) continue;
    const program = `${connect(module, { rotation })} ${requires.join("")} lcd.flush();
      function attach() { lcd.use(require("lcm-canvas")).use(require("lcm-shapes")); }`;
    const simulation = start(board, module, program, files);
    const time = (body: string): [usual: number, first: number] => {
      const [first, ...later] = markedMs(simulation, body, 1 + REPEATS);
      // A collection falls into one call or another.
      return [Math.min(...later), first];
    };
    const row = table(`${board.runtime}: images, ${name}`, "Call", "Time", "First call");
    const [plain, firstPlain] = time("lcd.blit(sprite, 9, 11);");
    row("32×32 without lcm-canvas", plain.toFixed(2), firstPlain.toFixed(2));
    simulation.evaluate("attach(); var canvas = lcd.createCanvas(60, 40); 0");
    for (const [call, body] of [["32×32 with it", "lcd.blit(sprite, 9, 11);"], ...calls]) {
      const [usual, first] = time(body);
      row(call, judged(usual, call.startsWith("32×32") ? TIMES_PLAIN * plain : undefined), first.toFixed(2));
    }
  }
}
