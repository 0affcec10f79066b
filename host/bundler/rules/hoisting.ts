/** Espruino hoists nothing: a function or a variable exists only once its declaration has run. */
import type { AnyNode } from "acorn";
import type { Reference, Scope, Variable } from "eslint-scope";
import { ancestorsOf, isFunction, type Problem, type Script } from "../syntax";

/** Nodes whose parts may not run. */
const BRANCH = /^(If|Switch|For|ForIn|ForOf|While|Try)Statement$|^(Conditional|Logical)Expression$/;
const LOOP = /^(For|ForIn|ForOf|While|DoWhile)Statement$/;
/** How far a chain of calls is followed. */
const DEEPEST_CALL = 100;

/** The first `function` or `var` declaration of a name that is not also a parameter. */
export function hoistedDeclaration({ defs }: Variable): AnyNode | undefined {
  const [first] = defs;
  if (!first || defs.some(({ type }) => type === "Parameter")) return undefined;
  const hoisted =
    first.node.type === "FunctionDeclaration" || (first.type === "Variable" && first.parent.kind === "var");
  return hoisted ? (first.node as AnyNode) : undefined;
}

/** Whether `use` is certain to run whenever the function around it is called. */
function alwaysRuns(script: Script, use: AnyNode): boolean {
  const ancestors = ancestorsOf(script, use);
  const inside = ancestors.slice(0, ancestors.findIndex(isFunction));
  const body = inside.at(-1);
  const earlier = body?.type === "BlockStatement" ? body.body.filter(({ end }) => end <= use.start) : [];
  return ![...inside, ...earlier].some(({ type }) => BRANCH.test(type));
}

/** Finds, in the code of `home` itself, the first place that is certain to lead to a use. */
class Triggers {
  private readonly firstCalls = new Map<Scope, number>();

  constructor(
    private readonly script: Script,
    private readonly home: Scope,
  ) {}

  /** Infinity if there is none. */
  of({ identifier, from: { variableScope } }: Reference, depth = 0): number {
    const use = identifier as AnyNode;
    if (variableScope === this.home) return use.start;
    if (depth > DEEPEST_CALL || variableScope.block.type !== "FunctionDeclaration" || !alwaysRuns(this.script, use))
      return Infinity;
    if (!this.firstCalls.has(variableScope)) {
      // Recursion meets this value.
      this.firstCalls.set(variableScope, Infinity);
      const [{ references }] = this.script.scopes.getDeclaredVariables(variableScope.block);
      const calls = references.filter((reference) => this.isCall(reference.identifier as AnyNode));
      this.firstCalls.set(
        variableScope,
        calls.reduce((first, call) => Math.min(first, this.of(call, depth + 1)), Infinity),
      );
    }
    return this.firstCalls.get(variableScope) ?? Infinity;
  }

  private isCall(name: AnyNode): boolean {
    const parent = this.script.parents.get(name);
    return parent?.type === "CallExpression" && parent.callee === name;
  }
}

function problemOf(script: Script, variable: Variable, triggers: Triggers): Problem[] {
  const declaration = hoistedDeclaration(variable);
  if (!declaration) return [];
  // A later turn of a loop finds what an earlier turn declared.
  const limit = (ancestorsOf(script, declaration).findLast(({ type }) => LOOP.test(type)) ?? declaration).start;
  const isHarmless = ({ identifier }: Reference): boolean => {
    const parent = script.parents.get(identifier as AnyNode);
    return (
      declaration.type === "VariableDeclarator" && parent?.type === "UnaryExpression" && parent.operator === "typeof"
    );
  };
  const at = variable.references.reduce(
    (first, use) => (isHarmless(use) ? first : Math.min(first, triggers.of(use))),
    Infinity,
  );
  return at < limit
    ? [{ at, lacks: `hoisting, and ${variable.name} is used before its declaration`, kind: "order" }]
    : [];
}

export function hoistingProblems(script: Script): Problem[] {
  return script.scopes.scopes.flatMap((scope) => {
    const triggers = new Triggers(script, scope.variableScope);
    return scope.variables.flatMap((variable) => problemOf(script, variable, triggers));
  });
}
