/** `npm run bench [PATTERN]` prints Markdown tables. The pattern picks rows, as in "kaluma gfg192065b" or "heap". */
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Runtime, runtimes } from "../boards";
import { catalogue, giFarModules } from "../modules/catalogue";
import { type Board, measureHeap, timePeer, timeScene } from "./measure";
import { peerScene, referenceMs } from "./peers";
import { scenes } from "./scenes";

const SIZE_LIMITS = { character: 8 * 1024, graphic: 14 * 1024 };
const HEAP_LIMIT = 0.2;
const HEAP_BYTES: Readonly<Record<Runtime, number>> = { kaluma: 184_312, espruino: 12_000 * 14 };
const FRAME_BODIES = {
  character: `lcd.show(["Frame", "" + i]);`,
  graphic: `lcd.fillRect(60, 19, 30, 8, 0); lcd.drawText(60, 19, "" + i); lcd.setPixel(i % 100, 0, i & 1); lcd.flush(i % 100 == 0);`,
};

const pattern = new RegExp(process.argv[2] ?? "");
const row = (...cells: readonly unknown[]): void => console.log(`| ${cells.map((cell) => cell ?? "").join(" | ")} |`);
const verdict = (value: number, limit?: number): string =>
  limit === undefined ? "" : value <= limit ? "met" : "**missed**";

function header(title: string, ...names: readonly string[]): void {
  console.log(`\n${title}\n`);
  row(...names);
  row(...names.map(() => "---"));
}

function findBoard(runtime: Runtime): Board | undefined {
  const variable = `LCM_${runtime.toUpperCase()}_UF2`;
  const { [variable]: image, LCM_BOOTROM: bootrom } = process.env;
  if (image && bootrom) return { runtime, firmware: { image: readFileSync(image), bootrom: readFileSync(bootrom) } };
  console.log(`\nSkipped times and heap on ${runtime}: set ${variable} and LCM_BOOTROM.`);
}

function printTimes(board: Board): void {
  const { runtime } = board;
  const peers = process.env.LCM_PEERS;
  header(`${runtime}: emulated milliseconds`, "Module", "Scene", "Time", "Target", "", "Wire", "Bytes", "Peer");
  for (const scene of scenes.filter(({ module, name }) => pattern.test(`${runtime} ${module} ${name}`))) {
    const { ms, bytes } = timeScene(board, scene);
    const wireMs = ((scene.frameBytes ?? bytes) * scene.byteUs) / 1e3;
    const target = scene.targets?.[runtime](referenceMs(scene, runtime) ?? NaN, wireMs);
    const peer = peers ? peerScene(scene, runtime, peers) : undefined;
    const module = [scene.module, scene.bus].join(" ").trim();
    row(
      module,
      scene.name,
      ms.toFixed(2),
      target?.toFixed(2),
      verdict(ms, target),
      wireMs.toFixed(2),
      Math.round(bytes),
      peer && timePeer(board, peer).toFixed(2),
    );
  }
  if (!peers) console.log("\nSkipped the peers: set LCM_PEERS.");
}

function printHeap(board: Board): void {
  header(`${board.runtime}: heap`, "Module", "Connected", "", "Growth in 1,000 frames, bytes");
  for (const { name, glass } of giFarModules.filter((module) => pattern.test(`${board.runtime} ${module.name} heap`))) {
    const { share, growth } = measureHeap(board, name, FRAME_BODIES[glass.kind]);
    row(
      name,
      `${(share * 100).toFixed(1)}%`,
      verdict(share, HEAP_LIMIT),
      Math.round(growth * HEAP_BYTES[board.runtime]),
    );
  }
}

header("Bundle sizes in bytes", "Module", ...runtimes, "Limit", "");
for (const { name, glass } of catalogue.filter((module) => pattern.test(`${module.name} size`))) {
  const sizes = runtimes.map((runtime) => statSync(join(__dirname, "..", "dist", runtime, `${name}.js`)).size);
  row(name, ...sizes, SIZE_LIMITS[glass.kind], verdict(Math.max(...sizes), SIZE_LIMITS[glass.kind]));
}
for (const board of runtimes.flatMap((runtime) => findBoard(runtime) ?? [])) {
  printTimes(board);
  printHeap(board);
}
