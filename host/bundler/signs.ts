/** The Espruino IDE's Pretokenise setting drops every space between two signs, so that `a + +b` becomes `a++b`. */
import MagicString from "magic-string";
import { parseScript } from "./syntax";

const TWO_SIGNS = /([+-])[\s(]+\1/;

/** After another sign, `+b` becomes `(1*+b)` and `-2` becomes `[-2][0]`. The IDE's minifier would undo anything simpler. */
export function withSignsApart(code: string): string {
  if (!TWO_SIGNS.test(code)) return code;
  const text = new MagicString(code);
  for (const node of parseScript(code, "espruino").nodes) {
    if (node.type !== "UnaryExpression" || (node.operator !== "+" && node.operator !== "-")) continue;
    let before = node.start - 1;
    while (/[\s(]/.test(code[before] ?? "")) before--;
    if (code[before] !== node.operator) continue;
    const [opening, closing] = node.argument.type === "Literal" ? ["[", "][0]"] : ["(1*", ")"];
    text.prependRight(node.start, opening).appendLeft(node.end, closing);
  }
  return text.toString();
}
