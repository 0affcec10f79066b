/** Parses a script once for every later step: its tree, its scopes and the places that the tree leaves out. */
import { parse, type AnyNode, type CallExpression, type Comment, type MemberExpression, type Program } from "acorn";
import { fullAncestor } from "acorn-walk";
import { analyze, type ScopeManager, type Variable } from "eslint-scope";
import type { Runtime } from "../../boards";

export type { Runtime };
export const RUNTIME_TITLES: Readonly<Record<Runtime, string>> = { kaluma: "Kaluma", espruino: "Espruino" };

export interface Script {
  readonly code: string;
  readonly tree: Program;
  /** Every node, children first. */
  readonly nodes: readonly AnyNode[];
  readonly parents: ReadonlyMap<AnyNode, AnyNode>;
  readonly scopes: ScopeManager;
  /** The identifiers that name nothing which the script declares. */
  readonly globals: ReadonlySet<AnyNode>;
  readonly comments: readonly Comment[];
  /** Where a line end stands for a semicolon. */
  readonly omittedSemicolons: readonly number[];
}

export interface Problem {
  /** The offset in the script. */
  readonly at: number;
  /** What the runtime lacks, such as "destructuring". */
  readonly lacks: string;
  /** `syntax` cannot run, `order` runs once declarations move up, and `built-in` fails only when it is reached. */
  readonly kind: "syntax" | "order" | "built-in";
  /** A member's name, which another file may supply. */
  readonly member?: string;
}

export class ParseError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

export function parseScript(code: string, runtime: Runtime): Script {
  const comments: Comment[] = [];
  const omittedSemicolons: number[] = [];
  let tree: Program;
  try {
    tree = parse(code, {
      ecmaVersion: "latest",
      // Kaluma parses the saved program in strict mode.
      strict: runtime === "kaluma",
      ranges: true,
      onComment: comments,
      onInsertedSemicolon: (at) => omittedSemicolons.push(at),
    });
  } catch (error) {
    const { message, pos } = error as SyntaxError & { pos?: number };
    throw new ParseError(message.replace(/ \(\d+:\d+\)$/, ""), lineAt(code, pos ?? 0));
  }
  const nodes: AnyNode[] = [];
  const parents = new Map<AnyNode, AnyNode>();
  const add = (node: AnyNode, parent: AnyNode): void => {
    nodes.push(node);
    parents.set(node, parent);
  };
  fullAncestor(tree, (node, _state, ancestors) => {
    // The walk passes over a quoted key.
    if ("computed" in node && "key" in node && !node.computed && node.key.type === "Literal") add(node.key, node);
    add(node, ancestors.at(-2) as AnyNode);
  });
  // As a function body, so that top-level names resolve like any others.
  const scopes = analyze(tree as never, { ecmaVersion: 2022, sourceType: "commonjs" });
  const globals = new Set(scopes.globalScope?.through.map(({ identifier }) => identifier as AnyNode));
  return { code, tree, nodes, parents, scopes, globals, comments, omittedSemicolons };
}

/** Gives the line of each offset that it is asked for, which is quick while they ascend. */
export function lineCounter(code: string): (offset: number) => number {
  let [reached, line] = [0, 1];
  return (offset) => {
    if (offset < reached) [reached, line] = [0, 1];
    for (; reached < offset; reached++) if (code[reached] === "\n") line++;
    return line;
  };
}

export function lineAt(code: string, offset: number): number {
  return lineCounter(code)(offset);
}

/** The nodes around `node`, innermost first. */
export function ancestorsOf(script: Script, node: AnyNode): AnyNode[] {
  const ancestors: AnyNode[] = [];
  for (let parent = script.parents.get(node); parent; parent = script.parents.get(parent)) ancestors.push(parent);
  return ancestors;
}

const resolutions = new WeakMap<Script, Map<unknown, Variable | null>>();

/** The variable that an identifier refers to, if the script declares it. */
export function variableOf(script: Script, node: AnyNode): Variable | undefined {
  if (!resolutions.has(script)) {
    const references = script.scopes.scopes.flatMap((scope) => scope.references);
    resolutions.set(script, new Map(references.map(({ identifier, resolved }) => [identifier, resolved])));
  }
  return resolutions.get(script)?.get(node) ?? undefined;
}

export function isFunction(node: AnyNode): boolean {
  return (
    node.type === "FunctionDeclaration" || node.type === "FunctionExpression" || node.type === "ArrowFunctionExpression"
  );
}

/** Whether `node` names this global. */
export function isGlobal(script: Script, node: AnyNode, name: string): boolean {
  return node.type === "Identifier" && node.name === name && script.globals.has(node);
}

/** `b`, for `a.b` and `a["b"]`. */
export function memberName({ computed, property }: MemberExpression): string | undefined {
  if (computed) return property.type === "Literal" ? String(property.value) : undefined;
  return property.type === "Identifier" ? property.name : undefined;
}

/** `b`, for the call `a.b()`. */
export function calledMethod({ callee }: CallExpression): string | undefined {
  const isPlain = callee.type === "MemberExpression" && !callee.computed;
  return isPlain && callee.property.type === "Identifier" ? callee.property.name : undefined;
}
