/** Espruino hoists nothing: a function or a variable exists only once its declaration has run. */
import type { AnyNode } from "acorn";
import type { Scope, Variable } from "eslint-scope";
import { ancestorsOf, isFunction, type Problem, type Script } from "../syntax";

/** Nodes whose parts may not run. */
const BRANCH = /^(If|Switch|For|ForIn|ForOf|While|Try)Statement$|^(Conditional|Logical)Expression$/;
const LOOP = /^(For|ForIn|ForOf|While|DoWhile)Statement$/;

/** The first `function` or `var` declaration of a name that is not also a parameter. */
export function hoistedDeclaration({ defs }: Variable): AnyNode | undefined {
  const [first] = defs;
  if (!first || defs.some(({ type }) => type === "Parameter")) return undefined;
  const hoisted = first.node.type === "FunctionDeclaration" || (first.type === "Variable" && first.parent.kind === "var");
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

/** The use in the code of `home` itself that makes `use`, which lies in `from`, run before `limit`. */
function earlyTrigger(script: Script, use: AnyNode, from: Scope, home: Scope, limit: number, seen: Set<Scope>): AnyNode | undefined {
  if (from === home) return use.start < limit ? use : undefined;
  if (seen.has(from) || from.block.type !== "FunctionDeclaration" || !alwaysRuns(script, use)) return undefined;
  seen.add(from);
  const [declared] = script.scopes.getDeclaredVariables(from.block);
  for (const reference of declared.references) {
    const callee = reference.identifier as AnyNode;
    const call = script.parents.get(callee);
    if (call?.type !== "CallExpression" || call.callee !== callee) continue;
    const trigger = earlyTrigger(script, callee, reference.from.variableScope, home, limit, seen);
    if (trigger) return trigger;
  }
  return undefined;
}

function problemOf(script: Script, variable: Variable): Problem[] {
  const declaration = hoistedDeclaration(variable);
  if (!declaration) return [];
  const isVariable = declaration.type === "VariableDeclarator";
  // A later turn of a loop finds the variable that an earlier turn declared.
  const loops = ancestorsOf(script, declaration).filter(({ type }) => LOOP.test(type));
  for (const reference of variable.references) {
    const use = reference.identifier as AnyNode;
    const parent = script.parents.get(use);
    if (isVariable && parent?.type === "UnaryExpression" && parent.operator === "typeof") continue;
    const trigger = earlyTrigger(script, use, reference.from.variableScope, variable.scope.variableScope, declaration.start, new Set());
    if (trigger && !loops.some(({ start }) => start <= trigger.start)) {
      return [{ at: trigger.start, lacks: `hoisting, and ${variable.name} is used before its declaration`, kind: "order" }];
    }
  }
  return [];
}

export function hoistingProblems(script: Script): Problem[] {
  return script.scopes.scopes.flatMap(({ variables }) => variables.flatMap((variable) => problemOf(script, variable)));
}
