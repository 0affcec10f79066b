import type * as Ast from "acorn";
import {
  all,
  choose,
  type Code,
  constant,
  type Context,
  later,
  map,
  NOTHING,
  now,
  pair,
  Suspension,
  type Value,
} from "./code";
import { compileClass, compileFunction, initialiseFields, setHome } from "./functions";
import { BINARY, LOGICAL, UNARY } from "./operators";
import { compilePattern } from "./patterns";
import type { Scope } from "./scope";

type Expression = Ast.Expression | Ast.PrivateIdentifier | Ast.Super;

/** Travels up an optional chain that has met null or undefined. */
const CUT_SHORT = Symbol("cut short");

function isCut(value: Value, optional: boolean): boolean {
  return value === CUT_SHORT || (optional && (value === undefined || value === null));
}

function literalText(text: string, { bytes }: Context): string {
  return bytes ? text.replace(/[^\0-\xff]/g, (unit) => String.fromCharCode(unit.charCodeAt(0) & 0xff)) : text;
}

export function compileKey(key: Expression, computed: boolean, context: Context): Code {
  return !computed && key.type === "Identifier" ? constant(key.name) : compileExpression(key, context);
}

/** Arguments or array elements. */
function compileList(nodes: readonly (Ast.Expression | Ast.SpreadElement | null)[], context: Context): Code {
  const values = all(
    nodes.map((node) =>
      node ? compileExpression(node.type === "SpreadElement" ? node.argument : node, context) : NOTHING,
    ),
  );
  if (!nodes.some((node) => node?.type === "SpreadElement")) return values;
  return map(values, (list: Value[]) =>
    list.flatMap((value, index) => (nodes[index]?.type === "SpreadElement" ? [...value] : [value])),
  );
}

function compileObject({ properties }: Ast.ObjectExpression, context: Context): Code {
  const parts = properties.flatMap((property) =>
    property.type === "SpreadElement"
      ? [NOTHING, compileExpression(property.argument, context)]
      : [compileKey(property.key, property.computed, context), compileExpression(property.value, context)],
  );
  return map(all(parts), (values: Value[]) => {
    const object: Value = {};
    properties.forEach((property, index) => {
      const key = values[2 * index];
      const value = values[2 * index + 1];
      if (property.type === "SpreadElement") return void Object.assign(object, value);
      if (property.method || property.kind !== "init") setHome(value, object);
      if (property.kind === "init") object[key] = value;
      else Object.defineProperty(object, key, { [property.kind]: value, enumerable: true, configurable: true });
    });
    return object;
  });
}

function compileMember(node: Ast.MemberExpression, context: Context): [object: Code, key: Code] {
  return [compileExpression(node.object, context), compileKey(node.property, node.computed, context)];
}

/** The function to call and its `this`. */
function compileCallee(callee: Expression, context: Context): Code {
  if (callee.type !== "MemberExpression") return map(compileExpression(callee, context), (fn) => [fn, undefined]);
  return pair(...compileMember(callee, context), (object, key, scope) =>
    isCut(object, callee.optional)
      ? [CUT_SHORT]
      : [scope.realm.get(object, key), callee.object.type === "Super" ? scope.read("this") : object],
  );
}

/** The name of a variable or a member. A call of an imported function arrives as `(0, module.name)()`. */
function nameOf(node: Ast.AnyNode): string | undefined {
  if (node.type === "SequenceExpression") return nameOf(node.expressions.at(-1)!);
  if (node.type === "MemberExpression") return node.computed ? undefined : nameOf(node.property);
  return node.type === "Identifier" ? node.name : undefined;
}

function compileCall(node: Ast.CallExpression | Ast.NewExpression, context: Context): Code {
  const { callee } = node;
  const args = compileList(node.arguments, context);
  if (callee.type === "Super") return compileSuperCall(args);
  const target = compileCallee(callee, context);
  const name = nameOf(callee) ?? "the callee";
  const line = node.loc?.start.line;
  const site = { name, line, argumentNames: node.arguments.map(nameOf) };
  const isDirectEval = callee.type === "Identifier" && name === "eval";
  const constructs = node.type === "NewExpression";
  const mayMakeError = constructs || name.endsWith("Error");
  const optional = !constructs && node.optional;
  return later(function* (scope) {
    const found = target.now ? target.now(scope) : yield* target.steps(scope);
    const fn = found[0];
    if (isCut(fn, optional)) return CUT_SHORT;
    const values = args.now ? args.now(scope) : yield* args.steps(scope);
    const { realm } = scope;
    if (typeof fn !== "function") throw realm.dialect.notCallable(name);
    realm.onCall?.(site, fn, found[1], values);
    // A direct eval gets the caller's scope as its `this`.
    const result = yield* realm.call(fn, isDirectEval ? scope : found[1], values, constructs ? fn : undefined);
    if (mayMakeError && line && result instanceof Error) realm.errorOrigins.set(result, line);
    return result;
  });
}

function compileSuperCall(args: Code): Code {
  return later(function* (scope) {
    const values = args.now ? args.now(scope) : yield* args.steps(scope);
    const { constructor } = scope.read("super");
    const self = yield* scope.realm.call(
      Object.getPrototypeOf(constructor),
      undefined,
      values,
      scope.read("new.target"),
    );
    scope.write("this", self, true);
    initialiseFields(constructor, self);
    return self;
  });
}

/** Reads a variable or a property, and writes back what `change` makes of it and of `operand`. */
function compileChange(
  target: Ast.Pattern | Ast.Expression,
  operand: Code,
  context: Context,
  change: (old: Value, operand: Value, scope: Scope) => Value,
  givesOld = false,
): Code {
  if (target.type === "Identifier") {
    return pair(compileExpression(target, context), operand, (early, value, scope) => {
      const old = scope.realm.dialect.readsTargetLate ? scope.read(target.name) : early;
      const changed = scope.write(target.name, change(old, value, scope), context.strict);
      return givesOld ? old : changed;
    });
  }
  const place = pair(...compileMember(target as Ast.MemberExpression, context), (object, key, { realm }) => [
    object,
    key,
    realm.dialect.readsTargetLate || realm.get(object, key),
  ]);
  return pair(place, operand, (found, value, scope) => {
    const { realm } = scope;
    const old = realm.dialect.readsTargetLate ? realm.get(found[0], found[1]) : found[2];
    const changed = realm.set(found[0], found[1], change(old, value, scope));
    return givesOld ? old : changed;
  });
}

function compileAssignment({ left, right, operator }: Ast.AssignmentExpression, context: Context): Code {
  const value = compileExpression(right, context);
  if (operator !== "=") {
    const operation = operator.slice(0, -1);
    const change = compileChange(left, value, context, BINARY[operation] ?? ((_old, operand) => operand));
    const needed = LOGICAL[operation];
    return needed
      ? choose(compileExpression(left as Ast.Expression, context), [change], (old) =>
          needed(old) ? change : undefined,
        )
      : change;
  }
  if (left.type === "MemberExpression") {
    const place = pair(...compileMember(left, context), (object, key) => [object, key]);
    return pair(place, value, (found, result, { realm }) => realm.set(found[0], found[1], result));
  }
  const assign = compilePattern(left, context, false);
  return map(value, (result, scope) => (assign(scope, result), result));
}

function compileUnary({ operator, argument }: Ast.UnaryExpression, context: Context): Code {
  if (operator === "delete") {
    if (argument.type !== "MemberExpression")
      return now(({ realm }) => argument.type !== "Identifier" || delete realm.global[argument.name]);
    return pair(
      ...compileMember(argument, context),
      (object, key, { realm }) => realm.shared.has(object) || delete object[key],
    );
  }
  if (operator === "typeof" && argument.type === "Identifier") {
    return now((scope) => (scope.has(argument.name) ? UNARY.typeof(scope.read(argument.name)) : "undefined"));
  }
  return map(compileExpression(argument, context), UNARY[operator]);
}

function compileSuspension(node: Ast.YieldExpression | Ast.AwaitExpression, context: Context): Code {
  const argument = node.argument ? compileExpression(node.argument, context) : NOTHING;
  return later(function* (scope) {
    const value = argument.now ? argument.now(scope) : yield* argument.steps(scope);
    if (node.type === "AwaitExpression" || !node.delegate) return yield new Suspension(value);
    const iterator = value[Symbol.iterator]();
    let step = iterator.next();
    while (!step.done) step = iterator.next(yield new Suspension(step.value));
    return step.value;
  });
}

function compileTemplate({ quasis, expressions }: Ast.TemplateLiteral, context: Context, tag?: Ast.Expression): Code {
  const texts = quasis.map(({ value }) => literalText(value.cooked ?? "", context));
  const values = compileList(expressions, context);
  if (!tag)
    return map(values, (list: Value[], { realm }) =>
      list.reduce((text, value, index) => text + realm.dialect.text(value) + texts[index + 1], texts[0]),
    );
  const strings = Object.assign(texts, { raw: quasis.map(({ value }) => value.raw) });
  return pair(compileCallee(tag, context), values, ([fn, self], list, { realm }) =>
    realm.drive(realm.call(fn, self, [strings, ...list])),
  );
}

export function compileExpression(node: Expression, context: Context): Code {
  const compile = (part: Expression): Code => compileExpression(part, context);
  switch (node.type) {
    case "Identifier": {
      const { name } = node;
      return now((scope) => scope.read(name));
    }
    case "Literal": {
      const { regex, value } = node;
      return regex
        ? now(() => new RegExp(regex.pattern, regex.flags))
        : constant(typeof value === "string" ? literalText(value, context) : value);
    }
    case "ThisExpression":
      return now((scope) => (scope.owner("this") ? scope.read("this") : scope.realm.global));
    case "Super":
      return now((scope) => Object.getPrototypeOf(scope.read("super")));
    case "MetaProperty":
      return now((scope) => scope.read("new.target"));
    case "TemplateLiteral":
      return compileTemplate(node, context);
    case "TaggedTemplateExpression":
      return compileTemplate(node.quasi, context, node.tag);
    case "ArrayExpression":
      return compileList(node.elements, context);
    case "ObjectExpression":
      return compileObject(node, context);
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return now(compileFunction(node, context));
    case "ClassExpression":
      return now(compileClass(node, context));
    case "MemberExpression": {
      const { optional } = node;
      return pair(...compileMember(node, context), (object, key, scope) =>
        isCut(object, optional) ? CUT_SHORT : scope.realm.get(object, key),
      );
    }
    case "ChainExpression":
      return map(compile(node.expression), (value) => (value === CUT_SHORT ? undefined : value));
    case "CallExpression":
    case "NewExpression":
      return compileCall(node, context);
    case "AssignmentExpression":
      return compileAssignment(node, context);
    case "UpdateExpression": {
      const step = node.operator === "++" ? 1 : -1;
      const change = compileChange(
        node.argument,
        NOTHING,
        context,
        (old) => (typeof old === "bigint" ? old + BigInt(step) : +old + step),
        !node.prefix,
      );
      return map(change, (value) => (typeof value === "bigint" ? value : +value));
    }
    case "UnaryExpression":
      return compileUnary(node, context);
    case "BinaryExpression":
      return pair(compile(node.left), compile(node.right), BINARY[node.operator]);
    case "LogicalExpression": {
      const right = compile(node.right);
      const needed = LOGICAL[node.operator];
      return choose(compile(node.left), [right], (left) => (needed(left) ? right : undefined));
    }
    case "ConditionalExpression": {
      const branches = [compile(node.consequent), compile(node.alternate)];
      return choose(compile(node.test), branches, (test) => branches[test ? 0 : 1]);
    }
    case "SequenceExpression":
      return map(all(node.expressions.map(compile)), (values) => values[values.length - 1]);
    case "YieldExpression":
    case "AwaitExpression":
      return compileSuspension(node, context);
    default:
      throw new SyntaxError(`the simulator lacks the syntax ${node.type}`);
  }
}
