/** What a program's text says, without running it: its calls, and the constants that they are given. */
import { parse } from "acorn";
import type {
  AnyNode,
  ArrayExpression,
  CallExpression,
  Expression,
  MemberExpression,
  NewExpression,
  ObjectExpression,
  Program,
  Property,
  Super,
} from "acorn";
import { full } from "acorn-walk";
import { parseJson } from "../../common/json";
import { type Files, findFile } from "../library";

export type Call = CallExpression | NewExpression;

/** Espruino's globals for the Pico's pins. */
const PIN_GLOBAL = /^D\d+$/;
/** Array methods whose callback gets each element. */
const ITERATORS = ["forEach", "map", "filter", "some", "every", "find", "findIndex"];
/** They write to their first argument. */
const WRITERS = ["assign", "defineProperty", "defineProperties", "setPrototypeOf"];
const OWNER_STEPS = 4;
const MOST_OWNERS = 12;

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

/** Stands for `array[index]` with any index. */
function elementOf(array: Expression | Super): MemberExpression {
  const { start, end } = array;
  return {
    type: "MemberExpression",
    object: array,
    property: array as Expression,
    computed: true,
    optional: false,
    start,
    end,
  };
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
  /** What the text writes a member of. */
  private readonly writtenTo: AnyNode[] = [];
  /** The expressions that those stand for. */
  private readonly changing = new Set<AnyNode>();

  /** Throws a `SyntaxError` for a text that is no program. */
  constructor(
    readonly text: string,
    private readonly files: Files,
  ) {
    full(parseEither(text), (node) => this.note(node));
    for (const call of this.calls) this.noteArguments(call);
    for (const owner of this.writtenTo) this.sources(owner).forEach((source) => this.changing.add(source));
  }

  /** The node that names the module, if `node` requires or imports one. */
  static requestIn(node: AnyNode): AnyNode | undefined {
    if (node.type === "ImportDeclaration") return node.source;
    return node.type === "CallExpression" && calledName(node) === "require" ? node.arguments[0] : undefined;
  }

  /** The expressions that `node` may stand for, through variables, parameters and the members of literals. */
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
    if (!source || others.length || within.includes(source) || this.changing.has(source)) return undefined;
    if (source.type === "Literal") return source.regex || source.bigint ? undefined : source.value;
    if (source.type === "Identifier") return PIN_GLOBAL.test(source.name) ? source.name : undefined;
    if (source.type === "ObjectExpression") {
      if (source.properties.some((each) => each.type !== "Property" || keyOf(each) === undefined)) return undefined;
      return Object.fromEntries(
        propertiesOf(source).map((each) => [keyOf(each), this.constant(each.value, [...within, source])]),
      );
    }
    const request = Outline.requestIn(source);
    const file = request?.type === "Literal" ? findFile(this.files, String(request.value)) : undefined;
    return file?.name.endsWith(".json") ? parseJson(file.text, file.name) : undefined;
  }

  private note(node: AnyNode): void {
    const request = Outline.requestIn(node);
    if (request) this.requests.push(request);
    if (node.type === "CallExpression" || node.type === "NewExpression") this.calls.push(node);
    else if (node.type === "AssignmentExpression") this.assign(node.left, node.operator === "=" ? node.right : node);
    else if (node.type === "UpdateExpression") this.assign(node.argument, node);
    else if (node.type === "UnaryExpression" && node.operator === "delete") this.assign(node.argument, node);
    else if (node.type === "ForOfStatement")
      this.assign(
        node.left.type === "VariableDeclaration" ? node.left.declarations[0].id : node.left,
        elementOf(node.right),
      );
    else if (node.type === "FunctionDeclaration" && node.id) this.assign(node.id, node);
    else if (node.type === "ImportDeclaration") node.specifiers.forEach(({ local }) => this.assign(local, node));
    else if (node.type === "ObjectExpression")
      propertiesOf(node).forEach((each) => this.names.set(each.value, keyOf(each)));
    else if (node.type === "VariableDeclarator") {
      this.assign(node.id, node.init ?? node);
      if (node.init && node.id.type === "Identifier") this.names.set(node.init, node.id.name);
    }
  }

  private noteArguments(call: Call): void {
    const { callee, arguments: given } = call;
    const name = calledName(call) ?? "";
    const pass = (target: AnyNode | undefined, values: readonly AnyNode[]): void => {
      if (target && "params" in target)
        target.params.forEach((each, index) => this.assign(each, values[index] ?? call));
    };
    pass(this.assignedTo(callee)[0], given);
    if (callee.type !== "MemberExpression" || !given.length) return;
    if (ITERATORS.includes(name)) pass(this.assignedTo(given[0])[0] ?? given[0], [elementOf(callee.object)]);
    if (WRITERS.includes(name)) this.writtenTo.push(given[0]);
  }

  private assignedTo(node: AnyNode): readonly AnyNode[] {
    return (node.type === "Identifier" && this.assigned.get(node.name)) || [];
  }

  /**
   * An unknown key gives every member. Owners are followed for a few steps only: in minified code, where a few names stand
   * for everything, a full search would never end.
   */
  private members({ object, property, computed }: MemberExpression, steps = OWNER_STEPS): AnyNode[] {
    const written = property.type === "Literal" ? String(property.value) : undefined;
    const key = !computed && property.type === "Identifier" ? property.name : written;
    return this.literalsFor(object, steps).flatMap((owner): AnyNode[] => {
      const entries =
        owner.type === "ArrayExpression"
          ? owner.elements.map((element, index) => [String(index), element] as const)
          : propertiesOf(owner).map((each) => [keyOf(each), each.value] as const);
      const values = entries.flatMap(([name, value]) => (value && (key === undefined || name === key) ? [value] : []));
      // The owner stands for whatever is written to it.
      return this.changing.has(owner) ? [...values, owner] : values;
    });
  }

  private literalsFor(node: AnyNode, steps: number): (ObjectExpression | ArrayExpression)[] {
    if (node.type === "ObjectExpression" || node.type === "ArrayExpression") return [node];
    if (!steps) return [];
    const next = node.type === "MemberExpression" ? this.members(node, steps - 1) : this.assignedTo(node);
    return next.slice(0, MOST_OWNERS).flatMap((each) => this.literalsFor(each, steps - 1));
  }

  private assign(target: AnyNode, value: AnyNode): void {
    if (target.type === "MemberExpression") this.writtenTo.push(target.object);
    // As with an import, each name stands for the module.
    else if (target.type === "ObjectPattern" && Outline.requestIn(value))
      for (const each of target.properties) this.assign(each.type === "Property" ? each.value : each, value);
    else if (target.type === "Identifier" && !this.assigned.get(target.name)?.push(value))
      this.assigned.set(target.name, [value]);
  }
}

/** The line of the first syntax error, if there is one. */
export function syntaxErrorLine(text: string): number | undefined {
  try {
    parseEither(text);
    return undefined;
  } catch (error) {
    return (error as { loc?: { line: number } }).loc?.line ?? 1;
  }
}

export function outlineOf(text: string, files: Files): Outline | undefined {
  try {
    return new Outline(text, files);
  } catch {
    return undefined;
  }
}
