/**
 * Keeps long strings, such as the data of fonts and images, out of the heap.
 *
 * Espruino copies a literal to RAM, but leaves a function's code in flash, and a piece of that code is again only a
 * pointer to it. So every long string there stays in flash. On Kaluma a text in flash is no string but a `FlashText`
 * (modules/hal/parts.d.ts), so only a marked literal moves to the archive.
 */
import MagicString from "magic-string";
import { HELPER_PREFIX } from "./helpers";
import { ancestorsOf, isFunction, isGlobal, parseScript } from "./syntax";

/** A value for `toSource` that is to stay in flash. It must be printable ASCII without `"` and `\\`. */
export class InFlash {
  constructor(readonly text: string) {
    if (/[^ !#-[\]-~]/.test(text)) throw new Error("Text for flash must need no escape");
  }
}

const MARKED = /(?:\/\*@__PURE__\*\/ ?)?\b__flash\("([^"]*)"\)/g;

/** Like `JSON.stringify`, but it marks each `InFlash`. */
export function toSource(value: unknown): string {
  if (value instanceof InFlash) return `/*@__PURE__*/__flash("${value.text}")`;
  if (typeof value !== "object" || !value) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(toSource).join()}]`;
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${members.map(([key, member]) => `${JSON.stringify(key)}:${toSource(member)}`).join()}}`;
}

/**
 * The source of a text for Espruino that may be too long for one literal, which the board copies to RAM as it reads past.
 * Its value has `","` after each `length` characters, just as it stands in flash.
 */
export function inPieces(text: string, length: number): string {
  const pieces = text.match(new RegExp(`.{1,${length}}`, "g")) ?? [""];
  if (pieces.length === 1) return toSource(new InFlash(text));
  const joined = pieces.map((piece) => new InFlash(piece).text).join('","');
  return `/*@__PURE__*/${HELPER_PREFIX}pieces(function(){return["${joined}"]},${joined.length})`;
}

export const replaceFlashMarks = (code: string, replace: (text: string) => string): string =>
  code.replace(MARKED, (_mark, text: string) => replace(text));

export const withoutFlashMarks = (code: string): string => replaceFlashMarks(code, (text) => `"${text}"`);

/** Printable ASCII without escapes, which reads the same as code and as a value. */
const LONG_TEXT = /"[ !#-[\]-~]{100,}"/;

/** A function may run often, and the helper takes about as long as reading so many characters. */
const LONG_IN_A_FUNCTION = 500;

/** The Espruino IDE's Pretokenise setting drops a longer string, unless it has a character that is no byte. */
const LONGEST_TOKEN = 0xffff;
const NO_BYTE = "\\u0100";

/** Whether a bundle holds a string in this way. */
export function staysInFlash(text: string, code: string): boolean {
  return LONG_TEXT.test(`"${text}"`) && (code.includes(`{return"${text}`) || code.includes(`{return["${text}`));
}

/** Parsing takes time, and a test suite bundles many programs. */
const known = new Map<string, string>();

const AROUND_BODY = ["function body(){", "}"];

/** For the body of a part or a built module. */
export function bodyWithTextInFlash(body: string): string {
  const [before, after] = AROUND_BODY;
  if (!known.has(body)) known.set(body, withTextInFlash(before + body + after, 1).slice(before.length, -after.length));
  return known.get(body)!;
}

/** `depth` is the number of functions around code that runs only once. */
export function withTextInFlash(marked: string, depth = 0): string {
  const code = withoutFlashMarks(marked);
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
    const mayRunOften = around.filter(isFunction).length > depth;
    const isPiece = around.some(
      (outer) => outer.type === "CallExpression" && isGlobal(script, outer.callee, `${HELPER_PREFIX}pieces`),
    );
    if (isKey || isDecoded || isPiece || (mayRunOften && node.value.length < LONG_IN_A_FUNCTION)) continue;
    const hasSpare = node.value.length > LONGEST_TOKEN;
    if (hasSpare) text.appendLeft(node.end - 1, NO_BYTE);
    text
      .prependRight(node.start, ` ${HELPER_PREFIX}text(function(){return`)
      .appendLeft(node.end, `},${node.value.length}${hasSpare ? ",1" : ""})`);
  }
  return text.toString();
}
