/** The built-in type of an expression, where its text leaves no doubt. */
import type { AnyNode } from "acorn";
import { type Script, variableOf } from "../syntax";

const TYPED_ARRAY = /^(Int|Uint|Float)\d+(Clamped)?Array$/;
/** By the name of the method, whatever it is called on. */
const RESULTS: readonly (readonly [RegExp, string])[] = [
  [/^(split)$/, "Array"],
  [/^(join|toFixed|toLowerCase|toUpperCase|trim|padStart|padEnd|substring|substr|stringify)$/, "String"],
];
const KEEPS_TYPE = /^(concat|fill|filter|map|reverse|sort|subarray)$/;
const LONGEST_CHAIN = 20;

/** The value of a variable that is set once, in its declaration. */
export function constantValue(node: AnyNode, script: Script): AnyNode | undefined {
  const variable = variableOf(script, node);
  const [definition, another] = variable?.defs ?? [];
  const isPlain = definition?.type === "Variable" && definition.node.id.type === "Identifier" && !another;
  return isPlain && variable?.references.filter((reference) => reference.isWrite()).length === 1
    ? ((definition.node.init as AnyNode | null) ?? undefined)
    : undefined;
}

function typeOfCall(callee: AnyNode, script: Script, depth: number): string | undefined {
  if (callee.type !== "MemberExpression" || callee.computed || callee.property.type !== "Identifier") return undefined;
  const { object, property } = callee;
  if (object.type === "Identifier" && object.name === "Object" && /^(keys|values|entries)$/.test(property.name))
    return "Array";
  if (KEEPS_TYPE.test(property.name)) return typeOf(object, script, depth + 1);
  return RESULTS.find(([names]) => names.test(property.name))?.[1];
}

/** All typed arrays count as `Uint8Array`. */
export function typeOf(node: AnyNode, script: Script, depth = 0): string | undefined {
  if (depth > LONGEST_CHAIN) return undefined;
  switch (node.type) {
    case "ArrayExpression":
      return "Array";
    case "TemplateLiteral":
      return "String";
    case "Literal":
      return node.regex ? "RegExp" : { string: "String", number: "Number" }[typeof node.value as string];
    case "NewExpression":
      if (node.callee.type !== "Identifier" || !script.globals.has(node.callee)) return undefined;
      return TYPED_ARRAY.test(node.callee.name) ? "Uint8Array" : node.callee.name;
    case "CallExpression":
      return typeOfCall(node.callee, script, depth);
    default: {
      const value = constantValue(node, script);
      return value && typeOf(value, script, depth + 1);
    }
  }
}
