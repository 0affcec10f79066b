/** Where a program's text names its display. The wiring is never read from the text: only the running program tells it. */
import { findBoard } from "../../../boards";
import { findModule, type Module } from "../../../modules/catalogue";
import { libraryName } from "../../bundler/library";
import { argumentsOf, receiverOf, type Script, type SyntaxNode } from "./syntax";

export interface Display {
  readonly module: Module;
  readonly script: Script;
  /** Absent where the file does not show it. */
  readonly connect?: SyntaxNode;
}

/** The module that a call is made on, where that is written as `require(…).connect(…)`. */
export function moduleBefore(script: Script, call: SyntaxNode): Module | undefined {
  const receiver = receiverOf(call);
  if (!receiver || script.calledName(receiver) !== "require") return undefined;
  return findModule(libraryName(script.valueOf(argumentsOf(receiver)[0])) ?? "");
}

/** The display of the `preferred` module, or else the first. */
export function findDisplay(scripts: readonly Script[], preferred?: string): Display | undefined {
  const displays = scripts.flatMap((script) =>
    script.requests.flatMap(({ name }) => {
      const module = findModule(name);
      const calls = module ? script.nodes.filter((node) => script.calledName(node) === "connect") : [];
      const connect =
        calls.find((call) => moduleBefore(script, call)?.name === name) ??
        calls.find((call) => !moduleBefore(script, call));
      return module ? [{ module, script, connect }] : [];
    }),
  );
  return displays.find(({ module }) => module.name === preferred) ?? displays[0];
}

/** The board must exist before the program starts, so it is the one thing that the text has to tell. */
export function namedBoard(scripts: readonly Script[]): string | undefined {
  const named = scripts.flatMap((script) =>
    script.nodes
      .filter(({ name, from }) => name === "String" && /\bboard["']?\s*:\s*$/.test(lineBefore(script, from)))
      .map((node) => findBoard(script.valueOf(node))?.name),
  );
  return named.find(Boolean);
}

function lineBefore({ text }: Script, position: number): string {
  return text.slice(Math.max(text.lastIndexOf("\n", position), position - 40, 0), position);
}
