/** Moves declarations up for Espruino, which does not. */
import type { AnyNode } from "acorn";
import type { Variable } from "eslint-scope";
import MagicString from "magic-string";
import type { Lined } from "./console-lines";
import { hoistedDeclaration } from "./rules/hoisting";
import type { Script } from "./syntax";

const BLOCK = /^(Program|BlockStatement|SwitchCase)$/;

/** The statements of a scope, after directives such as "ram", which must stay first. */
function statementsOf(block: AnyNode): AnyNode[] {
  const body = "body" in block ? block.body : undefined;
  if (Array.isArray(body)) return body.filter((statement) => !("directive" in statement));
  return body?.type === "BlockStatement" ? statementsOf(body) : [];
}

/** The code that runs only after a declaration has run: from there to the end of its block or branch. */
function reachOf(declaration: AnyNode, { parents }: Script): { start: number; end: number } {
  let statement = declaration.type === "VariableDeclarator" ? parents.get(declaration)! : declaration;
  const loop = parents.get(statement)!;
  if ("init" in loop ? loop.init === statement : "left" in loop && loop.left === statement) statement = loop;
  const block = parents.get(statement)!;
  return { start: declaration.start, end: (BLOCK.test(block.type) ? block : statement).end };
}

/** Whether a use may run before any declaration has. It would then meet an outer variable, or none. */
function mayBeUndeclared(variable: Variable, script: Script): boolean {
  const reaches = variable.defs.map(({ node }) => reachOf(node as AnyNode, script));
  return variable.references.some(({ identifier }) => {
    const at = (identifier as AnyNode).start;
    return !reaches.some(({ start, end }) => at >= start && at < end);
  });
}

const isVar = ({ defs }: Variable): boolean => defs[0].type === "Variable";
const isCaptured = ({ references, scope }: Variable): boolean =>
  references.some(({ from }) => from.variableScope !== scope);

/** Gives nothing where every name is sure to be declared before its uses. */
export function hoist(script: Script): Lined | undefined {
  const text = new MagicString(script.code);
  for (const scope of script.scopes.scopes) {
    const statements = statementsOf(scope.block as AnyNode);
    const first = statements.find(({ type }) => type !== "FunctionDeclaration");
    if (!first) continue;
    const hoisted = scope.variables.filter(hoistedDeclaration);
    const movesFunctions = hoisted.some((variable) => !isVar(variable) && mayBeUndeclared(variable, script));
    // A function that moves up may be called above the variables that it uses.
    const names = hoisted
      .filter(isVar)
      .filter((variable) => mayBeUndeclared(variable, script) || (movesFunctions && isCaptured(variable)))
      .map(({ name }) => name);
    if (names.length) text.prependRight(first.start, `var ${names.join(",")};`);
    if (!movesFunctions) continue;
    for (const { type, start, end } of statements) {
      if (type === "FunctionDeclaration" && start > first.start)
        text.appendLeft(end, "\n").move(start, end, first.start);
    }
  }
  if (!text.hasChanged()) return undefined;
  let line = 0;
  const lines = text.generateDecodedMap().mappings.map((segments) => (line = segments[0]?.[2] ?? line) + 1);
  return { code: text.toString(), lines };
}
