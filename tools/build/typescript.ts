/** TypeScript's view of the device code: the JavaScript of each file, and the property names that no user or runtime sees. */
import { join } from "node:path";
import ts from "typescript";
import { MODULES } from "./paths";

let loaded: ts.Program | undefined;

/** One program for all files, so that `const enum` values are inlined. */
function program(): ts.Program {
  if (loaded) return loaded;
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (): void => {} };
  const config = ts.getParsedCommandLineOfConfigFile(join(MODULES, "tsconfig.json"), { noEmit: false, removeComments: true }, host)!;
  return (loaded = ts.createProgram(config.fileNames, config.options));
}

export function compile(path: string): string {
  let code = "";
  program().emit(program().getSourceFile(path), (_, text) => (code = text));
  return code;
}

function visit(node: ts.Node, see: (node: ts.Node) => void): void {
  see(node);
  node.forEachChild((child) => visit(child, see));
}

/** Members that only the device code's own types declare, the most used first. The minifier may rename these. */
export function internalProperties(): string[] {
  const internal = new Map<string, number>();
  const visible = new Set<string>();
  const files = program().getSourceFiles().filter((file) => !file.fileName.includes("/catalogue/"));
  for (const file of files) {
    visit(file, (node) => {
      if (!ts.isTypeElement(node) && !ts.isClassElement(node)) return;
      if (!node.name || !ts.isIdentifier(node.name)) return;
      if (file.isDeclarationFile) visible.add(node.name.text);
      else internal.set(node.name.text, 0);
    });
  }
  for (const file of files.filter(({ isDeclarationFile }) => !isDeclarationFile)) {
    visit(file, (node) => {
      if (ts.isIdentifier(node) && internal.has(node.text)) internal.set(node.text, internal.get(node.text)! + 1);
    });
  }
  return [...internal.keys()].filter((name) => !visible.has(name)).sort((a, b) => internal.get(b)! - internal.get(a)! || (a < b ? -1 : 1));
}
