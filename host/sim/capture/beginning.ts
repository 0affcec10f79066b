/** Works out, from a capture's first edges, where in a run it begins. */
import type { BusName, Module } from "../../../modules/catalogue";
import type { MidRun, PanelOptions, Strobe } from "../panel";
import { closingLevel } from "./bus";
import type { Edge } from "./source";

/** A start-up counts as the beginning if no more strobes or data bytes than this come before it. */
const STRAY_TRANSFERS = 7;
const START_UP_INSTRUCTION = /Function set|bias|duty|Follower|Oscillator|reset/i;
/** Three 8-bit function sets, or a 4-bit one and the half of another. */
const START_UP_NIBBLES = /333|22/;
/** A transfer is under way if the clock moves this soon. */
const UNDER_WAY_NS = 1e6;
/** How much longer the pauses between bytes must be than those within, to tell them apart. */
const TELLING_RATIO = 1.1;

function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1];
}

/** Whether the first strobe is the second half of a byte. */
function beginsHalfway(strobes: readonly Strobe[]): boolean {
  // RS and R/W change only between bytes.
  const change = strobes.findIndex(
    ({ isData, isRead }) => isData !== strobes[0].isData || isRead !== strobes[0].isRead,
  );
  if (change >= 0) return change % 2 === 1;
  const pauses = strobes.slice(1).map(({ timeNs }, index) => timeNs - strobes[index].timeNs);
  const [afterEven, afterOdd] = [0, 1].map((parity) => median(pauses.filter((_, index) => index % 2 === parity)));
  if (afterEven > afterOdd * TELLING_RATIO || afterOdd > afterEven * TELLING_RATIO) return afterEven > afterOdd;
  return strobes.length % 2 === 1;
}

function fromStrobes(strobes: readonly Strobe[]): MidRun | undefined {
  const nibbles = strobes.map(({ isData, isRead, nibble }) => (isData || isRead ? "-" : nibble.toString(16))).join("");
  const startUp = nibbles.search(START_UP_NIBBLES);
  if (!strobes.length || (startUp >= 0 && startUp <= STRAY_TRANSFERS)) return undefined;
  return { halfway: beginsHalfway(startUp < 0 ? strobes : strobes.slice(0, startUp)) };
}

function fromInstructions(names: readonly string[]): MidRun | undefined {
  const startUp = names.findIndex((name) => START_UP_INSTRUCTION.test(name));
  const dataBefore = names.slice(0, startUp).filter((name) => name.endsWith("Write data")).length;
  return !names.length || (startUp >= 0 && dataBefore <= STRAY_TRANSFERS) ? undefined : { halfway: false };
}

/** `rehearse` plays the first edges into a panel that has just been reset. Gives nothing where a start-up comes first. */
export function findMidRun(
  module: Module,
  bus: BusName | undefined,
  rehearse: (observers: Pick<PanelOptions, "onInstruction" | "onStrobe">) => void,
): MidRun | undefined {
  const strobes: Strobe[] = [];
  const names: string[] = [];
  rehearse({ onStrobe: (strobe) => strobes.push(strobe), onInstruction: ({ name }) => names.push(name) });
  return module.controller === "st7066" && bus !== "8bit" ? fromStrobes(strobes) : fromInstructions(names);
}

/** Drops the clock pulses of an SPI byte that began before the capture. The select or the register pin marks an end. */
export function withoutPartialByte(module: Module, bus: BusName, edges: readonly Edge[]): readonly Edge[] {
  const startNs = edges[0]?.timeNs;
  const isSelected = edges.some(({ pin, level, timeNs }) => pin.role === "select" && level === 0 && timeNs === startNs);
  if (!bus.startsWith("spi") || !isSelected) return edges;
  const later = edges.filter(({ timeNs }) => timeNs > startNs);
  const end = later.findIndex(({ pin }) => pin.role === "select" || pin.role === "register");
  const rises = later.slice(0, Math.max(0, end)).filter(({ pin, level }) => closingLevel(module, bus, pin) === level);
  if (!rises.length || rises[0].timeNs - startNs > UNDER_WAY_NS) return edges;
  // With three lines, only an earlier command tells data from commands.
  const dropped = new Set(bus === "spi3" ? rises : rises.slice(0, rises.length % 8));
  return edges.filter((edge) => !dropped.has(edge));
}
