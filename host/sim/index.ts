/** `gifar-lcm/sim`: runs a program on a simulated board with simulated panels. */
import { bundleFile, bundleSource } from "../bundler";
import { completeFirmware, type FirmwareChoice } from "./firmware/files";
import { type KitOptions, TestKit } from "./kit/test-kit";

export type { Listener, Tap } from "./board/wire";
export { type ConsolePort, type ConsolePortOptions, openConsolePort } from "./console-port";
export type { Block } from "./blocks";
export type { Cost, Program, SerialConsole } from "./core";
export type { HeapUse } from "./firmware/heaps";
export { InputError } from "../common/errors";
export type { Firmware } from "./firmware/image";
export type { InputEvent } from "./inputs";
export type { Button, ContactOptions, Encoder, EncoderOptions } from "./kit/contacts";
export type { Bytes, Device, DeviceDescription, I2cDescription, Registers, SpiDescription } from "./kit/devices";
export type { Art } from "./kit/glass/art";
export type { Stubs } from "./kit/stubs";
export type { Region } from "./kit/test-kit";
export { ProgramError } from "./machine";
export type { Fault, Finding, Glass, Instruction, Level, Panel, Report } from "./panel";
export type { Wiring } from "../common/wiring";

export interface SimulationOptions extends Omit<KitOptions, "firmware"> {
  /** Without it, the runtime's fake runs the program. `true` is the image that the project's package.json names. */
  readonly firmware?: FirmwareChoice;
}

export class Simulation extends TestKit {
  constructor(options: SimulationOptions) {
    super({ ...options, firmware: completeFirmware(options.firmware, options.runtime) });
  }

  /** Bundles a program, saves it to flash and resets the board. */
  load(source: string): this {
    return this.loadProgram(bundleSource(source, this.runtime, undefined, this.bundleOptions()));
  }

  /** The same for a file, with its local imports. */
  loadFile(path: string): this {
    return this.loadProgram(bundleFile(path, this.runtime, this.bundleOptions()));
  }
}

/** Runs a program until it has nothing left to do, or for `forMs` at most. */
export function simulate(source: string, options: SimulationOptions & { readonly forMs?: number }): Simulation {
  const simulation = new Simulation(options).load(source);
  simulation.run(options.forMs);
  return simulation;
}
