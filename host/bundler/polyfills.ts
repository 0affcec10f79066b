/**
 * Rewrites code that a runtime runs without complaint but with another result than Node's. Only the user's files are
 * rewritten, to call the polyfills in helpers.ts, so the built-ins stay as they are. Every statement stays on its line.
 */
import type { AnyNode, AssignmentExpression, CallExpression, MemberExpression } from "acorn";
import MagicString from "magic-string";
import { HELPER_PREFIX } from "./helpers";
import { constantValue } from "./rules/types";
import { ancestorsOf, calledMethod, isGlobal, memberName, type Script, variableOf } from "./syntax";

class Rewriter {
  readonly text: MagicString;

  constructor(readonly script: Script) {
    this.text = new MagicString(script.code);
  }

  source({ start, end }: AnyNode): string {
    return this.script.code.slice(start, end);
  }

  replace(start: number, end: number, replacement: string): void {
    this.text.update(start, end, replacement + this.script.code.slice(start, end).replace(/[^\n]/g, ""));
  }

  /** Inner nodes must come first. */
  wrap({ start, end }: AnyNode, before: string, after: string): void {
    this.text.prependRight(start, before).appendLeft(end, after);
  }

  /** `a.method(b)` becomes `helper(a,b)`. */
  callHelper(call: CallExpression, helper: string): void {
    const { code } = this.script;
    const { object, property } = call.callee as MemberExpression;
    if (object.type === "Super") return;
    const opening = code.indexOf("(", property.end);
    this.replace(code.lastIndexOf(".", property.start), opening + 1, call.arguments.length ? "," : "");
    this.wrap(call, ` ${HELPER_PREFIX}${helper}(`, "");
  }

  /** Where an assignment's operator starts and ends. */
  operatorOf({ left, operator }: AssignmentExpression): [number, number] {
    const start = this.script.code.indexOf(operator, left.end);
    return [start, start + operator.length];
  }
}

/** Espruino takes a root, and a power beyond the ninth, as exp(log(x) * y). It rounds -2.5 to -3. */
function polyfillMath(rewriter: Rewriter, node: MemberExpression, name: string): void {
  const use = rewriter.script.parents.get(node);
  const exponent = use?.type === "CallExpression" && use.callee === node ? use.arguments[1] : undefined;
  const isSmallPower = exponent?.type === "Literal" && /^\d$/.test(exponent.raw ?? "");
  if (name === "sqrt" || name === "round" || (name === "pow" && !isSmallPower))
    rewriter.replace(node.start, node.end, HELPER_PREFIX + name);
}

function isAssigned(node: AnyNode, script: Script): boolean {
  const use = script.parents.get(node);
  return use?.type === "UpdateExpression" || (use?.type === "AssignmentExpression" && use.left === node);
}

function polyfillMember(rewriter: Rewriter, node: MemberExpression): void {
  const { script } = rewriter;
  const { object } = node;
  const name = memberName(node) ?? "";
  if (!isAssigned(node, script)) {
    if (isGlobal(script, object, "Math")) polyfillMath(rewriter, node, name);
  } else if (name === "length" && object.type !== "Super") {
    // An array's length is a constant there.
    rewriter.wrap(object, ` ${HELPER_PREFIX}resizable((`, "))");
  }
}

function polyfillCall(rewriter: Rewriter, call: CallExpression): void {
  const name = calledMethod(call);
  if (!name) return;
  const { script } = rewriter;
  const [first, second] = call.arguments;
  const pattern = first && (constantValue(first, script) ?? first);
  // It carries nothing out of the last digit: 9.99 gives "9.9".
  if (name === "toFixed") rewriter.callHelper(call, name);
  // It ignores the limit.
  else if (name === "split" && second) rewriter.callHelper(call, name);
  // It gives [] for no match.
  else if (name === "match" && pattern?.type === "Literal" && pattern.regex?.flags.includes("g"))
    rewriter.callHelper(call, "matchEach");
}

/** Whether a call on the right side may change the target, which Espruino reads only afterwards. */
function mayChangeMeanwhile({ left, right }: AssignmentExpression, script: Script): boolean {
  const isInside = ({ start, end }: AnyNode): boolean => start >= right.start && end <= right.end;
  const calls = (): CallExpression[] =>
    script.nodes.filter((node): node is CallExpression => node.type === "CallExpression" && isInside(node));
  if (left.type === "MemberExpression") {
    const isOwn = (node: AnyNode): boolean =>
      node.type === "MemberExpression" && !node.computed && node.object.type === "ThisExpression";
    return isOwn(left) && calls().some(({ callee }) => isOwn(callee));
  }
  const writes = variableOf(script, left)?.references.filter((reference) => reference.isWrite() && !reference.init);
  return new Set(writes?.map(({ from }) => from.variableScope)).size > 1 && calls().length > 0;
}

/** `x += f()` becomes `x = x + f()`. */
function readTargetFirst(rewriter: Rewriter, node: AssignmentExpression): void {
  const { left, operator } = node;
  if (operator === "=" || !mayChangeMeanwhile(node, rewriter.script)) return;
  const target = rewriter.source(left).replace(/\s/g, "");
  rewriter.replace(...rewriter.operatorOf(node), `=${target}${operator.slice(0, -1)}(`);
  rewriter.wrap(node, "", ")");
}

/** For code that is lowered already, and has no comments. */
export function polyfillForEspruino(script: Script): string {
  const rewriter = new Rewriter(script);
  for (const node of script.nodes) {
    if (node.type === "CallExpression") polyfillCall(rewriter, node);
    else if (node.type === "MemberExpression") polyfillMember(rewriter, node);
    else if (node.type === "AssignmentExpression") readTargetFirst(rewriter, node);
  }
  return rewriter.text.toString();
}

/** Kaluma's `toFixed` does not round up from below the last digit: 0.07 gives "0.0". */
export function polyfillForKaluma(script: Script): string {
  const rewriter = new Rewriter(script);
  for (const node of script.nodes)
    if (node.type === "CallExpression" && calledMethod(node) === "toFixed") rewriter.callHelper(node, "toFixed");
  return rewriter.text.toString();
}

/** The object in which `super.name` starts to look, if a plain path names it. */
function parentOf(rewriter: Rewriter, node: AnyNode): string | undefined {
  const ancestors = ancestorsOf(rewriter.script, node);
  const at = ancestors.findIndex(({ type }) => type === "ClassBody");
  const [member, owner] = [ancestors[at - 1], ancestors[at + 1]];
  const parent = at > 0 && "superClass" in owner && owner.superClass ? rewriter.source(owner.superClass) : "";
  if (!/^[\w$.]+$/.test(parent)) return undefined;
  return "static" in member && member.static ? parent : `${parent}.prototype`;
}

/** A parent's getter or setter must get the instance. A lowered class would give it the prototype. */
export function polyfillSuperAccessors(script: Script): string {
  const rewriter = new Rewriter(script);
  for (const node of script.nodes) {
    if (node.type !== "MemberExpression" || node.object.type !== "Super" || node.computed) continue;
    const use = script.parents.get(node);
    const parent = parentOf(rewriter, node);
    if (!parent || !use || use.type === "UpdateExpression" || ("callee" in use && use.callee === node)) continue;
    const target = `${parent},"${rewriter.source(node.property)}",this`;
    const read = `${HELPER_PREFIX}readSuper(${target})`;
    if (use.type !== "AssignmentExpression" || use.left !== node) {
      rewriter.replace(node.start, node.end, read);
      continue;
    }
    const current = use.operator === "=" ? "" : read + use.operator.slice(0, -1);
    rewriter.replace(use.start, rewriter.operatorOf(use)[1], `${HELPER_PREFIX}writeSuper(${target},${current}(`);
    rewriter.wrap(use, "", "))");
  }
  return rewriter.text.toString();
}
