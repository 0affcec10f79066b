import type * as Ast from "acorn";
import { type Context, finish, type Value } from "./code";
import { compileExpression, compileKey } from "./expressions";
import type { Scope } from "./scope";

export type Binder = (scope: Scope, value: Value) => void;

/** The variables that a pattern names. */
export function boundNames(pattern: Ast.Pattern | Ast.AssignmentProperty | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ArrayPattern":
      return pattern.elements.flatMap(boundNames);
    case "ObjectPattern":
      return pattern.properties.flatMap(boundNames);
    case "Property":
      return boundNames(pattern.value);
    case "AssignmentPattern":
      return boundNames(pattern.left);
    case "RestElement":
      return boundNames(pattern.argument);
    default:
      return [];
  }
}

/** Binds the items of an array, such as a function's arguments. */
export function compileElements(
  elements: readonly (Ast.Pattern | null)[],
  context: Context,
  declares: boolean,
): Binder {
  const binders = elements.map((element) => element && compilePattern(element, context, declares));
  const rest = elements.findIndex((element) => element?.type === "RestElement");
  return (scope, items: Value[]) => {
    for (let index = 0; index < binders.length; index++)
      binders[index]?.(scope, index === rest ? items.slice(index) : items[index]);
  };
}

function take(iterable: Iterable<Value>, count: number): Value[] {
  const items = [];
  for (const item of iterable) if (items.push(item) >= count) break;
  return items;
}

/** With `declares`, the names go into the scope itself; otherwise they are assigned. */
export function compilePattern(pattern: Ast.Pattern, context: Context, declares: boolean): Binder {
  switch (pattern.type) {
    case "Identifier": {
      const { name } = pattern;
      return declares
        ? (scope, value) => scope.names.set(name, value)
        : (scope, value) => scope.write(name, value, context.strict);
    }
    case "MemberExpression": {
      const object = compileExpression(pattern.object, context);
      const key = compileKey(pattern.property, pattern.computed, context);
      return (scope, value) => scope.realm.set(finish(object, scope), finish(key, scope), value);
    }
    case "RestElement":
      return compilePattern(pattern.argument, context, declares);
    case "AssignmentPattern": {
      const bind = compilePattern(pattern.left, context, declares);
      const fallback = compileExpression(pattern.right, context);
      return (scope, value) => bind(scope, value === undefined ? finish(fallback, scope) : value);
    }
    case "ArrayPattern": {
      const { elements } = pattern;
      const bind = compileElements(elements, context, declares);
      return (scope, value) =>
        bind(scope, take(value, elements.at(-1)?.type === "RestElement" ? Infinity : elements.length));
    }
    case "ObjectPattern": {
      const parts = pattern.properties.map((property) =>
        property.type === "RestElement"
          ? { bind: compilePattern(property, context, declares) }
          : {
              bind: compilePattern(property.value, context, declares),
              key: compileKey(property.key, property.computed, context),
            },
      );
      return (scope, value) => {
        const taken: string[] = [];
        for (const { bind, key } of parts) {
          const name = key && finish(key, scope);
          bind(
            scope,
            key
              ? scope.realm.get(value, name)
              : Object.fromEntries(Object.entries(value).filter(([other]) => !taken.includes(other))),
          );
          taken.push(String(name));
        }
      };
    }
  }
}
