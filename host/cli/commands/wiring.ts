import type { Command } from "commander";
import { boards } from "../../../boards";
import { wiringSvg } from "../../convert/wiring-svg";
import { wiringJson, wiringTable } from "../../convert/wiring/text";
import { boardNamed, defaultWiring, moduleNamed } from "../../common/wiring";
import { writeOutput } from "../../common/files";

interface Flags {
  readonly board: string;
  readonly bus?: string;
  readonly json?: boolean;
  readonly svg?: string;
}

function run(name: string, { board, bus, json, svg }: Flags): void {
  const wiring = defaultWiring(moduleNamed(name), boardNamed(board), bus);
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
    .option("--json", "print a wiring file, which `connect` also takes as its options")
    .option("--svg <file>", "draw the wiring")
    .action(run);
}
