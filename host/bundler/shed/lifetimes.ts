/** Finds the variables of a built module that only its start-up needs. Where the flow of a value is unclear, it lasts. */
import type {
  AnyNode,
  AssignmentExpression,
  AssignmentProperty,
  CallExpression,
  Function as FunctionNode,
  Property,
} from "acorn";
import type { Variable } from "eslint-scope";
import { ancestorsOf, isFunction, type Script, variableOf } from "../syntax";

/** Built-in methods that call their argument at once and then forget it. */
const CALL_AT_ONCE = /^(forEach|map|filter|find|findIndex|some|every|reduce|replace|sort)$/;

export const memberName = (node: AnyNode | undefined): string | undefined =>
  node?.type === "MemberExpression" && !node.computed && node.property.type === "Identifier"
    ? node.property.name
    : undefined;

/** Where a function may be called. */
interface Fate {
  /** It is stored or handed on, so anything may call it at any time. */
  escapes: boolean;
  readonly calls: Set<CallExpression>;
}

class Flows {
  private readonly fates = new Map<AnyNode, Fate | "pending">();

  constructor(
    private readonly script: Script,
    private readonly entryPoint: string,
  ) {}

  fateOf(func: AnyNode): Fate {
    const known = this.fates.get(func);
    if (known) return known === "pending" ? { escapes: true, calls: new Set() } : known;
    this.fates.set(func, "pending");
    const fate: Fate = { escapes: false, calls: new Set() };
    const seen = new Set<AnyNode>();
    const { id, async, generator } = func as FunctionNode;
    if (id) this.readsOf(this.declared(func, id.name)).forEach((read) => this.follow(read, fate, seen));
    if (func.type !== "FunctionDeclaration") this.follow(func, fate, seen);
    if (async || generator) fate.escapes = true;
    this.fates.set(func, fate);
    return fate;
  }

  private declared(node: AnyNode, name: string): Variable | undefined {
    return this.script.scopes.getDeclaredVariables(node as never).find((variable) => variable.name === name);
  }

  private readsOf(variable: Variable | undefined): AnyNode[] {
    return (variable?.references ?? []).filter((use) => use.isRead()).map(({ identifier }) => identifier as AnyNode);
  }

  /** The function that a call certainly reaches. */
  private target(callee: AnyNode): FunctionNode | undefined {
    if (isFunction(callee)) return callee as FunctionNode;
    const variable = variableOf(this.script, callee);
    const writes = variable?.references.filter((use) => use.isWrite()) ?? [];
    const value = writes[0]?.writeExpr as AnyNode | undefined;
    const isConstant = writes.length === 1 && variable!.defs.every(({ type }) => type === "Variable");
    return isConstant && value && isFunction(value) ? (value as FunctionNode) : undefined;
  }

  /** Notes in `fate` what becomes of the value of `node`. */
  private follow(node: AnyNode, fate: Fate, seen: Set<AnyNode>): void {
    if (seen.has(node) || fate.escapes) return;
    seen.add(node);
    const next = this.takers(node, fate);
    if (next) next.forEach((taker) => this.follow(taker, fate, seen));
    else fate.escapes = true;
  }

  /** The expressions that get the value next, or nothing where that is unclear. */
  private takers(node: AnyNode, fate: Fate): AnyNode[] | undefined {
    const parent = this.script.parents.get(node)!;
    const held = (name: AnyNode): AnyNode[] | undefined => {
      const variable = variableOf(this.script, name);
      return variable && this.readsOf(variable);
    };
    switch (parent.type) {
      case "ExpressionStatement":
      case "IfStatement":
      case "UnaryExpression":
        return [];
      case "SequenceExpression":
        return parent.expressions.at(-1) === node ? [parent] : [];
      case "ConditionalExpression":
        return parent.test === node ? [] : [parent];
      case "LogicalExpression":
        return [parent];
      case "VariableDeclarator":
        return held(parent.id);
      case "AssignmentExpression":
        return this.isExport(parent) ? [] : held(parent.left)?.concat(parent);
      case "Property":
        return this.isExport(parent) ? [] : undefined;
      case "ArrowFunctionExpression":
        return this.resultsOf(parent);
      case "ReturnStatement":
        return this.resultsOf(ancestorsOf(this.script, parent).find(isFunction)!);
      case "CallExpression":
        if (parent.callee !== node && !CALL_AT_ONCE.test(memberName(parent.callee) ?? ""))
          return this.parameterReads(parent, node);
        // A later argument, such as the first value of `reduce`, is not called.
        if (memberName(parent.callee) === "reduce" && parent.arguments[1] === node) return undefined;
        fate.calls.add(parent);
        return [];
      default:
        return undefined;
    }
  }

  private parameterReads(call: CallExpression, argument: AnyNode): AnyNode[] | undefined {
    const func = this.target(call.callee);
    const parameter = func?.params[call.arguments.findIndex((each) => each === argument)];
    if (parameter?.type !== "Identifier" || call.arguments.some(({ type }) => type === "SpreadElement"))
      return undefined;
    if (/\barguments\b/.test(this.script.code.slice(func!.start, func!.end))) return undefined;
    return this.readsOf(this.declared(func as AnyNode, parameter.name));
  }

  private resultsOf(func: AnyNode): AnyNode[] | undefined {
    const { escapes, calls } = this.fateOf(func);
    // The results of an export and of a callback go to code that is not followed.
    const isFollowed = calls.size > 0 && [...calls].every(({ callee }) => callee.type !== "MemberExpression");
    return isFollowed && !escapes ? [...calls] : undefined;
  }

  /** `exports.NAME = …`, or that member of an object that the top level makes, which is how a linked extra exports it. */
  private isExport(node: AssignmentExpression | Property | AssignmentProperty): boolean {
    const name = node.type === "Property" ? node.key : node.left;
    const text = this.script.code.slice(name.start, name.end);
    if (node.type !== "Property") return text === `exports.${this.entryPoint}`;
    return text === this.entryPoint && !ancestorsOf(this.script, node).some(isFunction);
  }
}

/** The top-level variables that nothing can use once the export `entryPoint` is called no more. */
export function startUpVariables(script: Script, entryPoint: string): string[] {
  const flows = new Flows(script, entryPoint);
  const functions = script.nodes.filter(isFunction);
  const lasting = new Set(functions.filter((func) => flows.fateOf(func).escapes));
  const runsLater = (node: AnyNode): boolean => lasting.has(ancestorsOf(script, node).find(isFunction)!);
  for (let count = -1; count < lasting.size;) {
    count = lasting.size;
    for (const func of functions) if ([...flows.fateOf(func).calls].some(runsLater)) lasting.add(func);
  }
  const [moduleScope] = script.scopes.globalScope!.childScopes;
  return moduleScope.variables
    .filter(({ defs }) => defs.length && defs.every(({ parent }) => (parent as { kind?: string })?.kind !== "const"))
    .filter(({ references }) => !references.some(({ identifier }) => runsLater(identifier as AnyNode)))
    .map(({ name }) => name);
}
