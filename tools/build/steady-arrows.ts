/**
 * `kaluma bundle --minify` minifies our bundles again, and may put a literal after a parenthesis, where Kaluma cannot parse
 * `name => ...`. It drops parentheses around a lone name and makes arrows of short methods, so both get a second parameter.
 */
import type { ArrowFunctionExpression } from "acorn";
import MagicString from "magic-string";
import type { Plugin } from "rollup";
import { isBareArrowInLiteral, isMisreadArrow } from "../../host/bundler/rules/arrows";
import { parseScript } from "../../host/bundler/syntax";

function addParameter(text: MagicString, { params: [name] }: ArrowFunctionExpression): void {
  text.appendRight(name.start, "(").appendLeft(name.end, ",unused)");
}

/** Only for those that our own minifier has put in such a place. */
export function withoutMisreadArrows(code: string): string {
  const script = parseScript(code, "kaluma");
  const text = new MagicString(code);
  for (const node of script.nodes)
    if (node.type === "ArrowFunctionExpression" && isMisreadArrow(node, script)) addParameter(text, node);
  return text.toString();
}

export const steadyArrows: Plugin = {
  name: "steady-arrows",
  renderChunk(code) {
    const script = parseScript(code, "kaluma");
    const text = new MagicString(code);
    for (const node of script.nodes) {
      if (isBareArrowInLiteral(node, script)) addParameter(text, node);
      const method = node.type === "Property" && node.method && node.value.type === "FunctionExpression" && node.value;
      if (method && method.params.length === 1 && method.params[0].type === "Identifier")
        text.appendLeft(method.params[0].end, ",unused");
    }
    return text.toString();
  },
};
