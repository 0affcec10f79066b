/** `lcm init`: writes a new project. */
import type { Command } from "commander";
import { boards } from "../../../boards";
import { runtimeOption } from "../bundling";
import type { InitFlags } from "../init/main";

export function register(program: Command): void {
  program
    .command("init")
    .description("write a project with a first program, its wiring and a test")
    .argument("<dir>", "the project's folder; no file in it is overwritten")
    .requiredOption("--module <name>", "the display, such as gfg192065b")
    .addOption(runtimeOption())
    .option("--board <board>", boards.map(({ name }) => name).join(", "), boards[0].name)
    .option("--bus <bus>", "the interface, for a module that has several")
    .option("--js", "write JavaScript, not TypeScript")
    .option("--javascript", "the same")
    .action(async (folder: string, flags: InitFlags) => (await import("../init/main.js")).main(folder, flags));
}
