/** What a program's text says, without running it: its calls, and the constants that they are given. */
import { parse } from "acorn";
import type {
  AnyNode,
  CallExpression,
  MemberExpression,
  NewExpression,
  ObjectExpression,
  Program,
  Property,
} from "acorn";
import { full } from "acorn-walk";
import { type Files, findFile } from "../library";

export type Call = CallExpression | NewExpression;

/** Espruino's globals for the Pico's pins. */
const PIN_GLOBAL = /^D\d+$/;

function parseEither(text: string): Program {
  try {
    return parse(text, { ecmaVersion: "latest" });
  } catch {
    return parse(text, { ecmaVersion: "latest", sourceType: "module" });
  }
}

/** The name of the function or method that is called. */
export function calledName({ callee }: Call): string | undefined {
  const name = callee.type === "MemberExpression" && !callee.computed ? callee.property : callee;
  return name.type === "Identifier" ? name.name : undefined;
}

export function keyOf({ key, computed }: Property): string | undefined {
  return key.type === "Literal" ? String(key.value) : key.type === "Identifier" && !computed ? key.name : undefined;
}

export function propertiesOf(object: ObjectExpression): Property[] {
  return object.properties.filter((property) => property.type === "Property");
}

/** Names are matched by their spelling alone, whatever their scope. */
export class Outline {
  readonly calls: Call[] = [];
  /** The names in `require` calls and `import` statements, in the order of the text. */
  readonly requests: AnyNode[] = [];
  private readonly assigned = new Map<string, AnyNode[]>();
  private readonly names = new Map<AnyNode, string | undefined>();

  /** Throws a `SyntaxError` for a text that is no program. */
  constructor(
    readonly text: string,
    private readonly files: Files,
  ) {
    full(parseEither(text), (node) => this.note(node));
    for (const call of this.calls) {
      const [callee] = this.assignedTo(call.callee);
      if (callee && "params" in callee)
        callee.params.forEach((name, index) => call.arguments[index] && this.assign(name, call.arguments[index]));
    }
  }

  /** The node that names the module, if `node` requires or imports one. */
  static requestIn(node: AnyNode): AnyNode | undefined {
    if (node.type === "ImportDeclaration") return node.source;
    return node.type === "CallExpression" && calledName(node) === "require" ? node.arguments[0] : undefined;
  }

  /** The expressions that `node` may stand for, through variables, parameters and the members of object literals. */
  sources(node: AnyNode, seen = new Set<AnyNode>()): AnyNode[] {
    if (seen.has(node)) return [];
    seen.add(node);
    const next = node.type === "MemberExpression" ? this.members(node) : this.assignedTo(node);
    return next.length ? next.flatMap((each) => this.sources(each, seen)) : [node];
  }

  /** The variable or member that starts with the value of `node`. */
  nameOf(node: AnyNode): string | undefined {
    return this.names.get(node);
  }

  /** The value of `node`, if it can have only one. An object lacks the members that are not constants. */
  constant(node: AnyNode, within: readonly AnyNode[] = []): unknown {
    const [source, ...others] = this.sources(node);
    if (!source || others.length || within.includes(source)) return undefined;
    if (source.type === "Literal") return source.regex || source.bigint ? undefined : source.value;
    if (source.type === "Identifier") return PIN_GLOBAL.test(source.name) ? source.name : undefined;
    if (source.type === "ObjectExpression") {
      return Object.fromEntries(
        propertiesOf(source).map((each) => [keyOf(each), this.constant(each.value, [...within, source])]),
      );
    }
    const request = Outline.requestIn(source);
    const file = request?.type === "Literal" ? findFile(this.files, String(request.value)) : undefined;
    return file?.name.endsWith(".json") ? JSON.parse(file.text) : undefined;
  }

  private note(node: AnyNode): void {
    const request = Outline.requestIn(node);
    if (request) this.requests.push(request);
    if (node.type === "CallExpression" || node.type === "NewExpression") this.calls.push(node);
    else if (node.type === "AssignmentExpression" && node.operator === "=") this.assign(node.left, node.right);
    else if (node.type === "FunctionDeclaration" && node.id) this.assign(node.id, node);
    else if (node.type === "ImportDeclaration") node.specifiers.forEach(({ local }) => this.assign(local, node));
    else if (node.type === "ObjectExpression")
      propertiesOf(node).forEach((each) => this.names.set(each.value, keyOf(each)));
    else if (node.type === "VariableDeclarator" && node.init) {
      this.assign(node.id, node.init);
      if (node.id.type === "Identifier") this.names.set(node.init, node.id.name);
    }
  }

  private assignedTo(node: AnyNode): readonly AnyNode[] {
    return (node.type === "Identifier" && this.assigned.get(node.name)) || [];
  }

  /** One step only: in minified code, where a few names stand for everything, a full search would never end. */
  private members({ object, property, computed }: MemberExpression): AnyNode[] {
    if (computed || property.type !== "Identifier") return [];
    const owners = this.assignedTo(object).filter((owner) => owner.type === "ObjectExpression");
    return owners
      .flatMap(propertiesOf)
      .filter((each) => keyOf(each) === property.name)
      .map(({ value }) => value);
  }

  private assign(target: AnyNode, value: AnyNode): void {
    if (target.type !== "Identifier") return;
    if (!this.assigned.get(target.name)?.push(value)) this.assigned.set(target.name, [value]);
  }
}

export function outlineOf(text: string, files: Files): Outline | undefined {
  try {
    return new Outline(text, files);
  } catch {
    return undefined;
  }
}
