/** Answers what the extras ask about a display, where all of a program's displays agree, and empties the dead branches. */
import type { AnyNode, CallExpression } from "acorn";
import { parse } from "acorn";
import { base, full, recursive } from "acorn-walk";
import MagicString from "magic-string";
import type { Module } from "../../../modules/catalogue";

/** By the name of the device function. `argument` is its second one. */
export const QUESTIONS: Readonly<Record<string, (module: Module, argument: unknown) => boolean | undefined>> = {
  isGraphic: ({ glass }) => glass.kind === "graphic",
  isGray: ({ glass }) => glass.kind === "graphic" && glass.levels > 2,
  hasController: ({ controller }, name) => (name === undefined ? undefined : controller === name),
};

function hasEffects(node: AnyNode): boolean {
  if (node.type === "MemberExpression") return node.computed || hasEffects(node.object);
  return node.type !== "Identifier" && node.type !== "Literal";
}

/** The names that `var` declares in a statement, which live code may use too. */
function declaredNames(statement: AnyNode): string[] {
  const names: string[] = [];
  recursive(statement, undefined, {
    Function() {},
    VariableDeclarator: ({ id }) => full(id, (node) => node.type === "Identifier" && names.push(node.name)),
  });
  return names;
}

class Folder {
  readonly text: MagicString;

  constructor(
    code: string,
    private readonly displays: readonly Module[],
  ) {
    this.text = new MagicString(code);
  }

  fold(tree: AnyNode): void {
    const choose = (test: AnyNode, whenTrue: AnyNode | undefined, whenFalse: AnyNode | null | undefined): void => {
      const truth = this.truth(test);
      this.fold(test);
      if (whenTrue) this.keepUnless(truth === false, whenTrue);
      if (whenFalse) this.keepUnless(truth === true, whenFalse);
    };
    recursive(tree, undefined, {
      IfStatement: ({ test, consequent, alternate }) => choose(test, consequent, alternate),
      ConditionalExpression: ({ test, consequent, alternate }) => choose(test, consequent, alternate),
      LogicalExpression: ({ left, operator, right }) => {
        if (operator === "??") [left, right].forEach((side) => this.fold(side));
        else choose(left, operator === "&&" ? right : undefined, operator === "||" ? right : undefined);
      },
      BlockStatement: ({ body }) => {
        const exit = body.findIndex((statement) => this.leaves(statement));
        body.forEach((statement, index) =>
          this.keepUnless(exit >= 0 && index > exit && statement.type !== "FunctionDeclaration", statement),
        );
      },
      CallExpression: (call, state, walk) => {
        const answer = this.answer(call);
        if (answer !== undefined && !call.arguments.some(hasEffects))
          this.text.overwrite(call.start, call.end, answer ? "!0" : "!1");
        else base.CallExpression?.(call, state, walk);
      },
    });
  }

  private keepUnless(isDead: boolean, node: AnyNode): void {
    if (!isDead) return this.fold(node);
    if (!/(Statement|Declaration)$/.test(node.type)) return void this.text.overwrite(node.start, node.end, "0");
    const names = declaredNames(node);
    this.text.overwrite(node.start, node.end, names.length ? `{var ${names.join()}}` : "{}");
  }

  private answer({ callee, arguments: [, second] }: CallExpression): boolean | undefined {
    if (callee.type !== "Identifier" || !Object.hasOwn(QUESTIONS, callee.name)) return undefined;
    const argument = second?.type === "Literal" ? second.value : undefined;
    const answers = new Set(this.displays.map((module) => QUESTIONS[callee.name](module, argument)));
    return answers.size === 1 ? [...answers][0] : undefined;
  }

  /** Whether an expression is truthy, where that is certain. */
  private truth(node: AnyNode): boolean | undefined {
    if (node.type === "Literal") return !!node.value;
    if (node.type === "CallExpression") return this.answer(node);
    if (node.type === "SequenceExpression") return this.truth(node.expressions[node.expressions.length - 1]);
    if (node.type === "UnaryExpression" && node.operator === "!") {
      const truth = this.truth(node.argument);
      return truth === undefined ? undefined : !truth;
    }
    if (node.type !== "LogicalExpression" || node.operator === "??") return undefined;
    const deciding = node.operator === "||";
    const sides = [this.truth(node.left), this.truth(node.right)];
    return sides.includes(deciding) ? deciding : sides.includes(undefined) ? undefined : !deciding;
  }

  /** Whether the statement after this one is certain not to run. */
  private leaves(node: AnyNode | null | undefined): boolean {
    if (node?.type === "BlockStatement") return node.body.some((statement) => this.leaves(statement));
    if (node?.type !== "IfStatement") return node?.type === "ReturnStatement" || node?.type === "ThrowStatement";
    const truth = this.truth(node.test);
    return truth !== undefined && this.leaves(truth ? node.consequent : node.alternate);
  }
}

/** Without displays, nothing is known and nothing changes. */
export function foldQuestions(code: string, displays: readonly Module[]): string {
  if (!displays.length) return code;
  const folder = new Folder(code, displays);
  folder.fold(parse(code, { ecmaVersion: "latest" }));
  return folder.text.toString();
}
