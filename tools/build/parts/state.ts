/** Whether a part remembers anything. One that does not may be forgotten and compiled again, and no program can tell. */
import { type AnyNode, parse } from "acorn";
import { ancestor } from "acorn-walk";
import { analyze } from "eslint-scope";
import { LOAD_PART } from "../../../host/bundler/parts";
import { isFunction } from "../../../host/bundler/syntax";

/** What built code calls for a part, and for a text in flash. */
export const READERS = [LOAD_PART, "__flash"];

/** It does if it makes any object when it loads, or if its functions assign to its variables. */
export function holdsState(body: string): boolean {
  const tree = parse(body, { ecmaVersion: "latest", allowReturnOutsideFunction: true, ranges: true });
  let makesObject = false;
  const note = (_node: AnyNode, _state: unknown, ancestors: AnyNode[]): void => {
    if (!ancestors.some(isFunction)) makesObject = true;
  };
  ancestor(tree, {
    ObjectExpression: note,
    NewExpression: note,
    ArrayExpression(node, state, ancestors) {
      if (ancestors.at(-2)!.type !== "ReturnStatement") note(node, state, ancestors);
    },
    CallExpression(node, state, ancestors) {
      if (node.callee.type !== "Identifier" || !READERS.includes(node.callee.name)) note(node, state, ancestors);
    },
  });
  const top = analyze(tree as never, { ecmaVersion: 2022, sourceType: "commonjs" }).scopes[1];
  const isAssigned = top.variables.some(({ references }) =>
    references.some((reference) => reference.isWrite() && reference.from.variableScope !== top),
  );
  return makesObject || isAssigned;
}
