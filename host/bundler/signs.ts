/** The Espruino IDE's Pretokenise setting drops every space between two signs, so that `a + +b` becomes `a++b`. */
import MagicString from "magic-string";
import { parseScript } from "./syntax";

const TWO_SIGNS = /([+-])[\s(]+\1/;

/** Makes `+b` after another sign `(1*+b)`. Parentheses alone would not last: the IDE's minifier drops them. */
export function withSignsApart(code: string): string {
  if (!TWO_SIGNS.test(code)) return code;
  const text = new MagicString(code);
  for (const node of parseScript(code, "espruino").nodes) {
    if (node.type !== "UnaryExpression" || (node.operator !== "+" && node.operator !== "-")) continue;
    let before = node.start - 1;
    while (/[\s(]/.test(code[before] ?? "")) before--;
    if (code[before] === node.operator) text.prependRight(node.start, "(1*").appendLeft(node.end, ")");
  }
  return text.toString();
}
