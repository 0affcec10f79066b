/** The syntax that Kaluma's JerryScript lacks. */
import type { MethodDefinition, PropertyDefinition } from "acorn";
import type { Problem, Script } from "../syntax";
import { isMisreadArrow } from "./arrows";
import { applyRules, LOGICAL_ASSIGNMENTS, TOO_NEW, type SyntaxRules } from "./syntax-rules";

const member = ({ key }: MethodDefinition | PropertyDefinition): string | false =>
  key.type === "PrivateIdentifier" && "private members";

const RULES: SyntaxRules = {
  ...TOO_NEW,
  ArrowFunctionExpression: (node, script) =>
    isMisreadArrow(node, script) && "`name =>` in a literal after a parenthesis; write `(name) =>`",
  AssignmentExpression: ({ operator }) => LOGICAL_ASSIGNMENTS.includes(operator) && `the ${operator} operator`,
  MethodDefinition: member,
  PropertyDefinition: member,
};

export function kalumaSyntax(script: Script): Problem[] {
  return applyRules(script, RULES);
}
