import { parse } from "acorn";
import type { Runtime } from "../../../../boards";
import { describeProblem, findProblems } from "../../../bundler/dialect";
import { BUILT_IN } from "../../../bundler/rules/missing";
import { lineAt, ParseError, parseScript } from "../../../bundler/syntax";
import type { Code, Context, Steps } from "./code";
import type { Realm } from "./realm";
import type { Scope } from "./scope";
import { compileDeclarations, compileSequence, varNames } from "./statements";

const SCRIPTS_KEPT = 64;
/** Espruino runs such a string, and silently keeps the low byte. */
const CUT_TO_A_BYTE = /\\u escapes/;

interface Script {
  readonly variables: readonly string[];
  readonly declare?: (scope: Scope) => Scope;
  readonly code: Code;
}

/** Tests start the same program again and again. */
const compiled = new Map<string, Script>();

function refuse(realm: Realm, message: string, line: number, traced: boolean): never {
  const error = new SyntaxError(message);
  if (traced) realm.trace(error, line);
  throw error;
}

function checkSyntax(realm: Realm, { source, traced }: Context, runtime: Runtime): void {
  try {
    const problem = findProblems(parseScript(source, runtime), runtime).find(
      ({ kind, lacks }) => kind !== "built-in" && !CUT_TO_A_BYTE.test(lacks),
    );
    if (problem) refuse(realm, describeProblem(problem, runtime), lineAt(source, problem.at), traced);
  } catch (error) {
    if (error instanceof ParseError) refuse(realm, error.message, error.line, traced);
    throw error;
  }
}

function compile(realm: Realm, context: Context, runtime: Runtime, local: boolean): Script {
  const key = `${runtime} ${context.traced} ${local} ${context.source}`;
  let script = compiled.get(key);
  if (!script) {
    checkSyntax(realm, context, runtime);
    const { body } = parse(context.source, { ecmaVersion: "latest", locations: context.traced });
    script = {
      variables: body.flatMap(varNames),
      declare: compileDeclarations(body, context, !local),
      code: compileSequence(body, context),
    };
  }
  compiled.delete(key);
  compiled.set(key, script);
  if (compiled.size > SCRIPTS_KEPT) compiled.delete(compiled.keys().next().value as string);
  return script;
}

/**
 * Runs source text, and gives the value of its last expression.
 * `role` is "program" for the saved program, "eval" for global code whose `let` names do not last, or the scope of a direct eval.
 */
export function* runScript(realm: Realm, runtime: Runtime, source: string, role: "program" | "eval" | Scope): Steps {
  const traced = role === "program";
  const local = typeof role === "object";
  const context = {
    source,
    traced,
    strict: traced && runtime === "kaluma",
    bytes: runtime === "espruino",
    topLevel: true,
  };
  const { variables, declare, code } = compile(realm, context, runtime, local);
  realm.sources.add(source);
  const scope = traced ? realm.top : (local ? role : realm.top).inner();
  for (const name of variables) {
    if (local && !role.owner(name)) role.names.set(name, undefined);
    else if (!local && !(name in realm.global)) realm.global[name] = undefined;
  }
  declare?.(scope);
  if (traced && runtime === "kaluma" && [...scope.names.keys()].some((name) => BUILT_IN.kaluma.globals.has(name)))
    throw new SyntaxError("Local variable is redeclared.");
  realm.lastValue = undefined;
  if (code.now) code.now(scope);
  else yield* code.steps(scope);
  return realm.lastValue;
}
