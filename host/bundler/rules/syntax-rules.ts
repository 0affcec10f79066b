import type { AnyNode } from "acorn";
import type { Problem, Script } from "../syntax";

/** For each type of node, a function that names what the runtime lacks to run that node, if anything. */
export type SyntaxRules = {
  readonly [Type in AnyNode["type"]]?: (
    node: Extract<AnyNode, { type: Type }>,
    script: Script,
  ) => string | false | undefined;
};

export function applyRules(script: Script, rules: SyntaxRules): Problem[] {
  return script.nodes.flatMap((node) => {
    const lacks = rules[node.type]?.(node as never, script);
    return lacks ? [{ at: node.start, lacks, kind: "syntax" as const }] : [];
  });
}

export const LOGICAL_ASSIGNMENTS: readonly string[] = ["&&=", "||=", "??="];

/** Syntax that is too new for both runtimes. */
export const TOO_NEW: SyntaxRules = {
  ChainExpression: () => "optional chaining (?.)",
  StaticBlock: () => "static blocks",
  ImportExpression: () => "import()",
  VariableDeclaration: ({ kind }) => kind.endsWith("using") && "using declarations",
};
