/** Code that Espruino runs in its own way, which only some programs notice. It is lowered, but is no problem of dialect. */
import type { AnyNode } from "acorn";
import type { Scope } from "eslint-scope";
import type { Script } from "../syntax";

/** All instances share it. */
const isInstanceField = (node: AnyNode): boolean => node.type === "PropertyDefinition" && !node.static;

/** Its `super` starts from the instance, which recurses for ever at a third level. It inherits no static member, and an error loses its message. */
const isSubclass = (node: AnyNode): boolean => "superClass" in node && !!node.superClass;

/** All turns of the loop share it. */
const hasCapturedLoopVariable = (scope: Scope): boolean =>
  scope.type === "for" &&
  scope.variables.some(({ references }) => references.some(({ from }) => from.variableScope !== scope.variableScope));

/** It outlives the `switch`, and replaces an outer variable of its name. */
const hasCaseVariable = (scope: Scope): boolean => scope.type === "switch" && scope.variables.length > 0;

export function mayDifferOnEspruino({ nodes, scopes }: Script): boolean {
  return (
    nodes.some((node) => isInstanceField(node) || isSubclass(node)) ||
    scopes.scopes.some((scope) => hasCapturedLoopVariable(scope) || hasCaseVariable(scope))
  );
}
