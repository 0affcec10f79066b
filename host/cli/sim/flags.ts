import { statSync } from "node:fs";
import { dirname } from "node:path";
import type { Runtime } from "../../../boards";
import type { SimulationOptions } from "../../sim";
import { InputError } from "../../common/errors";
import { readText } from "../../common/files";
import { parseJson } from "../../common/json";
import { projectImage, readFirmware } from "../../sim/firmware/files";
import { checkOutputs, type OutputFlags } from "../outputs";
import { isModule } from "./devices";

const LIMIT_MB = { wiring: 1, input: 32, devices: 4 } as const;

export interface SimFlags extends OutputFlags {
  readonly runtime: Runtime;
  readonly module?: string;
  readonly bus?: string;
  readonly board?: string;
  readonly wiring?: string;
  readonly input?: string;
  readonly devices?: string;
  readonly for?: number;
  readonly ram?: boolean;
  readonly firmware?: string;
  readonly bootrom?: string;
  readonly port?: number;
  readonly pty?: string;
  readonly watch?: boolean;
  readonly vcd?: string;
  readonly gif?: string;
}

export function offersConsole({ port, pty }: SimFlags): boolean {
  return port !== undefined || pty !== undefined;
}

export function outputPaths({ dump, png, report, vcd, gif }: SimFlags): string[] {
  return [dump, png, report, vcd, gif].filter((path) => path !== undefined);
}

export function inputPaths(
  program: string | undefined,
  { wiring, input, devices, firmware, bootrom }: SimFlags,
): string[] {
  return [program, wiring, input, devices, firmware, bootrom].filter((path) => path !== undefined);
}

/** As they are typed: `--no-firmware` gives false. */
export type TypedFlags = Omit<SimFlags, "firmware"> & { readonly firmware?: string | false };

/** Takes the image that the program's project names, unless a flag says otherwise. */
export function withProjectFirmware(program: string | undefined, flags: TypedFlags): SimFlags {
  const firmware = flags.firmware ?? projectImage(flags.runtime, dirname(program ?? ""));
  return { ...flags, firmware: firmware === false ? undefined : firmware };
}

export function checkFlags(program: string | undefined, flags: SimFlags): void {
  if (flags.firmware === undefined && flags.bootrom !== undefined) throw new InputError("--bootrom needs --firmware");
  if (offersConsole(flags) && flags.firmware === undefined)
    throw new InputError("--port and --pty need --firmware: a fake has no console");
  if (offersConsole(flags) && flags.watch) throw new InputError("--watch does not go with --port or --pty");
  if (!offersConsole(flags) && program === undefined) throw new InputError("name the program to run");
  for (const path of outputPaths(flags)) checkOutputs({ dump: path });
}

export function refuseOverwriting(inputs: readonly string[], flags: SimFlags): void {
  const identity = (path: string): string | undefined => {
    const stats = statSync(path, { throwIfNoEntry: false, bigint: true });
    return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  };
  const read = new Set(inputs.map(identity));
  const clash = outputPaths(flags).find((path) => identity(path) && read.has(identity(path)));
  if (clash) throw new InputError(`${clash}: it is an input too, and would be overwritten`);
}

function readJson(path: string | undefined, limitMb: number): unknown {
  return path === undefined ? undefined : parseJson(readText(path, limitMb), path);
}

/** Reads the files that the flags name. */
export function simulationOptions(flags: SimFlags): SimulationOptions {
  const { runtime, module, bus, board, ram, firmware: image, bootrom } = flags;
  return {
    runtime,
    module,
    bus,
    board,
    ram,
    wiring: readJson(flags.wiring, LIMIT_MB.wiring),
    wiringName: flags.wiring,
    input: readJson(flags.input, LIMIT_MB.input),
    inputName: flags.input,
    devices: readJson(
      isModule(flags.devices) ? undefined : flags.devices,
      LIMIT_MB.devices,
    ) as SimulationOptions["devices"],
    devicesName: flags.devices,
    firmware: image === undefined ? undefined : readFirmware(image, bootrom),
  };
}
