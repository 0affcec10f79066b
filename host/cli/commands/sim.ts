/** `lcm sim`: runs a program on a simulated board, and shows the glass. */
import { type Command, InvalidArgumentError } from "commander";
import { runtimeOption } from "../bundling";
import { addOutputFlags } from "../outputs";
import type { TypedFlags } from "../sim/flags";

const A_DAY_MS = 86_400_000;
const LAST_PORT = 65_535;

function milliseconds(text: string): number {
  if (text.trim() && Number(text) >= 0 && Number(text) <= A_DAY_MS) return Number(text);
  throw new InvalidArgumentError(`It must be a number of milliseconds from 0 to ${A_DAY_MS}.`);
}

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= LAST_PORT) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from 0 to ${LAST_PORT}.`);
}

export function register(program: Command): void {
  const command = program
    .command("sim")
    .description("run a program on a simulated board, and show the glass")
    .argument("[program]", "a JavaScript or TypeScript file; optional with --port or --pty")
    .addOption(runtimeOption())
    .option("--module <name>", "the panel, if not the one that the wiring file or the program names")
    .option("--bus <bus>", "the panel's interface, for the default wiring")
    .option("--board <name>", "the board, if not the Pico")
    .option("--wiring <file>", "how the panels are wired, if not by the board's default")
    .option("--input <file>", "buttons and sensors for the program to read")
    .option("--devices <file>", "simulated I2C and SPI chips, as JSON or as a JavaScript or TypeScript module")
    .option(
      "--for <ms>",
      "stop after this much simulated time (default: 10000, or no limit with a console port)",
      milliseconds,
    )
    .option("--ram", "run an Espruino program from RAM, not from flash")
    .option("--no-ram", "run it from flash, although it calls save()")
    .option("--firmware <file>", "run this UF2 or BIN image in place of the runtime's fake")
    .option("--no-firmware", "run the fake, although package.json names an image")
    .option("--bootrom <file>", "another boot ROM of the RP2040, for --firmware")
    .option(
      "--port <number>",
      "offer the firmware's console on this TCP port of loopback, or on any free one for 0",
      portNumber,
    )
    .option("--pty <path>", "offer the firmware's console as a pseudo-terminal at this path (needs socat)")
    .option("--watch", "run again whenever one of the files is saved");
  addOutputFlags(command)
    .option("--vcd <file>", "write the panel's pins as a value change dump")
    .option("--gif <file>", "write an animation of the glass")
    .action(async (path: string | undefined, flags: TypedFlags) => (await import("../sim/main.js")).main(path, flags));
}
