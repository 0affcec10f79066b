/** What each module and each extra takes of the heap. */
import type { Runtime } from "../boards";
import { builtNames } from "../host/bundler/built";
import { ProgramError } from "../host/sim";
import { giFarModules } from "../modules/catalogue";
import { type Board, connect, measureHeap, programShare } from "./measure";
import { percent, table } from "./table";

const HEAP_BYTES: Readonly<Record<Runtime, number>> = { kaluma: 184_312, espruino: 12_000 * 14 };
/** Percent of the heap in release 0.1.0. A module may take `GROWTH` times that. */
const RELEASED: Readonly<Record<string, Record<Runtime, number>>> = {
  gfc1602g: { kaluma: 15.3, espruino: 13.2 },
  gfa1602b: { kaluma: 11.9, espruino: 14.5 },
  gfg128128da: { kaluma: 26.8, espruino: 21.7 },
  gfg192065b: { kaluma: 22.0, espruino: 19.6 },
  gfe122032i: { kaluma: 23.0, espruino: 18.3 },
};
const GROWTH = 1.1;
const LIMITS: Readonly<Record<string, number>> = { "lcm-menu": 10 };

const FRAME_BODIES = {
  character: `lcd.show(["Frame", "" + i]);`,
  graphic: `lcd.fillRect(60, 19, 30, 8, 0); lcd.drawText(60, 19, "" + i); lcd.setPixel(i % 100, 0, i & 1); lcd.flush(i % 100 == 0);`,
};
const CHARACTER_EXTRAS = ["lcm-bars", "lcm-read"];
const PIN_EXTRAS = ["lcm-backlight", "lcm-power"];
/** The module of lcm-read must have R/W on a pin. */
const READABLE = { RS: 2, "R/W": 3, E: 7, DB4: 12, DB5: 13, DB6: 14, DB7: 15 };

function printModules(board: Board, wanted: (row: string) => boolean): void {
  const { runtime } = board;
  const row = table(`${runtime}: heap of modules`, "Module", "Connected", "Growth in 1,000 frames, bytes");
  for (const { name, glass } of giFarModules.filter((module) => wanted(`${runtime} heap ${module.name}`))) {
    const { share, growth } = measureHeap(board, name, FRAME_BODIES[glass.kind]);
    row(name, percent(share, RELEASED[name][runtime] * GROWTH), Math.round(growth * HEAP_BYTES[runtime]));
  }
}

function usage(extra: string): string {
  if (/^lcm-(font-|board|settings)/.test(extra)) return `var loaded = require("${extra}");`;
  return `lcd.use(require("${extra}")${PIN_EXTRAS.includes(extra) ? ", { pin: 28 }" : ""});`;
}

function printExtras(board: Board, wanted: (row: string) => boolean): void {
  const { runtime } = board;
  const row = table(`${runtime}: heap of extras`, "Extra", "On", "Share", "Bytes");
  const bare = new Map<string, number>();
  for (const extra of builtNames().filter((name) => name.startsWith("lcm-") && wanted(`${runtime} heap ${name}`))) {
    const module = CHARACTER_EXTRAS.includes(extra) ? "gfc1602g" : "gfg128128da";
    const pins = module === "gfc1602g" ? READABLE : undefined;
    const shareWith = (code: string): number => programShare(board, module, connect(module, { pins }) + code, pins);
    if (!bare.has(module)) bare.set(module, shareWith(""));
    try {
      const share = shareWith(usage(extra)) - bare.get(module)!;
      row(extra, module, percent(share, LIMITS[extra]), Math.round(share * HEAP_BYTES[runtime]));
    } catch (error) {
      if (!(error instanceof ProgramError)) throw error;
      row(extra, module, "**It does not start**");
    }
  }
}

export function printHeap(board: Board, wanted: (row: string) => boolean): void {
  printModules(board, wanted);
  printExtras(board, wanted);
}
