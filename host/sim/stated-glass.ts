/** Without a wiring file, the desk has the HD44780 module that the program's own options describe. */
import { type Expression, parse, type SpreadElement } from "acorn";
import { simple } from "acorn-walk";
import type { Module } from "../../modules/catalogue";
import { InputError } from "../common/errors";
import { withGlassOptions } from "../common/glass-options";

function literalMembers(node?: Expression | SpreadElement): [string, unknown][] {
  if (node?.type !== "ObjectExpression") return [];
  return node.properties.flatMap((member): [string, unknown][] => {
    if (member.type !== "Property" || member.computed || member.value.type !== "Literal") return [];
    const { key, value } = member;
    return [[String(key.type === "Literal" ? key.value : key.type === "Identifier" && key.name), value.value]];
  });
}

/** Reads the literals in `connect({ … })`. A program that is wrong gets the usual module, and then its own error. */
export function asStated(module: Module, code: string): Module {
  if (module.controller !== "st7066" || !/connect\s*\(\s*\{/.test(code)) return module;
  const options: [string, unknown][] = [];
  try {
    simple(parse(code, { ecmaVersion: "latest" }), {
      CallExpression({ callee, arguments: [first] }) {
        const called = callee.type === "MemberExpression" ? callee.property : callee;
        if (called.type === "Identifier" && called.name === "connect") options.push(...literalMembers(first));
      },
    });
    return withGlassOptions(module, new Map(options));
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof InputError) return module;
    throw error;
  }
}
