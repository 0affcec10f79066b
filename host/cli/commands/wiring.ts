import type { Command } from "commander";
import { boards } from "../../../boards";
import type { Module } from "../../../modules/catalogue";
import { InputError } from "../../common/errors";
import { wiringSvg } from "../../convert/wiring-svg";
import { wiringJson, wiringTable } from "../../convert/wiring/text";
import { readingWiring } from "../../convert/wiring/reading";
import { boardNamed, defaultWiring, moduleNamed } from "../../common/wiring";
import { writeOutput } from "../../common/files";

interface Flags {
  readonly board: string;
  readonly bus?: string;
  readonly supply?: string;
  readonly read?: string;
  readonly json?: boolean;
  readonly svg?: string;
}

function readSupply({ name, controller, supplyVolts: { min, typical, max } }: Module, text: string): number {
  if (controller !== "st7032") throw new InputError(`${name} runs at ${typical} V and takes no --supply`);
  const volts = Number(text.replace(/\s*V$/i, ""));
  if (volts >= min && volts <= max) return volts;
  throw new InputError(`--supply must be ${min} to ${max} volts, not ${JSON.stringify(text)}`);
}

function run(name: string, { board, bus, supply, read, json, svg }: Flags): void {
  const module = moduleNamed(name);
  const usual = defaultWiring(module, boardNamed(board), bus);
  const wiring = {
    ...(read === undefined ? usual : readingWiring(usual, read)),
    ...(supply !== undefined && { supplyVolts: readSupply(module, supply) }),
  };
  if (svg !== undefined) writeOutput(svg, wiringSvg(wiring));
  if (json) process.stdout.write(wiringJson(wiring));
  else if (svg === undefined) process.stdout.write(wiringTable(wiring));
}

export function register(program: Command): void {
  program
    .command("wiring")
    .description("show a module's default wiring and the parts that it needs")
    .argument("<name>", "the module, such as gfg192065b")
    .option("--board <board>", boards.map(({ name }) => name).join(", "), boards[0].name)
    .option("--bus <bus>", "the interface, for a module that has several")
    .option("--supply <volts>", "the GFA1602B's supply, if it is not 3.3 V")
    .option("--read <pin>", "put a 5 V module's R/W on this board pin, with the level shifters that lcm-read needs")
    .option("--json", "print a wiring file, which `connect` also takes as its options")
    .option("--svg <file>", "draw the wiring")
    .action(run);
}
