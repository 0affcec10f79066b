/**
 * Rewrites code that a runtime runs without complaint but with another result than Node's. Only the user's files are
 * mended, where they make such a call, so the built-ins stay as they are. Every statement stays on its line.
 */
import type { AnyNode, AssignmentExpression, CallExpression, MemberExpression } from "acorn";
import MagicString from "magic-string";
import { HELPER_PREFIX } from "./helpers";
import { constantValue } from "./rules/types";
import { ancestorsOf, calledMethod, isGlobal, type Script, variableOf } from "./syntax";

class Mender {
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

function mendMath(mender: Mender, call: CallExpression, name: string): void {
  const { start, end, property } = call.callee as MemberExpression;
  const [first, second] = call.arguments;
  // Espruino multiplies up to the ninth power, and beyond that takes exp(log(x) * y), as it does for a root.
  const isSmallPower = second?.type === "Literal" && /^\d$/.test(second.raw ?? "");
  if (name === "sqrt" || (name === "pow" && !isSmallPower)) mender.replace(start, end, HELPER_PREFIX + name);
  // It rounds -2.5 to -3.
  if (name !== "round" || !first) return;
  mender.replace(property.start, property.end, "floor");
  mender.wrap(first, ".5+ +(", ")");
}

function mendCall(mender: Mender, call: CallExpression): void {
  const name = calledMethod(call);
  if (!name) return;
  const { script } = mender;
  const [first, second] = call.arguments;
  const pattern = first && (constantValue(first, script) ?? first);
  if (isGlobal(script, (call.callee as MemberExpression).object, "Math")) mendMath(mender, call, name);
  // It carries nothing out of the last digit: 9.99 gives "9.9".
  else if (name === "toFixed") mender.callHelper(call, name);
  // It ignores the limit.
  else if (name === "split" && second) mender.callHelper(call, name);
  // It gives [] for no match.
  else if (name === "match" && pattern?.type === "Literal" && pattern.regex?.flags.includes("g"))
    mender.callHelper(call, "matchEach");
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

function mendAssignment(mender: Mender, node: AssignmentExpression): void {
  const { left, operator } = node;
  const [operatorStart, operatorEnd] = mender.operatorOf(node);
  // An array's length is a constant there.
  if (left.type === "MemberExpression" && !left.computed && mender.source(left.property) === "length") {
    if (left.start !== node.start || (operator !== "=" && left.object.type !== "Identifier")) return;
    const current = operator === "=" ? "" : `${mender.source(left.object)}.length${operator.slice(0, -1)}`;
    mender.replace(mender.script.code.lastIndexOf(".", left.property.start), operatorEnd, `,${current}(`);
    mender.wrap(node, ` ${HELPER_PREFIX}setLength(`, "))");
  } else if (operator !== "=" && mayChangeMeanwhile(node, mender.script)) {
    mender.replace(operatorStart, operatorEnd, `=${mender.source(left).replace(/\s/g, "")}${operator.slice(0, -1)}(`);
    mender.wrap(node, "", ")");
  }
}

/** For code that is lowered already, and has no comments. */
export function mendForEspruino(script: Script): string {
  const mender = new Mender(script);
  for (const node of script.nodes) {
    if (node.type === "CallExpression") mendCall(mender, node);
    else if (node.type === "AssignmentExpression") mendAssignment(mender, node);
  }
  return mender.text.toString();
}

/** Kaluma's `toFixed` does not round up from below the last digit: 0.07 gives "0.0". */
export function mendForKaluma(script: Script): string {
  const mender = new Mender(script);
  for (const node of script.nodes)
    if (node.type === "CallExpression" && calledMethod(node) === "toFixed") mender.callHelper(node, "toFixed");
  return mender.text.toString();
}

/** The object in which `super.name` starts to look, if a plain path names it. */
function parentOf(mender: Mender, node: AnyNode): string | undefined {
  const ancestors = ancestorsOf(mender.script, node);
  const at = ancestors.findIndex(({ type }) => type === "ClassBody");
  const [member, owner] = [ancestors[at - 1], ancestors[at + 1]];
  const parent = at > 0 && "superClass" in owner && owner.superClass ? mender.source(owner.superClass) : "";
  if (!/^[\w$.]+$/.test(parent)) return undefined;
  return "static" in member && member.static ? parent : `${parent}.prototype`;
}

/** A parent's getter or setter must get the instance. A lowered class would give it the prototype. */
export function mendSuperAccessors(script: Script): string {
  const mender = new Mender(script);
  for (const node of script.nodes) {
    if (node.type !== "MemberExpression" || node.object.type !== "Super" || node.computed) continue;
    const use = script.parents.get(node);
    const parent = parentOf(mender, node);
    if (!parent || !use || use.type === "UpdateExpression" || ("callee" in use && use.callee === node)) continue;
    const target = `${parent},"${mender.source(node.property)}",this`;
    const read = `${HELPER_PREFIX}readSuper(${target})`;
    if (use.type !== "AssignmentExpression" || use.left !== node) {
      mender.replace(node.start, node.end, read);
      continue;
    }
    const current = use.operator === "=" ? "" : read + use.operator.slice(0, -1);
    mender.replace(use.start, mender.operatorOf(use)[1], `${HELPER_PREFIX}writeSuper(${target},${current}(`);
    mender.wrap(use, "", "))");
  }
  return mender.text.toString();
}
