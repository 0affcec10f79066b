/** TypeScript's view of the device code: the JavaScript of each file, and the property names that no user or runtime sees. */
import { join } from "node:path";
import ts from "typescript";
import type { Runtime } from "../../boards";
import { MODULES } from "./paths";

let loaded: ts.Program | undefined;

/** One program for all files, so that `const enum` values are inlined. */
function program(): ts.Program {
  if (loaded) return loaded;
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (): void => {} };
  const config = ts.getParsedCommandLineOfConfigFile(
    join(MODULES, "tsconfig.json"),
    { noEmit: false, removeComments: true },
    host,
  )!;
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

/** Members that only the device code's own types declare. The minifier may rename these. Those that the tightest bundles use most come first. */
export function internalProperties(runtime: Runtime): string[] {
  const uses = new Map<string, number>();
  const visible = new Set<string>();
  const files = program()
    .getSourceFiles()
    .filter((file) => !/\/catalogue\/|\.intl\.d\.ts$/.test(file.fileName));
  for (const file of files) {
    visit(file, (node) => {
      if (!(ts.isTypeElement(node) || ts.isClassElement(node)) || !node.name || !ts.isIdentifier(node.name)) return;
      if (file.isDeclarationFile) visible.add(node.name.text);
      else uses.set(node.name.text, 0);
    });
  }
  const elsewhere = new RegExp(`/modules/(extras|text)/|\\.(?!${runtime})\\w+\\.ts$`);
  for (const file of files.filter(({ fileName }) => !elsewhere.test(fileName))) {
    visit(file, (node) => {
      const isUse =
        ts.isPropertyAccessExpression(node) || ts.isBindingElement(node) || ts.isObjectLiteralElementLike(node);
      if (isUse && node.name && ts.isIdentifier(node.name) && uses.has(node.name.text))
        uses.set(node.name.text, uses.get(node.name.text)! + 1);
    });
  }
  return [...uses.keys()]
    .filter((name) => !visible.has(name))
    .sort((a, b) => uses.get(b)! - uses.get(a)! || (a < b ? -1 : 1));
}
