/** Uses of built-ins that the runtime lacks. A script that supplies one, or tests for it, may use it. */
import type { AnyNode } from "acorn";
import type { Problem, Runtime, Script } from "../syntax";
import { MISSING } from "./missing";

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

/** The names that the script gives to members of its own, and those that it tests for. */
function excusedNames(script: Script): Set<string | undefined> {
  return new Set(
    script.nodes.map((node) => {
      if ("key" in node) return nameOf(node.key);
      if (node.type === "Literal") return nameOf(node);
      return isSuppliedOrTested(node, script.parents.get(node)) ? (memberName(node) ?? nameOf(node)) : undefined;
    }),
  );
}

export function missingBuiltIns(script: Script, runtime: Runtime): Problem[] {
  const { paths, methods } = MISSING[runtime];
  const uses = script.nodes.flatMap((node) => {
    const path = globalPath(script, node);
    if (path && paths.has(path)) return [{ at: node.start, lacks: path, name: path.split(".").at(-1) }];
    if (node.type !== "CallExpression") return [];
    const name = memberName(node.callee);
    return name && methods.has(name) ? [{ at: node.callee.end - name.length, lacks: `the ${name} method`, name }] : [];
  });
  if (!uses.length) return [];
  const excused = excusedNames(script);
  return uses.filter(({ name }) => !excused.has(name)).map(({ at, lacks }) => ({ at, lacks, kind: "built-in" }));
}
