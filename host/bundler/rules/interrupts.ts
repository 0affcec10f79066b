/** Kaluma runs an `attachInterrupt` callback in the middle of other JavaScript, whose heap it can then corrupt. */
import type { AnyNode } from "acorn";
import { calledMethod, isFunction, isGlobal, type Script, variableOf } from "../syntax";
import { constantValue } from "./types";

export const BUSY_INTERRUPT =
  "Kaluma can crash when an attachInterrupt callback calls a function or allocates; " +
  "let it only set a flag or a counter, or use setWatch";

const ALLOCATES = /^(Call|New|Array|Object|Class|Function|ArrowFunction|TaggedTemplate)Expression$|^(Template|Throw)/;

function functionOf(node: AnyNode | undefined, script: Script): AnyNode | undefined {
  if (!node || isFunction(node)) return node;
  const declared = variableOf(script, node)?.defs.find(({ type }) => type === "FunctionName");
  const value = (declared?.node as AnyNode | undefined) ?? constantValue(node, script);
  return value && isFunction(value) ? value : undefined;
}

function allocates(node: AnyNode, script: Script): boolean {
  const parent = script.parents.get(node);
  const joins = parent && "operator" in parent && parent.operator.startsWith("+");
  return ALLOCATES.test(node.type) || (node.type === "Literal" && typeof node.value === "string" && !!joins);
}

/** The offset of the first risky expression in each callback that the script shows. */
export function busyInterrupts(script: Script): number[] {
  return script.nodes.flatMap((node) => {
    if (node.type !== "CallExpression") return [];
    const { callee, arguments: args } = node;
    const isAttach = isGlobal(script, callee, "attachInterrupt");
    // `GPIO.irq` attaches an interrupt too.
    const isIrq = calledMethod(node) === "irq";
    const callback = functionOf(isAttach ? args[1] : isIrq ? args[0] : undefined, script);
    if (!callback) return [];
    const risks = script.nodes.filter(
      (each) =>
        each !== callback && each.start >= callback.start && each.end <= callback.end && allocates(each, script),
    );
    return risks.length ? Math.min(...risks.map(({ start }) => start)) : [];
  });
}
