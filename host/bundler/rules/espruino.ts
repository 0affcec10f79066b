/** The syntax that Espruino's parser refuses or misreads. */
import type {
  AnyNode,
  AssignmentProperty,
  Class,
  Function as FunctionNode,
  MethodDefinition,
  Property,
  PropertyDefinition,
  TemplateLiteral,
} from "acorn";
import { ancestorsOf, isFunction, type Problem, type Script } from "../syntax";
import { applyRules, LOGICAL_ASSIGNMENTS, TOO_NEW, type SyntaxRules } from "./syntax-rules";

/** The words that the lexer never reads as a name. */
const KEYWORDS = new Set(
  `break case catch class const continue debugger default delete do else extends false finally for function if in instanceof
   let new null of return static super switch this throw true try typeof undefined var void while`.split(/\s+/),
);
/** After nothing but space and comments. */
const CLOSING_BRACE = /^(\s|\/\/.*\n|\/\*([^*]|\*(?!\/))*\*\/)*\}/;

const isName = (key: AnyNode): boolean => key.type === "Identifier" && !KEYWORDS.has(key.name);

function name(node: AnyNode, script: Script): string | false {
  return node.type === "Identifier" && /[^\w$]/.test(script.code.slice(node.start, node.end)) && "names outside ASCII";
}

function callable(node: FunctionNode, script: Script): string | false {
  if (node.async) return "async functions";
  if (node.generator) return "generators";
  return !!node.id && name(node.id, script);
}

function base({ superClass }: Class): string | false {
  return !!superClass && superClass.type !== "Identifier" && "expressions after extends";
}

function property(node: Property | AssignmentProperty, script: Script): string | false {
  if (node.computed) return "computed keys";
  return node.kind !== "init" && !isName(node.key)
    ? "accessors named by a keyword or a literal"
    : name(node.key, script);
}

function member(node: MethodDefinition | PropertyDefinition, script: Script): string | false {
  if (node.key.type === "PrivateIdentifier") return "private members";
  if (node.computed) return "computed keys";
  return isName(node.key) ? name(node.key, script) : "class members named by a keyword or a literal";
}

/** An instance field is computed once and lands on the prototype, which only a plain value survives. */
function field({ static: isStatic, value }: PropertyDefinition, { nodes }: Script): string | false {
  if (!value) return "fields without a value";
  const isOwn = ({ type, start, end }: AnyNode): boolean =>
    start >= value.start && end <= value.end && /^(Array|Object|New|This)Expression$/.test(type);
  return !isStatic && nodes.some(isOwn) && "instance fields that hold an object or use `this`";
}

/** A `\u` escape keeps only its low byte, and one with braces throws. */
function escapes(raw: string): string | false {
  const lost = [...raw.matchAll(/\\(u\{|u[0-9a-f]{4}|\n|.)/gis)].find(([, escape]) => /^(u(?!00)|\n)/.test(escape));
  return !!lost && (lost[1] === "\n" ? "line continuations in strings" : "\\u escapes above \\u00ff");
}

/** Templates are unescaped first and then searched for `${`, and its end is found by counting braces, even those in strings. */
function template({ quasis, expressions }: TemplateLiteral, { code }: Script): string | undefined {
  const unbalanced = (text: string): boolean => text.split("{").length !== text.split("}").length;
  if (expressions.some(({ start, end }) => unbalanced(code.slice(start, end)))) return "a lone brace inside ${}";
  return quasis
    .map(({ value }) =>
      value.cooked?.includes("${") ? "an escaped ${ in a template" : escapes(value.raw) || undefined,
    )
    .find(Boolean);
}

/** An arrow function keeps `this` only if the lexer meets that word in it, and a template is a single token. */
function hiddenThis(node: AnyNode, script: Script): string | false {
  const ancestors = ancestorsOf(script, node);
  const owner = ancestors.findIndex(isFunction);
  const arrow = ancestors[owner];
  if (
    arrow?.type !== "ArrowFunctionExpression" ||
    !ancestors.slice(0, owner).some(({ type }) => type === "TemplateLiteral")
  )
    return false;
  const seen = script.nodes.some(
    (other) =>
      other.type === "ThisExpression" &&
      ancestorsOf(script, other).find((outer) => outer === arrow || outer.type === "TemplateLiteral") === arrow,
  );
  return !seen && "`this` in a template in an arrow function";
}

const RULES: SyntaxRules = {
  ...TOO_NEW,
  ArrayPattern: () => "destructuring",
  ObjectPattern: () => "destructuring",
  AssignmentPattern: () => "default values",
  RestElement: () => "rest parameters",
  SpreadElement: () => "spread",
  LabeledStatement: () => "labels",
  WithStatement: () => "with statements",
  TaggedTemplateExpression: () => "tagged templates",
  MetaProperty: () => "new.target",
  BinaryExpression: ({ operator }) => operator === "**" && "the ** operator",
  AssignmentExpression: ({ operator }) =>
    [...LOGICAL_ASSIGNMENTS, "**="].includes(operator) && `the ${operator} operator`,
  NewExpression: ({ callee, start }, { code }) =>
    callee.type === "NewExpression" && !code.slice(start, callee.start).includes("(") && "new new",
  SwitchStatement: ({ cases }) => cases.slice(0, -1).some(({ test }) => !test) && "a case after default",
  ReturnStatement: ({ argument, end }, { code }) =>
    !argument && code[end - 1] !== ";" && !CLOSING_BRACE.test(code.slice(end)) && "a return that a line end closes",
  FunctionDeclaration: callable,
  FunctionExpression: callable,
  ArrowFunctionExpression: callable,
  ClassDeclaration: base,
  ClassExpression: base,
  Property: property,
  MethodDefinition: member,
  PropertyDefinition: (node, script) => member(node, script) || field(node, script),
  MemberExpression: (node, script) => !node.computed && name(node.property, script),
  Identifier: (node, script) => (node.name === "of" ? "variables named of" : name(node, script)),
  Literal: ({ bigint, value, raw }) => (bigint ? "BigInt" : typeof value === "string" && escapes(raw ?? "")),
  TemplateLiteral: template,
  ThisExpression: hiddenThis,
};

export function espruinoSyntax(script: Script): Problem[] {
  return applyRules(script, RULES);
}
