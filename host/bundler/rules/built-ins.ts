/** Uses of built-ins that the runtime lacks. A script that supplies one, or tests for it, may use it. */
import type { AnyNode } from "acorn";
import type { Problem, Runtime, Script } from "../syntax";
import { BUILT_IN, MISSING } from "./missing";
import { typeOf } from "./types";

interface Use {
  readonly at: number;
  readonly name: string;
  readonly lacks: string;
  /** False where the owner may be an object of the program's. */
  readonly certain: boolean;
}

function nameOf(node: AnyNode): string | undefined {
  return node.type === "Identifier" ? node.name : node.type === "Literal" ? String(node.value) : undefined;
}

function memberName(node: AnyNode): string | undefined {
  return node.type === "MemberExpression" && !node.computed ? nameOf(node.property) : undefined;
}

/** `Map` for that global, and `Math.trunc` for a member of a global. */
function globalPath(script: Script, node: AnyNode): string | undefined {
  if (script.globals.has(node)) return nameOf(node);
  return node.type === "MemberExpression" && script.globals.has(node.object)
    ? `${nameOf(node.object)}.${memberName(node)}`
    : undefined;
}

function isSuppliedOrTested(node: AnyNode, parent: AnyNode | undefined): boolean {
  switch (parent?.type) {
    case "UnaryExpression":
      return parent.operator === "typeof" || parent.operator === "!";
    case "AssignmentExpression":
    case "LogicalExpression":
      return parent.left === node;
    case "IfStatement":
    case "ConditionalExpression":
      return parent.test === node;
    default:
      return false;
  }
}

/** The names that the script supplies or tests for. */
function testedNames(script: Script): Set<string | undefined> {
  return new Set(
    script.nodes.map((node) => {
      const parent = script.parents.get(node);
      if (node.type === "Literal") return /^(Binary|Member)Expression$/.test(parent?.type ?? "") ? nameOf(node) : "";
      return isSuppliedOrTested(node, parent) ? (memberName(node) ?? nameOf(node)) : undefined;
    }),
  );
}

/** The names that the script may give to members of its own. */
function ownNames({ nodes }: Script): Set<string | undefined> {
  return new Set(nodes.map((node) => ("key" in node ? nameOf(node.key) : node.type === "Literal" ? nameOf(node) : "")));
}

/** Where the owner's type is unknown, only a call of a method that no built-in instance has is sure to fail. */
function missingMember(node: AnyNode, script: Script, runtime: Runtime): Use | undefined {
  const name = memberName(node);
  const { members, methods } = MISSING[runtime];
  if (!name || node.type !== "MemberExpression" || ![...members.values()].some((names) => names.has(name)))
    return undefined;
  const { object } = node;
  if (script.globals.has(object) && BUILT_IN[runtime].globals.has(nameOf(object) ?? "")) return undefined;
  const at = node.end - name.length;
  const parent = script.parents.get(node);
  const isCalled = parent?.type === "CallExpression" && parent.callee === node;
  const type = typeOf(object, script) ?? "";
  if (isCalled && methods.has(name)) return { at, name, lacks: `the ${name} method`, certain: members.has(type) };
  return members.get(type)?.has(name) ? { at, name, lacks: `${type}.prototype.${name}`, certain: true } : undefined;
}

export function missingBuiltIns(script: Script, runtime: Runtime): Problem[] {
  const uses = script.nodes.flatMap((node): Use[] | Use => {
    const path = globalPath(script, node);
    if (!path || !MISSING[runtime].paths.has(path)) return missingMember(node, script, runtime) ?? [];
    return { at: node.start, lacks: path, name: path.slice(path.indexOf(".") + 1), certain: true };
  });
  if (!uses.length) return [];
  const [tested, own] = [testedNames(script), ownNames(script)];
  return uses
    .filter(({ name, certain }) => !tested.has(name) && (certain || !own.has(name)))
    .map(({ at, lacks, name, certain }) => ({ at, lacks, kind: "built-in", ...(!certain && { member: name }) }));
}
