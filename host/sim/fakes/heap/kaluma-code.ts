/** What JerryScript makes of a script: bytecode for each function, and literals that it never frees. */
import type { AnyNode } from "acorn";
import type { Scope } from "eslint-scope";
import { isFunction, parseScript, type Script } from "../../../bundler/syntax";

/** Averages, which test/sim/estimate.slow.ts holds to the firmware's own figures. */
const Bytes = { FUNCTION: 28, NODE: 1.25, LITERAL: 4, LINE: 3, STRING: 17, NUMBER: 13 } as const;
/** Such a number is part of its instruction. */
const LARGEST_INLINE = 256;

export interface FunctionCode {
  /** Without its inner functions. */
  bytes: number;
  readonly inner: FunctionCode[];
  /** The variables around it that any function uses from outside their own. The others live in registers. */
  captured: readonly string[];
}

export interface Code {
  readonly literals: ReadonlySet<string | number>;
  readonly literalBytes: number;
  readonly topLevel: FunctionCode;
  /** By their offset in the script. */
  readonly functions: ReadonlyMap<number, FunctionCode>;
}

export const aligned = (bytes: number): number => Math.ceil(bytes / 8) * 8;

/** What a node adds to its function's table of literals. */
function literalOf(node: AnyNode, captured: ReadonlySet<unknown>, script: Script): string | number | undefined {
  if (node.type === "Identifier") return captured.has(node) || script.globals.has(node) ? node.name : undefined;
  if (node.type === "TemplateElement") return node.value.raw;
  if (node.type === "Literal") {
    const { value } = node;
    if (typeof value === "number") return Number.isInteger(value) && value <= LARGEST_INLINE ? undefined : value;
    return typeof value === "string" ? value : node.regex?.pattern;
  }
  const name = node.type === "MemberExpression" ? node.property : "key" in node ? node.key : undefined;
  return name?.type === "Identifier" && !("computed" in node && node.computed) ? name.name : undefined;
}

export function readCode(source: string): Code {
  const script = parseScript(source, "espruino");
  const capturedIn = (scope: Scope): Scope["variables"] =>
    scope.variables.filter(({ references }) =>
      references.some(({ from }) => from.variableScope !== scope.variableScope),
    );
  const captures = new Map(script.scopes.scopes.map((scope) => [scope, capturedIn(scope)]));
  const mentions = new Set(
    [...captures.values()].flat().flatMap(({ references }) => references.map((each) => each.identifier)),
  );
  const functions = new Map<number, FunctionCode>();
  const everyLiteral = new Set<string | number>();
  const children = new Map<AnyNode | undefined, AnyNode[]>();
  for (const node of script.nodes) {
    const parent = script.parents.get(node);
    if (!children.get(parent)?.push(node)) children.set(parent, [node]);
  }

  function compile(root: AnyNode): FunctionCode {
    const captured: string[] = [];
    for (let scope = script.scopes.acquire(root as never, true)?.upper; scope; scope = scope.upper)
      captured.push(...(captures.get(scope) ?? []).map(({ name }) => name));
    const code: FunctionCode = { bytes: 0, inner: [], captured };
    const literals = new Set<string | number>();
    const nodes = [...(children.get(root) ?? [])];
    let lines = 0;
    for (const node of nodes) {
      if (isFunction(node)) code.inner.push(compile(node));
      else nodes.push(...(children.get(node) ?? []));
      const literal = literalOf(node, mentions, script);
      if (literal !== undefined) literals.add(literal);
      if (
        /Statement$|Declaration$/.test(node.type) &&
        /\n\s*$/.test(source.slice(Math.max(0, node.start - 16), node.start))
      )
        lines++;
    }
    literals.forEach((literal) => everyLiteral.add(literal));
    code.bytes =
      Bytes.FUNCTION +
      Bytes.NODE * nodes.length +
      Bytes.LITERAL * (literals.size + code.inner.length) +
      Bytes.LINE * lines;
    if (root !== script.tree) functions.set(root.start, code);
    return code;
  }

  const topLevel = compile(script.tree);
  const sizes = [...everyLiteral].map((literal) =>
    typeof literal === "string" ? Bytes.STRING + literal.length : Number.isInteger(literal) ? 0 : Bytes.NUMBER,
  );
  return { literals: everyLiteral, literalBytes: sizes.reduce((sum, bytes) => sum + bytes, 0), topLevel, functions };
}
