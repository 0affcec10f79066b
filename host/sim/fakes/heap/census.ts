/** Adds up what the values of a fake's program would take on the real heap. */
import type { Value } from "../js/code";
import { Closure } from "../js/functions";
import { BoundRoutine, isObject, type Realm, routineOf } from "../js/realm";
import type { Scope } from "../js/scope";

/** In bytes, each without the values that it refers to. */
export interface Prices {
  object(value: object): number;
  property(key: string, value: Value): number;
  element(value: Value): number;
  /** A number, or a string that has not been met before. */
  primitive(value: Value): number;
  buffer(bytes: number): number;
  view: number;
  scope: number;
  closure(closure: Closure): number;
  bound(routine: BoundRoutine): number;
  /** The variables that a closure keeps alive, where that is less than all in the scopes around it. */
  captured?(closure: Closure): readonly string[];
}

/** Shorter strings are counted wherever they occur. Longer ones that are equal are taken for one. */
const SHARED_LENGTH = 12;

export class Census {
  bytes = 0;
  private readonly seen = new Set<Value>();
  private readonly pending: Value[] = [];
  private readonly variables = new Map<Scope, Set<string>>();

  constructor(
    private readonly realm: Realm,
    private readonly prices: Prices,
  ) {}

  /** `builtIns` are the names of the runtime's own globals. It stops early beyond `limit`. */
  count(builtIns: ReadonlySet<string>, roots: readonly Value[], limit: number): number {
    const { global, top, runningScopes } = this.realm;
    this.seen.add(global);
    for (const [name, value] of Object.entries(global)) {
      if (builtIns.has(name)) this.seen.add(value);
      else this.addProperty(name, value);
    }
    roots.forEach((root) => this.add(root));
    for (const scope of [top, ...runningScopes]) this.addScopes(scope, scope === top || !this.prices.captured);
    while (this.pending.length && this.bytes <= limit) this.visit(this.pending.pop());
    return this.bytes;
  }

  /** Whether the count came across an object. */
  has(value: object): boolean {
    return this.seen.has(value);
  }

  private add(value: Value): void {
    if (this.seen.has(value)) return;
    if (isObject(value) || (typeof value === "string" && value.length >= SHARED_LENGTH)) this.seen.add(value);
    if (isObject(value)) this.pending.push(value);
    else this.bytes += this.prices.primitive(value);
  }

  private addProperty(key: string, value: Value): void {
    this.bytes += this.prices.property(key, value);
    this.add(value);
  }

  private addVariable(scope: Scope, name: string): void {
    const counted = this.variables.get(scope) ?? new Set();
    if (counted.has(name)) return;
    if (!counted.size) this.bytes += this.prices.scope;
    this.variables.set(scope, counted.add(name));
    this.addProperty(name, scope.names.get(name));
  }

  private addScopes(innermost: Scope, withParents: boolean): void {
    for (let scope: Scope | undefined = innermost; scope && !this.seen.has(scope); scope = scope.parent) {
      for (const name of scope.names.keys()) if (name !== "this" && name !== "arguments") this.addVariable(scope, name);
      if (!withParents) return;
      this.seen.add(scope);
    }
  }

  private visitFunction(value: Value): void {
    const routine = routineOf(value);
    if (routine instanceof BoundRoutine) {
      this.bytes += this.prices.bound(routine);
      [routine.target, routine.self, ...routine.args].forEach((each) => this.add(each));
    } else if (routine instanceof Closure) {
      this.bytes += this.prices.closure(routine);
      const { scope } = routine;
      const captured = this.prices.captured?.(routine);
      if (!captured) this.addScopes(scope, true);
      for (const name of captured ?? []) if (scope.owner(name)) this.addVariable(scope.owner(name)!, name);
      // The runtimes make a prototype only when it is used.
      if (Object.getOwnPropertyNames(value.prototype).length > 1) this.add(value.prototype);
    } else return;
    for (const [key, member] of Object.entries(value)) this.addProperty(key, member);
  }

  private visit(value: Value): void {
    const { prices } = this;
    if (typeof value === "function") return this.visitFunction(value);
    if (this.realm.shared.has(value)) return;
    if (value instanceof ArrayBuffer) return void (this.bytes += prices.buffer(value.byteLength));
    if (ArrayBuffer.isView(value)) {
      this.bytes += prices.view;
      return this.add(value.buffer);
    }
    this.bytes += prices.object(value);
    const isList = Array.isArray(value) || value instanceof Set;
    if (isList || value instanceof Map) {
      (isList ? value : [...value].flat()).forEach((item: Value) => {
        this.bytes += prices.element(item);
        this.add(item);
      });
    } else this.visitMembers(value);
  }

  /** The instances of a fake's own classes lead back to the simulator, so only what a program put there is followed. */
  private visitMembers(value: Value): void {
    const prototype = Object.getPrototypeOf(value);
    const isPlain = (parent: Value): boolean => parent === null || parent === Object.prototype;
    const isData = (member: Value): boolean =>
      typeof member !== "object" || member instanceof ArrayBuffer || ArrayBuffer.isView(member);
    const isOwn = isPlain(prototype) || prototype.constructor === Object || !!routineOf(prototype.constructor);
    if (isOwn && !isPlain(prototype) && prototype.constructor !== Object) this.add(prototype);
    for (const [key, { value: member, get, set }] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
      if (isOwn || isData(member)) this.addProperty(key, member ?? get);
      if (set) this.add(set);
    }
  }
}
