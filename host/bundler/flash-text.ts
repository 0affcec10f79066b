/**
 * Keeps long strings, such as the data of fonts and images, out of Espruino's heap. It copies a literal to RAM, but
 * leaves a function's code in flash, and a piece of that code is again only a pointer to it.
 */
import MagicString from "magic-string";
import { HELPER_PREFIX } from "./helpers";
import { ancestorsOf, isFunction, isGlobal, parseScript } from "./syntax";

/** Printable ASCII without escapes, which reads the same as code and as a value. */
const LONG_TEXT = /"[ !#-[\]-~]{100,}"/;

/** A function may run often, and the helper takes about as long as reading so many characters. */
const LONG_IN_A_FUNCTION = 500;

/** Whether a bundle holds a string in this way. */
export function staysInFlash(text: string, code: string): boolean {
  return LONG_TEXT.test(`"${text}"`) && code.includes(`{return"${text}"}`);
}

/** Reading a module takes a tenth of a second, and a test suite bundles many programs. */
const known = new Map<string, string>();

/** For a built module. */
export function moduleWithTextInFlash(code: string): string {
  if (!known.has(code)) known.set(code, withTextInFlash(code));
  return known.get(code)!;
}

export function withTextInFlash(code: string): string {
  if (!LONG_TEXT.test(code)) return code;
  const script = parseScript(code, "espruino");
  const text = new MagicString(code);
  for (const node of script.nodes) {
    if (node.type !== "Literal" || typeof node.value !== "string" || LONG_TEXT.exec(node.raw ?? "")?.[0] !== node.raw)
      continue;
    const around = ancestorsOf(script, node);
    const [parent] = around;
    const isKey = "key" in parent && parent.key === node;
    const isDecoded = parent.type === "CallExpression" && isGlobal(script, parent.callee, "atob");
    if (isKey || isDecoded || (around.some(isFunction) && node.value.length < LONG_IN_A_FUNCTION)) continue;
    text
      .prependRight(node.start, ` ${HELPER_PREFIX}text(function(){return`)
      .appendLeft(node.end, `},${node.value.length})`);
  }
  return text.toString();
}
