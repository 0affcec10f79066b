/** Reads the build's one script of all extras as a list of declarations that refer to each other. */
import { type AnyNode, parse } from "acorn";
import { analyze } from "eslint-scope";

/** Under `dist/RUNTIME/`. */
export const ALL_EXTRAS = "parts/extras.js";

/** The name under which that script exports an extra. */
export function exportName(extra: string): string {
  return extra.replaceAll("-", "_");
}

export interface Declaration {
  /** Absent for a statement that declares nothing. */
  readonly name?: string;
  /** The value of a variable or an export. */
  readonly value?: string;
  /** A whole statement, for all else. */
  readonly statement?: string;
  readonly uses: Set<Declaration>;
  /** Its variable is assigned later, so a copy of its value would go stale. */
  changes?: boolean;
}

function exported(node: AnyNode): { name: string; value: AnyNode } | undefined {
  if (node.type !== "AssignmentExpression" || node.left.type !== "MemberExpression") return undefined;
  const { object, property } = node.left;
  const isExport = object.type === "Identifier" && object.name === "exports" && property.type === "Identifier";
  return isExport ? { name: property.name, value: node.right } : undefined;
}

/** The minifier joins neighbours with commas. */
function pieces(node: AnyNode): AnyNode[] {
  if (node.type === "VariableDeclaration") return node.declarations;
  if (node.type === "ExpressionStatement") return pieces(node.expression);
  return node.type === "SequenceExpression" ? node.expressions : [node];
}

function describe(node: AnyNode, code: string): Omit<Declaration, "uses"> {
  const text = code.slice(node.start, node.end);
  // Cut at the sign, since a value's node leaves out its parentheses.
  const value = text.includes("=") ? text.slice(text.indexOf("=") + 1) : undefined;
  if (node.type === "VariableDeclarator") {
    if (node.id.type !== "Identifier") throw new Error(`${ALL_EXTRAS} has a pattern at its top level: ${text}`);
    return { name: node.id.name, value };
  }
  if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration")
    return { name: node.id?.name, statement: text };
  const name = exported(node)?.name;
  return name ? { name, value } : { statement: /Statement$/.test(node.type) ? text : `(${text});` };
}

/** In the script's order, in which each value can be computed. */
export function readDeclarations(code: string): Declaration[] {
  const tree = parse(code, { ecmaVersion: "latest", ranges: true });
  const nodes = tree.body.flatMap(pieces);
  const declarations: Declaration[] = nodes.map((node) => ({ ...describe(node, code), uses: new Set() }));
  const byName = new Map(declarations.map((declaration) => [declaration.name, declaration]));
  // In a script, references to top-level variables and to exports alike pass through the global scope.
  const { globalScope } = analyze(tree as never, { ecmaVersion: 2022, sourceType: "script" });
  const references = [
    ...(globalScope?.through ?? []),
    ...(globalScope?.variables.flatMap((variable) => variable.references) ?? []),
  ];
  for (const reference of references) {
    const used = byName.get(reference.identifier.name);
    if (!used || reference.init) continue;
    const { start } = reference.identifier as AnyNode;
    declarations[nodes.findIndex(({ end }) => start < end)].uses.add(used);
    if (reference.isWrite()) used.changes = true;
  }
  return declarations;
}
