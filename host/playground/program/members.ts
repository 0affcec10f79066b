/** Which members an expression of a program has, as far as it comes from the library. */
import { findModule } from "../../../modules/catalogue";
import { libraryName } from "../../bundler/library";
import { type Field, type GlassKind, type Member, type Reference, type ShapeId, useCall } from "../reference";
import { findDisplay, moduleBefore } from "./displays";
import { argumentsOf, assignedVariable, receiverOf, type Script, type SyntaxNode } from "./syntax";

const CONNECT: Member = {
  name: "connect",
  parameters: "(options?, ready?)",
  description:
    "Starts the panel, and gives the display. With ready it returns at once, and calls that when the panel is up.",
};
/** Where nothing else tells, as for a function's parameter, a variable with such a name is the program's display. */
const DISPLAY_NAME = /^(lcd|display)$/;
/** How the two runtimes say that a method is missing. */
const MISSING = /Expected a function, and ([\w$]+) is none|Function "([\w$]+)" not found/;

type Members = readonly Member[];

export class Vocabulary {
  constructor(
    private readonly scripts: readonly Script[],
    private readonly reference: Reference,
  ) {}

  /** The glass of the program's first display. */
  get kind(): GlassKind | undefined {
    return findDisplay(this.scripts)?.module.glass.kind;
  }

  requires(extra: string): boolean {
    return this.scripts.some(({ requests }) => requests.some(({ name }) => name === extra));
  }

  /** Each name comes once. An extra that the program requires wins over the display, and that over other extras. */
  membersOf(script: Script, node: SyntaxNode): Member[] {
    const required = this.reference.extras.map(({ name }) => name).filter((name) => this.requires(name));
    const rank = ({ extra }: Member): number => (!extra ? 1 : required.includes(extra) ? 0 : 2);
    const members = (this.resolve(script, node, new Set()) ?? []).toSorted((a, b) => rank(a) - rank(b));
    return members.filter((member) => member === members.find(({ name }) => name === member.name));
  }

  /** The keys that an object literal may have, where the program gives it to the library. */
  fieldsOf(script: Script, object: SyntaxNode): readonly Field[] {
    const shape = this.shapeOf(script, object, new Set());
    return shape == null ? [] : this.reference.shapes[shape];
  }

  /** Whether the program is written for this glass too: it calls nothing that the glass lacks, or has calls for both. */
  suits(kind: GlassKind): boolean {
    const { displays, extras } = this.reference;
    const has = (glass: GlassKind, method: string): boolean => displays[glass].some(({ name }) => name === method);
    const other = kind === "graphic" ? "character" : "graphic";
    const called = this.scripts.flatMap((script) =>
      script.nodes.flatMap((node) => {
        const method = script.calledName(node);
        const receiver = method && has(kind, method) !== has(other, method) && receiverOf(node);
        const members = receiver && this.resolve(script, receiver, new Set());
        return members === displays[kind] || members === displays[other] ? method! : [];
      }),
    );
    const misfit = extras.some(({ name, fits }) => fits.length && !fits.includes(kind) && this.requires(name));
    return called.some((method) => has(kind, method)) || (!called.length && !misfit);
  }

  /** For an error about a missing method: where that method is to be had. */
  adviceFor(message: string): string | undefined {
    const method = MISSING.exec(message)?.slice(1).find(Boolean);
    const { kind } = this;
    const named = (glass: GlassKind): Member[] => this.reference.displays[glass].filter(({ name }) => name === method);
    if (!method || !kind) return undefined;
    const other = kind === "graphic" ? "character" : "graphic";
    if (!named(kind).length) return named(other).length ? `${method} is for ${other} glass only.` : undefined;
    const extras = named(kind).flatMap(({ extra }) => extra ?? []);
    if (extras.length < named(kind).length) return undefined;
    return `${method} comes with ${extras.join(" or ")}: add ${useCall(extras[0])} after connect().`;
  }

  private display(kind = this.kind): Members | undefined {
    return kind && this.reference.displays[kind];
  }

  private exportsOf(request: string): Members | undefined {
    const name = libraryName(request) ?? "";
    return findModule(name) ? [CONNECT] : this.reference.extras.find((extra) => extra.name === name)?.members;
  }

  /** Follows a value outwards, and through variables, to the call that takes it. */
  private shapeOf(script: Script, value: SyntaxNode, seen: Set<string>): ShapeId | null | undefined {
    const { parent } = value;
    if (parent?.name === "ArrayExpression") return this.shapeOf(script, parent, seen);
    if (parent?.name === "Property") {
      const outer = this.shapeOf(script, parent.parent!, seen);
      const key = script.valueOf(parent.firstChild);
      return outer == null ? null : this.reference.shapes[outer].find(({ name }) => name === key)?.shape;
    }
    if (parent?.name === "ArgList") {
      const index = argumentsOf(parent.parent!).findIndex(({ from }) => from === value.from);
      return this.takenBy(script, parent.parent!)?.[index];
    }
    const name = script.textOf(assignedVariable(value));
    if (!name || seen.has(name)) return null;
    seen.add(name);
    return script.nodes
      .filter((node) => /^(VariableName|PropertyDefinition)$/.test(node.name) && script.textOf(node) === name)
      .map((mention) => this.shapeOf(script, mention, seen))
      .find((shape) => shape != null);
  }

  private takenBy(script: Script, call: SyntaxNode): Member["takes"] {
    const called = script.calledName(call);
    const kind = moduleBefore(script, call)?.glass.kind ?? this.kind;
    if (called === "connect") return kind && [this.reference.options[kind]];
    if (called === "use") {
      const members = this.resolve(script, argumentsOf(call)[0], new Set());
      return [null, this.reference.extras.find((extra) => extra.members === members)?.settings ?? null];
    }
    const receiver = receiverOf(call);
    return receiver && this.membersOf(script, receiver).find(({ name }) => name === called)?.takes;
  }

  /** `seen` has the variables that are being followed. */
  private resolve(script: Script, node: SyntaxNode | null | undefined, seen: Set<string>): Members | undefined {
    if (node?.name === "VariableName") return this.variable(script, script.textOf(node), seen);
    if (node?.name === "MemberExpression") {
      const key = script.textOf(node.lastChild);
      const member = this.resolve(script, node.firstChild, seen)?.find(({ name }) => name === key);
      return member?.members ?? (DISPLAY_NAME.test(key) ? this.display() : undefined);
    }
    if (node?.name !== "CallExpression") return undefined;
    const called = script.calledName(node);
    if (called === "require") return this.exportsOf(script.valueOf(argumentsOf(node)[0]));
    if (called === "connect") return this.display(moduleBefore(script, node)?.glass.kind);
    return this.resolve(script, called === "use" ? receiverOf(node) : node.firstChild, seen);
  }

  private variable(script: Script, name: string, seen: Set<string>): Members | undefined {
    if (seen.has(`${script.file} ${name}`)) return undefined;
    seen.add(`${script.file} ${name}`);
    for (const node of script.nodes) {
      if (!node.name.startsWith("Variable") || script.textOf(node) !== name) continue;
      const members = this.givenTo(script, node, seen);
      if (members) return members;
    }
    return DISPLAY_NAME.test(name) ? this.display() : undefined;
  }

  /** What a variable gets at this mention: by an assignment, by an import, or as the parameter of `connect`'s callback. */
  private givenTo(script: Script, variable: SyntaxNode, seen: Set<string>): Members | undefined {
    const { parent, nextSibling } = variable;
    const next = nextSibling?.name === "TypeAnnotation" ? nextSibling.nextSibling : nextSibling;
    if (next?.name === "Equals") return this.resolve(script, next.nextSibling, seen);
    if (parent?.name === "ImportDeclaration") return this.exportsOf(script.valueOf(parent.getChild("String")));
    if (parent?.name === "ImportGroup") {
      const name = script.textOf(variable);
      const exports = this.exportsOf(script.valueOf(parent.parent?.getChild("String")));
      if (exports) return exports.find((each) => each.name === name)?.members;
      return this.scripts.map((other) => this.variable(other, name, seen)).find(Boolean);
    }
    const call = parent?.name === "ParamList" ? parent.parent?.parent?.parent : undefined;
    return script.calledName(call) === "connect" ? this.resolve(script, call, seen) : undefined;
  }
}
