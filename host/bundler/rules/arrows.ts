/**
 * After a grouping "(", Kaluma scans a literal as if it were the pattern of an arrow function's parameter,
 * and then cannot parse `name => ...` in it: `({ a: e => 1 })`.
 */
import type { AnyNode, ArrowFunctionExpression } from "acorn";
import type { Script } from "../syntax";

/** Whether this is `name => ...`, as an element or a property's value. */
export function isBareArrowInLiteral(node: AnyNode, { code, parents }: Script): node is ArrowFunctionExpression {
  if (
    node.type !== "ArrowFunctionExpression" ||
    node.params.length !== 1 ||
    code.slice(node.start, node.params[0].start).includes("(")
  )
    return false;
  return literalAround(node, parents) !== undefined;
}

function literalAround(node: AnyNode, parents: Script["parents"]): AnyNode | undefined {
  const parent = parents.get(node);
  return parent?.type === "Property" ? parents.get(parent) : parent?.type === "ArrayExpression" ? parent : undefined;
}

function openingParentheses(code: string, before: number): number {
  let count = 0;
  for (let at = before - 1; /[\s(]/.test(code[at] ?? ""); at--) if (code[at] === "(") count++;
  return count;
}

/** Whether the first parenthesis before `node` belongs to a call or a statement. */
function ownsParenthesis(parent: AnyNode, node: AnyNode): boolean {
  if (parent.type === "CallExpression" || parent.type === "NewExpression") return parent.arguments[0] === node;
  if (parent.type === "ForStatement") return parent.init === node;
  return /^(If|While|DoWhile|Switch|With)Statement$/.test(parent.type);
}

function mayBeParameter(node: AnyNode, code: string): boolean {
  return (
    (node.type === "AssignmentExpression" ? node.left : node).type === "Identifier" || "[{".includes(code[node.start])
  );
}

function isScannedAsPattern(literal: AnyNode, script: Script): boolean {
  const { code, parents } = script;
  let node = literal;
  let parent = parents.get(node);
  const opensParent = (outer: AnyNode): boolean =>
    outer.start === node.start ||
    (outer.type === "SequenceExpression" &&
      !openingParentheses(code, node.start) &&
      outer.expressions.every((item) => item.start >= node.start || mayBeParameter(item, code)));
  while (parent && opensParent(parent)) [node, parent] = [parent, parents.get(parent)];
  if (!parent) return false;
  if (openingParentheses(code, node.start) > Number(ownsParenthesis(parent, node))) return true;
  const outer = literalAround(node, parents);
  return !!outer && isScannedAsPattern(outer, script);
}

export function isMisreadArrow(node: AnyNode, script: Script): boolean {
  if (!isBareArrowInLiteral(node, script) || openingParentheses(script.code, node.start)) return false;
  return isScannedAsPattern(literalAround(node, script.parents) as AnyNode, script);
}
