/** A program's text as the editor's parser reads it. That parser takes TypeScript, and text that is being typed. */
import { typescriptLanguage } from "@codemirror/lang-javascript";
import { libraryName } from "../../bundler/library";
import type { Files } from "../library";

export type Tree = ReturnType<typeof typescriptLanguage.parser.parse>;
export type SyntaxNode = Tree["topNode"];

export class Script {
  readonly tree: Tree;
  /** In the order of the text. */
  readonly nodes: SyntaxNode[] = [];

  constructor(
    readonly file: string,
    readonly text: string,
  ) {
    this.tree = typescriptLanguage.parser.parse(text);
    this.tree.iterate({ enter: ({ node }) => void this.nodes.push(node) });
  }

  textOf(node?: SyntaxNode | null): string {
    return node ? this.text.slice(node.from, node.to) : "";
  }

  /** The text of a name, a number or a string, without quotes. */
  valueOf(node?: SyntaxNode | null): string {
    return this.textOf(node).replace(/^["'`]|["'`]$/g, "");
  }

  /** The function or the method that `node` calls, if it is a call. */
  calledName(node?: SyntaxNode | null): string | undefined {
    const callee = node?.name === "CallExpression" ? node.firstChild : undefined;
    return callee ? this.textOf(callee.name === "MemberExpression" ? callee.lastChild : callee) : undefined;
  }

  /** Whether `node` is the string in a `require` or an `import`. */
  isRequest(node: SyntaxNode): boolean {
    if (node.name !== "String" && node.name !== "TemplateString") return false;
    return node.parent?.name === "ImportDeclaration" || this.calledName(node.parent?.parent) === "require";
  }

  /** The strings that ask for a module or an extra of the library, each with its name. */
  get requests(): { node: SyntaxNode; name: string }[] {
    return this.nodes.flatMap((node) => {
      const name = this.isRequest(node) ? libraryName(this.valueOf(node)) : undefined;
      return name ? [{ node, name }] : [];
    });
  }
}

export function argumentsOf(call: SyntaxNode): SyntaxNode[] {
  return call.getChild("ArgList")?.getChildren("Expression") ?? [];
}

/** What a call of a method is made on. */
export function receiverOf(call: SyntaxNode): SyntaxNode | undefined {
  return (call.firstChild?.name === "MemberExpression" && call.firstChild.firstChild) || undefined;
}

/** The variable that gets this value, by its declaration or by an assignment. */
export function assignedVariable({ prevSibling }: SyntaxNode): SyntaxNode | null | undefined {
  const before = prevSibling?.name === "Equals" ? prevSibling.prevSibling : undefined;
  return before?.name === "TypeAnnotation" ? before.prevSibling : before;
}

/** The object literal in which `node` is a key, or the place for one. */
export function objectAround(node: SyntaxNode): SyntaxNode | undefined {
  const object =
    node.name === "PropertyDefinition" ? node.parent?.parent : /^[{,]$/.test(node.name) ? node.parent : node;
  return object?.name === "ObjectExpression" ? object : undefined;
}

let latest: Script[] = [];

/** A file that has not changed since the last call is not parsed again. */
export function parseAll(files: Files): Script[] {
  latest = Object.entries(files).map(
    ([file, text]) => latest.find((each) => each.file === file && each.text === text) ?? new Script(file, text),
  );
  return latest;
}
