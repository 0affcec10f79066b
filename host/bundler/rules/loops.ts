/** Loops that keep a program from ever returning to the event loop. */
import type { AnyNode } from "acorn";
import { ancestorsOf, isFunction, type Script } from "../syntax";

const BREAKABLE = /^(For|ForIn|ForOf|While|DoWhile|Switch)Statement$/;

export interface EndlessLoop {
  readonly at: number;
  /** It calls something, as a main loop in the Arduino's style does. */
  readonly works: boolean;
}

function alwaysRepeats(node: AnyNode): boolean {
  if (node.type !== "ForStatement" && node.type !== "WhileStatement" && node.type !== "DoWhileStatement") return false;
  return !node.test || (node.test.type === "Literal" && !!node.test.value);
}

function leaves(node: AnyNode, loop: AnyNode, script: Script): boolean {
  if (!/^(Break|Continue|Return|Throw)Statement$|^(Await|Yield)Expression$/.test(node.type)) return false;
  const ancestors = ancestorsOf(script, node);
  const between = ancestors.slice(0, ancestors.indexOf(loop));
  if (between.some(isFunction)) return false;
  if (!("label" in node) || node.label) return true;
  return node.type === "BreakStatement" && !between.some(({ type }) => BREAKABLE.test(type));
}

export function endlessLoops(script: Script): EndlessLoop[] {
  return script.nodes.filter(alwaysRepeats).flatMap((loop) => {
    const inside = script.nodes.filter(({ start, end }) => start > loop.start && end <= loop.end);
    if (inside.some((node) => leaves(node, loop, script))) return [];
    return [{ at: loop.start, works: inside.some(({ type }) => type === "CallExpression") }];
  });
}
