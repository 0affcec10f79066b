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

const symbolAt = (name: ts.Node): ts.Symbol | undefined => program().getTypeChecker().getSymbolAtLocation(name);

/** The number that an imported name stands for, if it is a plain constant. */
function importedNumber(specifier: ts.ImportSpecifier): number | undefined {
  const original = ts.getOriginalNode(specifier) as ts.ImportSpecifier;
  const source = original.parent.parent.parent.moduleSpecifier as ts.StringLiteral;
  // For a file that each runtime has its own of, the checker knows only Kaluma's.
  const file = symbolAt(source)?.valueDeclaration?.getSourceFile().fileName;
  if (file?.endsWith(".kaluma.ts") && !source.text.endsWith(".kaluma")) return undefined;
  const symbol = symbolAt(original.name);
  const type = symbol && program().getTypeChecker().getTypeOfSymbol(symbol);
  return type?.isNumberLiteral() && type.value >= 0 ? type.value : undefined;
}

/** Turns the import of a plain number into a copy, so that no part is loaded for a constant's sake. */
const copyNumbers: ts.TransformerFactory<ts.SourceFile> =
  ({ factory }) =>
  (file) => {
    const statements = file.statements.flatMap((statement): ts.Statement[] => {
      const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
      if (!clause?.namedBindings || !ts.isNamedImports(clause.namedBindings)) return [statement];
      const numbers = clause.namedBindings.elements.filter((each) => importedNumber(each) !== undefined);
      const others = clause.namedBindings.elements.filter((each) => !numbers.includes(each));
      const copies = numbers.map((each) =>
        factory.createVariableStatement(undefined, [
          factory.createVariableDeclaration(
            each.name.text,
            undefined,
            undefined,
            factory.createNumericLiteral(importedNumber(each)!),
          ),
        ]),
      );
      const rest = factory.createImportClause(undefined, clause.name, factory.createNamedImports(others));
      const source = (statement as ts.ImportDeclaration).moduleSpecifier;
      return others.length || clause.name
        ? [factory.createImportDeclaration(undefined, rest, source), ...copies]
        : copies;
    });
    return factory.updateSourceFile(file, statements);
  };

/** A deferred import comes out as a plain one. `deferredImports` tells which those are. */
export function compile(path: string): string {
  let code = "";
  program().emit(program().getSourceFile(path), (_, text) => (code = text), undefined, false, { after: [copyNumbers] });
  return code.replaceAll("import defer * as", "import * as");
}

/** What a file asks for with `import defer`. */
export function deferredImports(path: string): string[] {
  return [...(program().getSourceFile(path)?.statements ?? [])]
    .filter(ts.isImportDeclaration)
    .filter(({ importClause }) => importClause?.phaseModifier === ts.SyntaxKind.DeferKeyword)
    .map(({ moduleSpecifier }) => (moduleSpecifier as ts.StringLiteral).text);
}

export interface Export {
  readonly name: string;
  /** Of a function: how many it declares. */
  readonly parameters?: number;
  /** Of a constant text or number. */
  readonly value?: string | number;
  /** The file that declares it, and its name there. */
  readonly origin: { readonly path: string; readonly name: string };
}

/** The values that a file exports. */
export function exportsOf(path: string): Export[] {
  const checker = program().getTypeChecker();
  return checker.getExportsOfModule(symbolAt(program().getSourceFile(path)!)!).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (!symbol.valueDeclaration) return [];
    const type = checker.getTypeOfSymbol(symbol);
    const counts = type.getCallSignatures().map(({ parameters }) => parameters.length);
    return {
      name: exported.name,
      parameters: counts.length ? Math.max(...counts) : undefined,
      value: type.isStringLiteral() || type.isNumberLiteral() ? type.value : undefined,
      origin: { path: symbol.valueDeclaration.getSourceFile().fileName, name: symbol.name },
    };
  });
}

const textOf = (path: string): string => program().getSourceFile(path)?.text ?? "";

/** Whether a file's head comment has this tag. */
export const hasTag = (path: string, tag: string): boolean => !!/^\/\*\*.*?\*\//s.exec(textOf(path))?.[0].includes(tag);

/** Whether a file is a start-up part: its head comment says so, or it is the way into a module. */
export const isStartUp = (path: string): boolean =>
  hasTag(path, "@startup") || /^export (const|function) (connect|attach)\b/m.test(textOf(path));

/** A file's declarations. Its exports must state their types. */
export function declare(path: string): string {
  return ts.transpileDeclaration(readFileSync(path, "utf8"), { fileName: path }).outputText;
}

/** The members that the exports of modules/extension.ts reach, but for those marked as internal. */
function contractMembers(): Set<ts.Symbol> {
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
    // A canvas is a surface of the graphics layer's own, and is an extra only so that other programs need not carry it.
    if (!/\/modules\/extras\/(?!canvas\/)/.test(file.fileName)) continue;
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

/** Members that no `.d.ts` file names, so that neither users nor runtimes see them. The minifier may rename these. Those that displays use most come first. */
export function internalProperties(runtime: Runtime): string[] {
  const uses = new Map<string, number>();
  const visible = new Set<string>();
  const files = program()
    .getSourceFiles()
    .filter((file) => !/\/catalogue\/|\.intl\.d\.ts$/.test(file.fileName));
  for (const file of files) {
    visit(file, (node) => {
      // A module's functions are members of what `require` gives.
      if (ts.isFunctionDeclaration(node) && file.fileName.includes("/modules/types/")) visible.add(node.name!.text);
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
