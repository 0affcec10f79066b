/** Reads the displays, the extras and their members from the declarations, for the editor's completion and help. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import ts from "typescript";
import type { Extra, Field, GlassKind, Member, Reference, ShapeId } from "../reference";

const DISPLAY_TYPES = { character: "CharacterDisplay", graphic: "GraphicDisplay" } as const;
const KINDS = Object.keys(DISPLAY_TYPES) as GlassKind[];
/** `use` reads them, and a program does not. */
const FOR_USE = ["attach", "name", "version", "contract"];
/** As far as the members of what a method of a method's result gives. */
const DEPTH = 3;

const plain = (comment: string): string => comment.replaceAll("`", "").replace(/\s+/g, " ").trim();

/** The first sentence of the comment that opens a file. */
function headOf(path: string): string {
  const comment = existsSync(path) ? /^\/\*\*([^]*?)\*\//.exec(readFileSync(path, "utf8"))?.[1] : undefined;
  return plain(comment?.replace(/^\s*\*|@\w+/gm, "") ?? "").replace(/\. .*/, ".");
}

/** `modules` is the folder of the device source. */
export function readReference(modules: string): Reference {
  const folder = join(modules, "types");
  const names = readdirSync(folder).flatMap((file) => (/^lcm-.*\.d\.ts$/.test(file) ? basename(file, ".d.ts") : []));
  const pathOf = (name: string): string => join(folder, `${name}.d.ts`);
  const program = ts.createProgram(["display", ...names].map(pathOf), {
    lib: ["lib.es5.d.ts"],
    types: [],
    strict: true,
  });
  const checker = program.getTypeChecker();
  const moduleOf = (name: string): ts.Symbol => checker.getSymbolAtLocation(program.getSourceFile(pathOf(name))!)!;
  const exported = (module: string, name: string): ts.Symbol | undefined =>
    checker.tryGetMemberInModuleExports(name, moduleOf(module));
  const signaturesOf = (symbol?: ts.Symbol): readonly ts.Signature[] =>
    symbol ? checker.getTypeOfSymbol(symbol).getCallSignatures() : [];
  const commentOf = (symbol?: ts.Symbol): string =>
    plain(ts.displayPartsToString(symbol?.getDocumentationComment(checker)));
  const displayOf = (kind: GlassKind): ts.Type =>
    checker.getDeclaredTypeOfSymbol(exported("display", DISPLAY_TYPES[kind])!);
  const accepts = (parameter: ts.Symbol | undefined, kind: GlassKind): boolean =>
    !parameter || checker.isTypeAssignableTo(displayOf(kind), checker.getTypeOfSymbol(parameter));
  const attachFor = (name: string, kind: GlassKind): ts.Signature | undefined =>
    signaturesOf(exported(name, "attach")).find(({ parameters }) => accepts(parameters[0], kind));
  const isOurs = ({ declarations }: ts.Symbol): boolean =>
    !!declarations?.some((each) => !program.isSourceFileDefaultLibrary(each.getSourceFile()));

  const shapes: Field[][] = [];
  const shapeIds = new Map<ts.Type, ShapeId>();

  /** The keys of the objects that a value of this type can be, or can list. */
  function keysOf(type: ts.Type): ts.Symbol[] {
    if (type.isUnion()) return type.types.flatMap(keysOf);
    if (checker.isArrayType(type)) return keysOf(type.getNumberIndexType()!);
    if (!(type.flags & ts.TypeFlags.Conditional)) return type.getProperties().filter(isOurs);
    // A choice that depends on the display, as that of the widgets does, is still open here.
    const { trueType, falseType } = (type as ts.ConditionalType).root.node;
    return [trueType, falseType].flatMap((branch) => keysOf(checker.getTypeFromTypeNode(branch)));
  }

  function shapeOf(type: ts.Type): ShapeId | null {
    if (shapeIds.has(type)) return shapeIds.get(type)!;
    const keys = keysOf(type);
    if (!keys.length) return null;
    const id = shapes.push([]) - 1;
    shapeIds.set(type, id);
    const names = new Set(keys.map(({ name }) => name));
    shapes[id] = [...names].map((name) => describeField(keys.filter((key) => key.name === name)));
    return id;
  }

  /** The members of a union may each have a key of this name. */
  function describeField(keys: readonly ts.Symbol[]): Field {
    const types = keys.map((key) => checker.getNonNullableType(checker.getTypeOfSymbol(key)));
    return {
      name: keys[0].name,
      type: [...new Set(types.map((type) => checker.typeToString(type)))].join(" | "),
      description: [...new Set(keys.map(commentOf))].join(" ").trim(),
      shape: types.map(shapeOf).find((shape) => shape !== null) ?? null,
    };
  }

  /** As it is declared, with its type parameters open. */
  const shapeFor = (parameter?: ts.Symbol): ShapeId | null =>
    parameter?.valueDeclaration ? shapeOf(checker.getTypeAtLocation(parameter.valueDeclaration)) : null;
  const optionsNamed = (name: string): ShapeId | null =>
    shapeOf(checker.getDeclaredTypeOfSymbol(exported("display", name)!));

  function describe(symbol: ts.Symbol, depth = DEPTH): Member {
    const [signature] = signaturesOf(symbol);
    const parameters = signature?.parameters.map(({ name, valueDeclaration: declared }) =>
      declared && ts.isParameter(declared) && declared.questionToken ? `${name}?` : name,
    );
    const value = signature?.getReturnType() ?? checker.getTypeOfSymbol(symbol);
    const members = depth > 1 && symbol.name !== "use" ? value.getProperties().filter(isOurs) : [];
    return {
      name: symbol.name,
      parameters: parameters && `(${parameters.join(", ")})`,
      description: commentOf(symbol),
      members: members.length ? members.map((each) => describe(each, depth - 1)) : undefined,
      takes: signature?.parameters.map(shapeFor),
    };
  }

  function membersFor(kind: GlassKind): Member[] {
    const added = names.flatMap((extra) =>
      (attachFor(extra, kind)?.getReturnType().getProperties() ?? [])
        .filter((method) => accepts(signaturesOf(method)[0]?.thisParameter, kind))
        .map((method) => ({ ...describe(method), extra })),
    );
    const own = displayOf(kind).getProperties();
    return [...own.map((each) => describe(each)), ...added];
  }

  function describeExtra(name: string): Extra {
    const whole = moduleOf(name).exports?.get(ts.InternalSymbolName.ExportEquals);
    const head = headOf(join(modules, "extras", name.replace("lcm-", ""), "index.ts")) || headOf(pathOf(name));
    const values = whole ? [] : checker.getExportsOfModule(moduleOf(name));
    return {
      name,
      description: `${head} ${commentOf(whole ? checker.getAliasedSymbol(whole) : exported(name, "attach"))}`.trim(),
      fits: KINDS.filter((kind) => attachFor(name, kind)),
      members: values
        .filter((each) => each.flags & ts.SymbolFlags.Value && !FOR_USE.includes(each.name))
        .map((each) => describe(each)),
      settings: shapeFor(signaturesOf(exported(name, "attach"))[0]?.parameters[1]),
    };
  }

  return {
    displays: { character: membersFor("character"), graphic: membersFor("graphic") },
    extras: names.map(describeExtra),
    options: { character: optionsNamed("Options"), graphic: optionsNamed("GraphicOptions") },
    shapes,
  };
}
