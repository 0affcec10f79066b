/** Code that a runtime runs with another result than Node's, and that no polyfill corrects. Each gets a warning. */
import type { AnyNode, CallExpression, MemberExpression, NewExpression } from "acorn";
import {
  ancestorsOf,
  calledMethod,
  isFunction,
  isGlobal,
  type Runtime,
  RUNTIME_TITLES,
  type Script,
  variableOf,
} from "../syntax";
import { patternLack, skeleton, splitsCharacter } from "./patterns";
import { constantValue, typeOf } from "./types";

type Surprise = string | false | undefined;

const BUILT_IN_CLASS = /^(Array|Date|Promise|RegExp|DataView|ArrayBuffer|\w+\d+(Clamped)?Array)$/;
/** By now, text outside ASCII is UTF-8 in escapes. */
const ENCODED_TEXT = /[\xc2-\xf4][\x80-\xbf]/;
const BY_POSITION =
  /^(length|charAt|charCodeAt|indexOf|lastIndexOf|padStart|padEnd|slice|substr|substring|toLowerCase|toUpperCase)$/;
const COUNTS_BYTES = "counts the UTF-8 bytes of this text, not its characters";

function literal(node: AnyNode | undefined, script: Script): AnyNode & { type: "Literal" } {
  const value = node && (constantValue(node, script) ?? node);
  return value?.type === "Literal" ? value : { type: "Literal", start: 0, end: 0 };
}

function isEncodedText(node: AnyNode, script: Script): boolean {
  const { value } = literal(node, script);
  return typeof value === "string" && ENCODED_TEXT.test(value);
}

function inPattern(pattern: string, flags: string): Surprise {
  const bare = skeleton(pattern);
  const flag = /[muy]/.exec(flags)?.[0];
  if (flag && (flag !== "m" || /[$^]/.test(bare))) return `ignores the ${flag} flag of a regular expression`;
  if (splitsCharacter(pattern))
    return "matches single bytes in a class or a repeat of characters outside ASCII; write alternatives, as in /°|%/";
  if (flags.includes("g") && /[$^]/.test(bare) && bare.includes("|"))
    return "misses matches where a regular expression has the g flag, | and an anchor; use one replace for each side";
  return /\([^)]*\(/.test(bare) && "gives wrong captures for a group inside a group";
}

function inConstructor({ callee, arguments: args }: CallExpression | NewExpression, script: Script): Surprise {
  const [pattern, flags = ""] = args.map((each) => literal(each, script).value);
  if (!isGlobal(script, callee, "RegExp") || typeof pattern !== "string") return false;
  const lack = patternLack(pattern, String(flags), "espruino");
  return lack ? `lacks ${lack}` : inPattern(pattern, String(flags));
}

function isGiven(node: AnyNode | undefined, script: Script): boolean {
  return !!node && !isGlobal(script, node, "undefined") && !(node.type === "Literal" && node.value === null);
}

/** Such as `(a, b) => a.time - b.time`, where the order of equal items shows. */
function comparesMembers(comparator: AnyNode | undefined, script: Script): boolean {
  if (!comparator || !isFunction(comparator)) return false;
  return script.nodes.some(
    ({ type, start, end }) => type === "MemberExpression" && start > comparator.start && end <= comparator.end,
  );
}

function inCall(call: CallExpression, script: Script): Surprise {
  const name = calledMethod(call);
  if (!name) return inConstructor(call, script);
  const { object } = call.callee as MemberExpression;
  const [first, second, third] = call.arguments;
  switch (name) {
    case "replace":
    case "replaceAll":
      if (/\$[$&`']/.test(String(literal(second, script).value))) return "knows only $1 to $9 in a replacement";
      return (
        !!second &&
        isFunction(second) &&
        typeOf(first, script) === "String" &&
        "calls a replacement function only for a regular expression"
      );
    case "stringify":
    case "parse":
      return (
        isGlobal(script, object, "JSON") && isGiven(second, script) && `ignores the second argument of JSON.${name}`
      );
    case "split":
      return literal(first, script).value === "" && isEncodedText(object, script) && COUNTS_BYTES;
    case "sort":
      return comparesMembers(first, script) && "does not keep the order of equal items in sort";
    case "slice":
      return typeOf(object, script) === "Uint8Array" && "gives a plain array for a typed array's slice";
    case "fromCharCode":
      return Number(literal(first, script).value) > 0xff && "keeps only the low byte in String.fromCharCode";
    case "defineProperty": {
      const descriptor = third ? script.code.slice(third.start, third.end) : "";
      return (
        /(enumerable|writable): *(false|!1)/.test(descriptor) && "ignores enumerable and writable in defineProperty"
      );
    }
    default:
      return false;
  }
}

/** A caught error, a function or a class. */
function isNameless(owner: AnyNode, script: Script): boolean {
  if (owner.type === "MemberExpression") return script.code.slice(owner.property.start, owner.end) === "constructor";
  return /^(CatchClause|FunctionName|ClassName)$/.test(variableOf(script, owner)?.defs[0]?.type ?? "");
}

function inMember({ object, property, computed }: MemberExpression, script: Script): Surprise {
  const name = !computed && property.type === "Identifier" ? property.name : "";
  if (name === "name" && isNameless(object, script)) return "gives functions, classes and its own errors no name";
  return isEncodedText(object, script) && (computed || BY_POSITION.test(name)) && COUNTS_BYTES;
}

function isInstance(node: AnyNode, script: Script): boolean {
  if (node.type === "ThisExpression") return ancestorsOf(script, node).some(({ type }) => type === "ClassBody");
  const value = constantValue(node, script) ?? node;
  return value.type === "NewExpression" && variableOf(script, value.callee)?.defs[0]?.type === "ClassName";
}

function onEspruino(node: AnyNode, script: Script): Surprise {
  switch (node.type) {
    case "Literal":
      return node.regex && inPattern(node.regex.pattern, node.regex.flags);
    case "CallExpression":
      return inCall(node, script);
    case "NewExpression":
      return inConstructor(node, script);
    case "MemberExpression":
      return inMember(node, script);
    case "SpreadElement":
      return isEncodedText(node.argument, script) && COUNTS_BYTES;
    case "ForOfStatement":
      return isEncodedText(node.right, script) && COUNTS_BYTES;
    case "ForInStatement":
      return isInstance(node.right, script) && "lists a class's methods in for...in; use Object.keys";
    case "BinaryExpression":
      return (
        node.operator === "instanceof" &&
        ["Error", "TypeError"].some((name) => isGlobal(script, node.right, name)) &&
        "throws a plain Error for most mistakes, and does not count a TypeError as an Error"
      );
    case "ClassDeclaration":
    case "ClassExpression": {
      const parent =
        node.superClass?.type === "Identifier" && script.globals.has(node.superClass) && node.superClass.name;
      return parent && BUILT_IN_CLASS.test(parent) && `gives a subclass of ${parent} none of its methods`;
    }
    case "Super":
      return !ancestorsOf(script, node).some(({ type }) => type === "ClassBody") && "has super only in a class";
    default:
      return false;
  }
}

/** Kaluma stores a text without its terminator, and reads it back with `strcpy` into a buffer of the text's length. */
function inStorageCall(call: CallExpression, script: Script): Surprise {
  const name = calledMethod(call);
  if (name !== "getItem" && name !== "key") return false;
  const { object } = call.callee as MemberExpression;
  const owner = constantValue(object, script) ?? object;
  const isModule =
    owner.type === "CallExpression" &&
    isGlobal(script, owner.callee, "require") &&
    literal(owner.arguments[0], script).value === "storage";
  return (
    (isModule || isGlobal(script, owner, "storage")) &&
    `can corrupt its memory in storage.${name}, and then draws nothing or halts; keep the text in a file of fs`
  );
}

/** JerryScript looks for a setter along the whole chain of prototypes, and takes the last. */
function inSetter(node: AnyNode, script: Script): Surprise {
  const setterName = (each: AnyNode): string | false =>
    each.type === "MethodDefinition" && each.kind === "set" && script.code.slice(each.key.start, each.key.end);
  const name = setterName(node);
  const owner = name && ancestorsOf(script, node)[1];
  if (!owner || !("superClass" in owner) || !owner.superClass) return false;
  const overrides =
    script.code.slice(node.start, node.end).includes(`super.${name}`) ||
    script.nodes.some((other) => other.start < owner.start && setterName(other) === name);
  return overrides && "calls the parent's setter, not one that overrides it";
}

function onKaluma(node: AnyNode, script: Script): Surprise {
  return node.type === "CallExpression" ? inStorageCall(node, script) : inSetter(node, script);
}

export function findSurprises(script: Script, runtime: Runtime): { at: number; message: string }[] {
  return script.nodes.flatMap((node) => {
    const surprise = (runtime === "kaluma" ? onKaluma : onEspruino)(node, script);
    const named =
      node.type === "CallExpression" && node.callee.type === "MemberExpression" ? node.callee.property : node;
    return surprise ? { at: named.start, message: `${RUNTIME_TITLES[runtime]} ${surprise}` } : [];
  });
}
