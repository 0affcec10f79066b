/**
 * `npm run bench [PATTERN]` prints Markdown tables. The pattern picks rows by their names, which are
 * "RUNTIME scene MODULE SCENE", "RUNTIME call VARIANT CALL", "RUNTIME screen NAME", "RUNTIME menu MODULE", "RUNTIME ui PRODUCT",
 * "RUNTIME pop-ups PRODUCT",
 * "RUNTIME program NAME ROUTE", "kaluma part NAME", "RUNTIME wiring", "RUNTIME font CASE",
 * "RUNTIME text MODULE CALL", "RUNTIME settings", "RUNTIME heap NAME" and "size NAME".
 */
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Runtime, runtimes } from "../boards";
import { DIST } from "../host/bundler/built";
import { giFarModules } from "../modules/catalogue";
import { printCalls } from "./calls";
import { printFonts } from "./fonts";
import { printHeap } from "./heap";
import { printImages } from "./images";
import { type Board, timePeer, timeScene } from "./measure";
import { printMenu } from "./menu";
import { peerScene, referenceMs } from "./peers";
import { printPrograms } from "./programs";
import { scenes } from "./scenes";
import { printScreens } from "./screens";
import { printSettings } from "./settings";
import { judged, table } from "./table";
import { printUi } from "./ui";
import { printText } from "./text";

const pattern = new RegExp(process.argv[2] ?? "");
const wanted = (row: string): boolean => pattern.test(row);

function findBoard(runtime: Runtime): Board | undefined {
  const variable = `LCM_${runtime.toUpperCase()}_UF2`;
  const { [variable]: image, LCM_BOOTROM: bootrom } = process.env;
  if (image && bootrom) return { runtime, firmware: { image: readFileSync(image), bootrom: readFileSync(bootrom) } };
  console.log(`\nSkipped times and heap on ${runtime}: set ${variable} and LCM_BOOTROM.`);
}

function printScenes(board: Board): void {
  const { runtime } = board;
  const peers = process.env.LCM_PEERS;
  const row = table(`${runtime}: scenes`, "Module", "Scene", "Time", "Wire", "Bytes", "Peer");
  for (const scene of scenes.filter(({ module, name }) => wanted(`${runtime} scene ${module} ${name}`))) {
    const { ms, bytes } = timeScene(board, scene);
    const peer = peers ? peerScene(scene, runtime, peers) : undefined;
    const peerMs = peer && timePeer(board, peer);
    const byPeer = scene.timesPeer?.[runtime];
    const limit = byPeer ? byPeer * (peerMs ?? referenceMs(scene, runtime)!) : scene.limitMs?.[runtime];
    const wireMs = (bytes * scene.byteUs) / 1e3;
    const module = [scene.module, scene.bus].join(" ").trim();
    row(module, scene.name, judged(ms, limit), wireMs.toFixed(2), Math.round(bytes), peerMs?.toFixed(2));
  }
}

function printSizes(): void {
  const row = table("Bundle sizes in bytes", "Module", ...runtimes);
  for (const { name } of giFarModules.filter((module) => wanted(`size ${module.name}`)))
    row(name, ...runtimes.map((runtime) => statSync(join(DIST, runtime, `${name}.js`)).size));
}

console.log("Times are emulated milliseconds. A bold figure passes its limit.");
if (!process.env.LCM_PEERS) console.log("\nSkipped the peers: set LCM_PEERS.");
printSizes();
for (const board of runtimes.flatMap((runtime) => findBoard(runtime) ?? [])) {
  printPrograms(board, wanted);
  printScreens(board, wanted);
  printCalls(board, wanted);
  printScenes(board);
  printFonts(board, wanted);
  printText(board, wanted);
  printImages(board, wanted);
  printMenu(board, wanted);
  printUi(board, wanted);
  printSettings(board, wanted);
  printHeap(board, wanted);
}
