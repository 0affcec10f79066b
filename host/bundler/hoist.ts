/** Moves declarations up for Espruino, which does not. */
import type { AnyNode } from "acorn";
import MagicString from "magic-string";
import type { Lined } from "./console-lines";
import { hoistedDeclaration } from "./rules/hoisting";
import type { Script } from "./syntax";

/** The statements of a scope, after directives such as "ram", which must stay first. */
function statementsOf(block: AnyNode): AnyNode[] {
  const body = "body" in block ? block.body : undefined;
  if (Array.isArray(body)) return body.filter((statement) => !("directive" in statement));
  return body?.type === "BlockStatement" ? statementsOf(body) : [];
}

/** Gives nothing where every name is declared above its uses. */
export function hoist(script: Script): Lined | undefined {
  const text = new MagicString(script.code);
  for (const scope of script.scopes.scopes) {
    const statements = statementsOf(scope.block as AnyNode);
    const late = scope.variables.filter((variable) => {
      const declaration = hoistedDeclaration(variable);
      return (
        declaration && variable.references.some(({ identifier }) => (identifier as AnyNode).start < declaration.start)
      );
    });
    const first = statements.find(({ type }) => type !== "FunctionDeclaration");
    if (!first || !late.length) continue;
    const names = late.filter(({ defs }) => defs[0].type === "Variable").map(({ name }) => name);
    if (names.length) text.prependRight(first.start, `var ${names.join(",")};`);
    if (names.length === late.length) continue;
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
