import type * as Ast from "acorn";
import {
  all,
  choose,
  type Code,
  constant,
  type Context,
  later,
  map,
  NOTHING,
  now,
  type Steps,
  type Value,
  within,
} from "./code";
import { compileExpression } from "./expressions";
import { compileClass, compileFunction } from "./functions";
import { BINARY } from "./operators";
import { boundNames, compilePattern } from "./patterns";
import { COST_NS, Halt } from "./realm";
import { type Scope, UNINITIALISED } from "./scope";

type Statement = Ast.Statement | Ast.ModuleDeclaration;
type Loop = Ast.ForStatement | Ast.WhileStatement | Ast.DoWhileStatement;

/** How a statement ended, if not by running to its end. `value` is the result of a return, or a label. */
export interface Jump {
  readonly kind: "return" | "break" | "continue";
  readonly value: Value;
}

const discard = (): undefined => undefined;

/** The `var` names of a function body, from any depth of its statements. */
export function varNames(node: Ast.AnyNode | null | undefined): string[] {
  if (!node || /Expression|Function|Class/.test(node.type)) return [];
  if (node.type === "VariableDeclaration")
    return node.kind === "var" ? node.declarations.flatMap(({ id }) => boundNames(id)) : [];
  return Object.values(node)
    .flat()
    .flatMap((child) => (child?.type ? varNames(child) : []));
}

/** Declares a block's own names in a scope. Undefined if it has none. */
export function compileDeclarations(
  body: readonly Statement[],
  context: Context,
  functionsToGlobal = false,
): ((scope: Scope) => Scope) | undefined {
  const lexical = body.filter((node) => node.type === "VariableDeclaration").filter(({ kind }) => kind !== "var");
  const namesOf = (nodes: Ast.VariableDeclaration[]): string[] =>
    nodes.flatMap(({ declarations }) => declarations.flatMap(({ id }) => boundNames(id)));
  const names = [
    ...namesOf(lexical),
    ...body.flatMap((node) => (node.type === "ClassDeclaration" ? [node.id.name] : [])),
  ];
  const constants = new Set(namesOf(lexical.filter(({ kind }) => kind === "const")));
  const functions = body
    .filter((node) => node.type === "FunctionDeclaration")
    .map((node) => ({ name: node.id.name, make: compileFunction(node, context) }));
  if (!names.length && !functions.length) return undefined;
  return (scope) => {
    for (const name of names) scope.names.set(name, UNINITIALISED);
    if (constants.size) scope.constants = scope.constants ? new Set([...scope.constants, ...constants]) : constants;
    for (const { name, make } of functions) {
      if (functionsToGlobal) scope.realm.global[name] = make(scope);
      else scope.names.set(name, make(scope));
    }
    return scope;
  };
}

function inBlock(body: readonly Statement[], context: Context, code: Code): Code {
  const declare = compileDeclarations(body, context);
  return declare ? within((scope) => declare(scope.inner()), code) : code;
}

/** Statements one after the other, until one jumps. */
export function compileSequence(body: readonly Statement[], context: Context): Code {
  const parts = body.map((node) => compileStatement(node, context));
  const failed = (error: Value, index: number, scope: Scope): Value => {
    if (context.traced) scope.realm.trace(error, body[index].loc?.start.line ?? 0);
    return error;
  };
  if (parts.every((part) => part.now)) {
    return now((scope) => {
      let jump,
        index = 0;
      try {
        for (; !jump && index < parts.length; index++) jump = parts[index].now?.(scope);
      } catch (error) {
        throw failed(error, index, scope);
      }
      return jump;
    });
  }
  return later(function* (scope) {
    for (let index = 0; index < parts.length; index++) {
      try {
        const part = parts[index];
        const jump = part.now ? part.now(scope) : yield* part.steps(scope);
        if (jump) return jump;
      } catch (error) {
        throw failed(error, index, scope);
      }
    }
  });
}

function compileVariables({ declarations, kind }: Ast.VariableDeclaration, context: Context): Code {
  const parts = declarations
    .filter(({ init }) => init || kind !== "var")
    .map(({ id, init }) => {
      const bind = compilePattern(id, context, kind !== "var");
      return map(init ? compileExpression(init, context) : NOTHING, (value, scope) => bind(scope, value));
    });
  return map(parts.length === 1 ? parts[0] : all(parts), discard);
}

/** Whether a jump out of a loop's body ends the loop. */
function leaves(jump: Jump | undefined, labels: readonly string[]): boolean {
  return jump !== undefined && !(jump.kind === "continue" && (jump.value === undefined || labels.includes(jump.value)));
}

function afterBreak(jump: Jump | undefined): Jump | undefined {
  return jump?.kind === "break" && jump.value === undefined ? undefined : jump;
}

function compileLoop(node: Loop, context: Context, labels: readonly string[]): Code {
  const { init, update } = node.type === "ForStatement" ? node : { init: null, update: null };
  const declarations = init?.type === "VariableDeclaration" ? [init] : [];
  const start = !init
    ? NOTHING
    : init.type === "VariableDeclaration"
      ? compileVariables(init, context)
      : compileExpression(init, context);
  const test = node.test ? compileExpression(node.test, context) : constant(true);
  const step = update ? compileExpression(update, context) : NOTHING;
  const body = compileStatement(node.body, context);
  const rebinds =
    declarations[0]?.kind === "let" && /=>|function|class|\) *\{/.test(context.source.slice(node.body.start, node.end));
  return inBlock(
    declarations,
    context,
    later(function* (outer) {
      let scope = outer;
      const { time, dialect } = scope.realm;
      if (start.now) start.now(scope);
      else yield* start.steps(scope);
      for (
        let untested = node.type === "DoWhileStatement";
        untested || (test.now ? test.now(scope) : yield* test.steps(scope));
        untested = false
      ) {
        const jump = body.now ? body.now(scope) : yield* body.steps(scope);
        if (leaves(jump, labels)) return afterBreak(jump);
        if (time.spend(COST_NS.turn)) yield;
        if (rebinds && dialect.bindsPerTurn) scope = scope.copy();
        if (step.now) step.now(scope);
        else yield* step.steps(scope);
      }
    }),
  );
}

function* keysOf(object: Value): Generator<string> {
  // Espruino hides the names that start with this byte.
  for (const key in object) if (key[0] !== "\xff") yield key;
}

function compileIteration(
  node: Ast.ForInStatement | Ast.ForOfStatement,
  context: Context,
  labels: readonly string[],
): Code {
  const { left } = node;
  const declares = left.type === "VariableDeclaration" && left.kind !== "var";
  const bind = compilePattern(left.type === "VariableDeclaration" ? left.declarations[0].id : left, context, declares);
  const source = compileExpression(node.right, context);
  const body = compileStatement(node.body, context);
  return later(function* (outer) {
    const { time, dialect } = outer.realm;
    const object = source.now ? source.now(outer) : yield* source.steps(outer);
    let scope = declares ? outer.inner() : outer;
    for (const item of node.type === "ForInStatement" ? keysOf(object) : object) {
      if (declares && dialect.bindsPerTurn) scope = outer.inner();
      bind(scope, item);
      const jump = body.now ? body.now(scope) : yield* body.steps(scope);
      if (leaves(jump, labels)) return afterBreak(jump);
      if (time.spend(COST_NS.turn)) yield;
    }
  });
}

function* run(code: Code, scope: Scope): Steps {
  return code.now ? code.now(scope) : yield* code.steps(scope);
}

function compileSwitch({ discriminant, cases }: Ast.SwitchStatement, context: Context): Code {
  const subject = compileExpression(discriminant, context);
  const tests = cases.map(({ test }) => test && compileExpression(test, context));
  const bodies = cases.map(({ consequent }) => compileSequence(consequent, context));
  return inBlock(
    cases.flatMap(({ consequent }) => consequent),
    context,
    later(function* (scope) {
      const value = yield* run(subject, scope);
      let first = tests.findIndex((test) => !test);
      for (const [index, test] of tests.entries()) {
        if (!test || !BINARY["==="](value, yield* run(test, scope), scope)) continue;
        first = index;
        break;
      }
      for (const body of first < 0 ? [] : bodies.slice(first)) {
        const jump = yield* run(body, scope);
        if (jump) return afterBreak(jump);
      }
    }),
  );
}

function compileTry({ block, handler, finalizer }: Ast.TryStatement, context: Context): Code {
  const body = compileStatement(block, context);
  const bind = handler?.param && compilePattern(handler.param, context, true);
  const rescue = handler && compileStatement(handler.body, context);
  const guarded = !rescue
    ? body
    : later(function* (scope) {
        try {
          return yield* run(body, scope);
        } catch (error) {
          if (error instanceof Halt) throw error;
          const inner = scope.inner();
          bind?.(inner, error);
          return yield* run(rescue, inner);
        }
      });
  if (!finalizer) return guarded;
  const cleanUp = compileStatement(finalizer, { ...context, topLevel: false });
  return later(function* (scope) {
    let halted = false;
    try {
      return yield* run(guarded, scope);
    } catch (error) {
      halted = error instanceof Halt;
      throw error;
    } finally {
      const jump = halted ? undefined : yield* run(cleanUp, scope);
      // eslint-disable-next-line no-unsafe-finally -- as in the program's own finally block
      if (jump) return jump;
    }
  });
}

function compileStatement(node: Statement, context: Context, labels: readonly string[] = []): Code {
  switch (node.type) {
    case "ExpressionStatement":
      return map(
        compileExpression(node.expression, context),
        context.topLevel ? (value, { realm }) => void (realm.lastValue = value) : discard,
      );
    case "VariableDeclaration":
      return compileVariables(node, context);
    case "ClassDeclaration":
      return map(now(compileClass(node, context)), (value, scope) => void scope.names.set(node.id.name, value));
    case "BlockStatement":
      return inBlock(node.body, context, compileSequence(node.body, context));
    case "IfStatement": {
      const branches = [node.consequent, node.alternate].map((branch) =>
        branch ? compileStatement(branch, context) : NOTHING,
      );
      return choose(compileExpression(node.test, context), branches, (test) => branches[test ? 0 : 1]);
    }
    case "ReturnStatement":
      return map(node.argument ? compileExpression(node.argument, context) : NOTHING, (value): Jump => ({
        kind: "return",
        value,
      }));
    case "BreakStatement":
      return constant({ kind: "break", value: node.label?.name });
    case "ContinueStatement":
      return constant({ kind: "continue", value: node.label?.name });
    case "ThrowStatement":
      return map(compileExpression(node.argument, context), (error) => {
        throw error;
      });
    case "LabeledStatement": {
      const { name } = node.label;
      return map(compileStatement(node.body, context, [...labels, name]), (jump?: Jump) =>
        jump?.kind === "break" && jump.value === name ? undefined : jump,
      );
    }
    case "ForStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return compileLoop(node, context, labels);
    case "ForInStatement":
    case "ForOfStatement":
      return compileIteration(node, context, labels);
    case "SwitchStatement":
      return compileSwitch(node, context);
    case "TryStatement":
      return compileTry(node, context);
    case "FunctionDeclaration":
    case "EmptyStatement":
    case "DebuggerStatement":
      return NOTHING;
    default:
      throw new SyntaxError(`the simulator lacks the syntax ${node.type}`);
  }
}
