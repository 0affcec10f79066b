import type * as Ast from "acorn";
import { type Code, type Context, finish, map, NOTHING, type Steps, type Value } from "./code";
import { generatorObject, runAsync } from "./coroutines";
import { compileExpression, compileKey } from "./expressions";
import { type Binder, compileElements } from "./patterns";
import { isObject, type Routine, routineOf } from "./realm";
import { type Scope, UNINITIALISED } from "./scope";
import { compileDeclarations, compileSequence, type Jump, varNames } from "./statements";

interface Body {
  readonly bindParameters: Binder;
  readonly variables: readonly string[];
  readonly declare?: (scope: Scope) => Scope;
  /** Ends in a `Jump`, or in undefined. */
  readonly code: Code;
  readonly usesArguments: boolean;
  readonly usesSuper: boolean;
}

/** A function's code, which all its closures share. It is compiled at the first call. */
export class Template {
  private compiled?: Body;

  constructor(
    readonly node: Ast.Function | undefined,
    readonly context: Context,
  ) {}

  get source(): string {
    return this.context.source.slice(this.node?.start, this.node?.end ?? 0);
  }

  get body(): Body {
    return (this.compiled ??= this.compile());
  }

  private compile(): Body {
    const { params = [], body } = this.node ?? {};
    const context = { ...this.context, topLevel: false };
    const statements = body?.type === "BlockStatement" ? body.body : [];
    return {
      bindParameters: compileElements(params, context, true),
      variables: [...new Set(statements.flatMap(varNames))],
      declare: compileDeclarations(statements, context),
      code:
        !body || body.type === "BlockStatement"
          ? compileSequence(statements, context)
          : map(compileExpression(body, context), (value): Jump => ({ kind: "return", value })),
      usesArguments: this.source.includes("arguments"),
      usesSuper: /super|new\.target/.test(this.source),
    };
  }
}

export class Closure implements Routine {
  /** The object whose prototype `super` means. */
  home: Value;
  /** For the constructor of a class. */
  derived = false;
  fields: ((self: Value) => void)[] = [];

  constructor(
    readonly template: Template,
    readonly scope: Scope,
  ) {}

  *run(given: Value, args: Value[], newTarget?: Value): Steps {
    const { node, body, context } = this.template;
    const { realm } = this.scope;
    if (!node && this.derived)
      return this.withFields(
        yield* realm.call(Object.getPrototypeOf(this.home.constructor), undefined, args, newTarget),
      );
    const scope = this.scope.inner();
    const { names } = scope;
    realm.enter(scope);
    if (node?.type !== "ArrowFunctionExpression") {
      if (!newTarget) names.set("this", context.strict ? given : (given ?? realm.global));
      else names.set("this", this.derived ? UNINITIALISED : this.withFields(Object.create(newTarget.prototype)));
      if (body.usesArguments) names.set("arguments", [...args]);
      if (body.usesSuper) names.set("super", this.homeFor(given, newTarget)).set("new.target", newTarget);
    }
    for (const name of body.variables) names.set(name, undefined);
    body.bindParameters(scope, args);
    body.declare?.(scope);
    const { code } = body;
    if (node?.generator || node?.async) {
      const steps = (function* (): Steps {
        return (code.now ? code.now(scope) : yield* code.steps(scope))?.value;
      })();
      return node.async ? yield* runAsync(realm, steps) : generatorObject(realm, steps);
    }
    const result = (code.now ? code.now(scope) : yield* code.steps(scope))?.value;
    return newTarget && !isObject(result) ? scope.read("this") : result;
  }

  private homeFor(self: Value, newTarget: Value): Value {
    if (!this.scope.realm.dialect.superFromThis || typeof self === "function") return this.home;
    return newTarget?.prototype ?? (isObject(self) ? Object.getPrototypeOf(self) : this.home);
  }

  withFields(self: Value): Value {
    for (const initialise of this.fields) initialise(self);
    return self;
  }
}

export function setHome(method: Value, home: Value): void {
  (routineOf(method) as Closure).home = home;
}

export function initialiseFields(constructor: Value, self: Value): void {
  (routineOf(constructor) as Closure).withFields(self);
}

export function compileFunction(node: Ast.Function, context: Context): (scope: Scope) => Value {
  const template = new Template(node, context);
  const name = node.id?.name;
  const seesItself = name !== undefined && node.type === "FunctionExpression";
  return (outer) => {
    const scope = seesItself ? outer.inner() : outer;
    const fn = scope.realm.wrap(new Closure(template, scope), name, node.params.length);
    if (seesItself) scope.names.set(name, fn);
    return fn;
  };
}

function compileClassMember(
  member: Ast.ClassBody["body"][number],
  context: Context,
): (scope: Scope, constructor: Value) => void {
  if (member.type === "StaticBlock") throw new SyntaxError("the simulator lacks static blocks");
  const keyCode = compileKey(member.key, member.computed, context);
  const valueCode = member.value ? compileExpression(member.value, context) : NOTHING;
  return (scope, constructor) => {
    const key = finish(keyCode, scope);
    const owner = member.static ? constructor : constructor.prototype;
    if (member.type === "MethodDefinition") {
      const method = finish(valueCode, scope);
      setHome(method, owner);
      Object.defineProperty(owner, key, {
        configurable: true,
        ...(member.kind === "method" ? { value: method, writable: true } : { [member.kind]: method }),
      });
      return;
    }
    const initialise = (self: Value): void => {
      const inner = scope.inner();
      inner.names.set("this", self).set("super", owner);
      self[key] = finish(valueCode, inner);
    };
    if (member.static) initialise(constructor);
    else (routineOf(constructor) as Closure).fields.push(initialise);
  };
}

export function compileClass({ id, superClass, body: { body } }: Ast.Class, context: Context): (scope: Scope) => Value {
  const explicit = body.find(
    (member): member is Ast.MethodDefinition => member.type === "MethodDefinition" && member.kind === "constructor",
  );
  const template = new Template(explicit?.value, context);
  const parentCode = superClass && compileExpression(superClass, context);
  const members = body.filter((member) => member !== explicit).map((member) => compileClassMember(member, context));
  return (outer) => {
    const scope = outer.inner();
    const closure = new Closure(template, scope);
    const constructor = scope.realm.wrap(closure, id?.name, explicit?.value.params.length);
    closure.home = constructor.prototype;
    if (parentCode) {
      const parent = finish(parentCode, outer);
      closure.derived = true;
      Object.setPrototypeOf(constructor, parent);
      Object.setPrototypeOf(constructor.prototype, parent.prototype);
    }
    if (id) scope.names.set(id.name, constructor);
    for (const define of members) define(scope, constructor);
    return constructor;
  };
}
