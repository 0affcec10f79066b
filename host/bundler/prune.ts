/**
 * The last resort for a program that Kaluma's heap could not hold: leaves out the extras' methods that it never names.
 * Smaller programs keep them all, since a console or a test may call any.
 */
import { type AnyNode, tokenizer, tokTypes } from "acorn";
import MagicString from "magic-string";
import { memberName } from "./shed/lifetimes";
import { ancestorsOf, isFunction, parseScript, type Script, variableOf } from "./syntax";

/** Under `dist/RUNTIME/`: the names of the extras' public methods, as a JSON array. */
export const METHOD_NAMES = "parts/methods.js";

/** Kaluma's bytecode takes 1.5 bytes for each character of minified code. A program of 81,000 ran with a gray frame and five fonts; one of 88,000 did not. */
const MOST_CHARACTERS = 84_000;
const SHORT_NAME = 2;
const STUB = "__leftOut";
const STUB_CODE = `var ${STUB}=()=>{throw new Error("this method was left out to save memory: name it in the program")};`;

/** About the length that the user's code would have if it were minified. */
function weight(code: string): number {
  let sum = 0;
  for (const { type, start, end } of tokenizer(code, { ecmaVersion: "latest" }))
    sum += type === tokTypes.name ? SHORT_NAME : end - start;
  return sum;
}

export function isTooLarge(library: Iterable<string>, files: readonly string[]): boolean {
  const built = [...library].reduce((sum, code) => sum + code.length, 0);
  return files.reduce((sum, code) => sum + weight(code), built) > MOST_CHARACTERS;
}

/** Whether the code may reach a member by a name that its text does not hold, as in `lcd["draw" + shape]`. */
function composesNames(code: string): boolean {
  const script = parseScript(code, "kaluma");
  return script.nodes.some((node) => {
    if (node.type !== "MemberExpression" || !node.computed) return false;
    const parent = script.parents.get(node);
    const isCalled = parent?.type === "CallExpression" && parent.callee === node;
    const key = node.property;
    return key.type !== "Literal" && (isCalled || /["'`]/.test(code.slice(key.start, key.end)));
  });
}

/** Whether computing it does nothing but give a function. */
function isInert(value: AnyNode): boolean {
  if (value.type !== "CallExpression") return isFunction(value) || value.type === "Identifier";
  const isPlain = ({ type }: AnyNode): boolean => /^(Identifier|Literal|UnaryExpression)$/.test(type);
  return memberName(value.callee) === "bind" && value.arguments.every(isPlain);
}

/** Code that can go unless its key is used: a method's name, or a variable. */
interface Piece {
  readonly node: AnyNode;
  readonly key: unknown;
}

function piecesOf(script: Script, methods: ReadonlySet<string>): Piece[] {
  return script.nodes.flatMap((node): Piece[] => {
    if (node.type === "VariableDeclarator" && node.init && isInert(node.init) && node.id.type === "Identifier")
      return [{ node, key: variableOf(script, node.id) }];
    if (node.type !== "Property" || node.kind !== "init" || node.computed || node.key.type !== "Identifier") return [];
    const isMethod = methods.has(node.key.name) && script.parents.get(node)?.type === "ObjectExpression";
    return isMethod && isInert(node.value) ? [{ node, key: node.key.name }] : [];
  });
}

/** The keys that a node uses. */
function usedBy(script: Script, node: AnyNode): unknown[] {
  if (node.type === "Literal") return [node.value];
  if (node.type === "MemberExpression") return [memberName(node)];
  if (node.type === "ObjectPattern") return script.code.slice(node.start, node.end).match(/[\w$]+/g) ?? [];
  const parent = script.parents.get(node);
  const isDeclared = parent?.type === "VariableDeclarator" && parent.id === node;
  return node.type === "Identifier" && !isDeclared ? [variableOf(script, node)] : [];
}

/** Changes the extras in `library`, and gives the names of the methods that it left out. */
export function pruneMethods(library: Map<string, string>, files: readonly string[], methods: string[]): string[] {
  if (files.some(composesNames)) return [];
  const used = new Set<unknown>(files.flatMap((code) => code.match(/\w+/g) ?? []));
  const modules = [...library].map(([id, code]) => {
    const script = parseScript(code, "kaluma");
    return { id, script, pieces: id.startsWith("lcm-") ? piecesOf(script, new Set(methods)) : [] };
  });
  const keys = new Map(modules.flatMap(({ pieces }) => pieces.map(({ node, key }) => [node, key])));
  const ownersOf = (script: Script, node: AnyNode): unknown[] =>
    ancestorsOf(script, node).flatMap((above) => (keys.has(above) ? [keys.get(above)] : []));
  const uses = modules.flatMap(({ script }) =>
    script.nodes.flatMap((node) => usedBy(script, node).map((key) => ({ key, owners: ownersOf(script, node) }))),
  );
  for (let count = -1; count < used.size;) {
    count = used.size;
    for (const { key, owners } of uses) if (owners.every((owner) => used.has(owner))) used.add(key);
  }

  const leftOut = new Set<string>();
  for (const { id, script, pieces } of modules) {
    const text = new MagicString(script.code);
    for (const { node, key } of pieces) {
      if (used.has(key) || !ownersOf(script, node).every((owner) => used.has(owner))) continue;
      if (node.type === "VariableDeclarator") text.remove(node.id.end, node.end);
      else text.overwrite(node.start, node.end, `${key}:${STUB}`);
      if (typeof key === "string") leftOut.add(key);
    }
    if (text.hasChanged()) library.set(id, STUB_CODE + text.toString());
  }
  return [...leftOut];
}
