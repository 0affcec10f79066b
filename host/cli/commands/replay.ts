/** `lcm replay`: what a panel makes of a logic analyser's capture. */
import { statSync } from "node:fs";
import { InvalidArgumentError, type Command } from "commander";
import { InputError } from "../../common/errors";
import { readCapture } from "../../sim/capture/file";
import { Listing } from "../../sim/capture/listing";
import type { Replay, Replayed } from "../../sim/capture/replay";
import { withGlassOptions } from "../../common/glass-options";
import { busNamed, moduleNamed } from "../../common/wiring";
import { fileError } from "../../common/files";
import { addOutputFlags, checkOutputs, writeOutputs, type OutputFlags } from "../outputs";

interface Flags extends OutputFlags {
  readonly module: string;
  readonly bus?: string;
  readonly map?: string[];
  readonly scope?: string;
  readonly list?: boolean;
  readonly powered?: boolean;
  readonly tolerance?: number;
  readonly supply?: number;
  readonly address?: number;
  readonly rom?: string;
  readonly backpack?: string;
}

const PROGRESS_EVERY_MS = 2000;

function numberFrom(least: number, most: number, whole = false): (text: string) => number {
  return (text) => {
    const value = text.trim() ? Number(text) : NaN;
    if (value >= least && value <= most && (!whole || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(`It must be a ${whole ? "whole " : ""}number from ${least} to ${most}.`);
  };
}

function refuseOverwriting(path: string, { dump, png, report }: Flags): void {
  const identity = (file: string): string | undefined => {
    const stats = statSync(file, { throwIfNoEntry: false, bigint: true });
    return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  };
  const capture = identity(path);
  if (capture && [dump, png, report].some((output) => output && identity(output) === capture))
    throw new InputError("an output would overwrite the capture");
}

/** Waits for the text to leave, so that a slow reader cannot make it pile up. A reader that has gone is no failure. */
function print(text: string): Promise<void> {
  return new Promise((resolve) =>
    text && process.stdout.writable ? process.stdout.write(text, () => resolve()) : resolve(),
  );
}

async function play(path: string, replay: Replay, listing: Listing): Promise<Replayed> {
  let nextProgressMs = Date.now() + PROGRESS_EVERY_MS;
  for await (const share of readCapture(path, replay)) {
    await print(listing.take());
    if (Date.now() < nextProgressMs) continue;
    nextProgressMs = Date.now() + PROGRESS_EVERY_MS;
    console.error(`reading ${path}${share === undefined ? "" : `: ${Math.floor(share * 100)}%`}`);
  }
  const replayed = replay.end();
  listing.close();
  await print(listing.take());
  return replayed;
}

async function run(path: string, flags: Flags): Promise<void> {
  const module = withGlassOptions(moduleNamed(flags.module), new Map(Object.entries(flags)));
  checkOutputs(flags);
  const listing = new Listing(module.glass.kind === "character");
  const { Replay } = await import("../../sim/capture/replay.js");
  const replay = new Replay(module, {
    bus: flags.bus === undefined ? undefined : busNamed(module, flags.bus),
    map: flags.map,
    scope: flags.scope,
    alreadyPowered: flags.powered,
    toleranceNs: flags.tolerance,
    supplyVolts: flags.supply,
    address: flags.address,
    onInstruction: flags.list ? (instruction) => listing.add(instruction) : undefined,
  });
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  let replayed: Replayed;
  try {
    refuseOverwriting(path, flags);
    replayed = await play(path, replay, listing);
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`${path}: ${error.message}`);
    const { syscall, path: culprit } = error as NodeJS.ErrnoException;
    throw syscall ? fileError(culprit ?? path, error) : error;
  }
  const { panel, notes } = replayed;
  for (const note of notes) console.error(`note: ${note}`);
  await writeOutputs([panel], flags);
}

export function register(program: Command): void {
  const command = program
    .command("replay")
    .description("decode a logic analyser's capture, and show the glass and the violations")
    .argument("<capture>", "a sigrok session, or a VCD or Saleae CSV file, plain or gzipped")
    .requiredOption("--module <name>", "the module that was captured")
    .option("--bus <bus>", "its interface, where the capture has no straps")
    .option(
      "--map <pin=channel,...>",
      "which channel is which pin, such as RS=D0,E=D1",
      (text, earlier: string[] = []) => [...earlier, ...text.split(",")],
    )
    .option("--scope <name>", "use only the signals in this scope")
    .option("--list", "list the decoded instructions")
    .option("--powered", "the panel had power before the capture began")
    .option(
      "--tolerance <ns>",
      "forgive times that are short by this much (default: one sample period, where the file gives its rate)",
      numberFrom(0, 1e6),
    )
    .option("--supply <volts>", "the panel's supply, if not the typical one", numberFrom(1, 7))
    .option("--rom <name>", "the character ROM of an HD44780: A00 or A02")
    .option("--backpack <outputs>", "what P0 to P7 of a backpack drive, as the option of connect has it")
    .option("--address <number>", "the I2C address of a backpack", numberFrom(0, 0x7f, true));
  addOutputFlags(command).action(run);
}
