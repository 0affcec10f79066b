/** TypeScript's view of the device code: the JavaScript of each file, and the property names that no user or runtime sees. */
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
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
  return code.replaceAll("import defer * as", "import * as");
}

/** A file's declarations. Its exports must state their types. */
export function declare(path: string): string {
  return ts.transpileDeclaration(readFileSync(path, "utf8"), { fileName: path }).outputText;
}

/** The members that the exports of modules/extension.ts reach, but for those marked as internal. */
export function contractMembers(): Set<ts.Symbol> {
  const checker = program().getTypeChecker();
  const members = new Set<ts.Symbol>();
  const seen = new Set<ts.Type>();
  const isOurs = (symbol: ts.Symbol): boolean =>
    !!symbol.declarations?.some((declaration) => !declaration.getSourceFile().isDeclarationFile);
  const reach = (type: ts.Type): void => {
    if (seen.has(type)) return;
    seen.add(type);
    if (type.isUnionOrIntersection()) return type.types.forEach(reach);
    if (checker.isArrayLikeType(type) && "target" in type)
      checker.getTypeArguments(type as ts.TypeReference).forEach(reach);
    for (const signature of type.getCallSignatures()) {
      signature.parameters.forEach((parameter) => reach(checker.getTypeOfSymbol(parameter)));
      reach(signature.getReturnType());
    }
    for (const member of type.getProperties().filter(isOurs)) {
      if (member.getJsDocTags().some(({ name }) => name === "internal")) continue;
      members.add(member);
      reach(checker.getTypeOfSymbol(member));
    }
  };
  const contract = checker.getSymbolAtLocation(program().getSourceFile(join(MODULES, "extension.ts"))!)!;
  for (const exported of checker.getExportsOfModule(contract)) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    reach(
      symbol.flags & ts.SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol),
    );
  }
  return members;
}

/** Where an extra uses a member of the display's own code that the contract does not name, as "file: member". */
export function breachesOfContract(): string[] {
  const checker = program().getTypeChecker();
  const named = new Set([...contractMembers()].map(({ name }) => name));
  const isDisplays = ({ fileName, isDeclarationFile }: ts.SourceFile): boolean =>
    !isDeclarationFile && /\/modules\/(bus|display|graphics|text)\/|\/controllers\/types/.test(fileName);
  const breaches = new Set<string>();
  for (const file of program().getSourceFiles()) {
    if (!file.fileName.includes("/modules/extras/")) continue;
    visit(file, (node) => {
      const isBound = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent);
      const member = ts.isPropertyAccessExpression(node)
        ? checker.getSymbolAtLocation(node.name)
        : isBound && checker.getTypeAtLocation(node.parent).getProperty((node.propertyName ?? node.name).getText());
      if (!member || member.flags & ts.SymbolFlags.EnumMember || named.has(member.name)) return;
      if (member.declarations?.some((declaration) => isDisplays(declaration.getSourceFile())))
        breaches.add(`${relative(MODULES, file.fileName)}: ${member.name}`);
    });
  }
  return [...breaches];
}

function visit(node: ts.Node, see: (node: ts.Node) => void): void {
  see(node);
  node.forEachChild((child) => visit(child, see));
}

/** Members that neither users, runtimes nor the contract for extras name. The minifier may rename these. Those that displays use most come first. */
export function internalProperties(runtime: Runtime): string[] {
  const uses = new Map<string, number>();
  const visible = new Set([...contractMembers()].map(({ name }) => name));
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

/** The methods that the extras' public types declare. */
export function extraMethods(): string[] {
  const names = new Set<string>();
  for (const file of program().getSourceFiles()) {
    if (!/\/modules\/types\/lcm-/.test(file.fileName)) continue;
    visit(file, (node) => void (ts.isMethodSignature(node) && names.add(node.name.getText(file))));
  }
  return [...names];
}
