/** Whether a program runs from RAM or from flash: one rule for the simulator and for every upload. */
import type { AnyNode } from "acorn";
import { isGlobal, memberName, ParseError, parseScript, type Runtime, type Script } from "./syntax";

export interface Memory {
  readonly toRam: boolean;
  /** Whether the program uses Espruino's `save`, which writes RAM to flash. */
  readonly saves: boolean;
}

function isSave(node: AnyNode, script: Script): boolean {
  if (node.type !== "MemberExpression") return isGlobal(script, node, "save");
  return memberName(node) === "save" && ["global", "globalThis"].some((name) => isGlobal(script, node.object, name));
}

function usesSave(code: string): boolean {
  if (!/\bsave\b/.test(code)) return false;
  let script: Script;
  try {
    script = parseScript(code, "espruino");
  } catch (error) {
    // The board has its own words for this.
    if (error instanceof ParseError) return false;
    throw error;
  }
  const uses = script.nodes
    .filter((node) => isSave(node, script))
    .map((node) => ({ node, parent: script.parents.get(node) }));
  const isReplaced = uses.some(({ node, parent }) => parent?.type === "AssignmentExpression" && parent.left === node);
  return !isReplaced && uses.some(({ parent }) => parent?.type !== "UnaryExpression");
}

/** `ram` is the user's own choice. Without one, a program that saves itself goes to RAM: in flash, `save()` throws. */
export function chooseMemory(code: string, runtime: Runtime, ram?: boolean): Memory {
  if (runtime === "kaluma") return { saves: false, toRam: false };
  const saves = usesSave(code);
  return { saves, toRam: ram ?? saves };
}
