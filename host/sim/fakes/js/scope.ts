import type { Value } from "./code";
import type { Realm } from "./realm";

/** The value of a `let`, `const` or `class` before its declaration. */
export const UNINITIALISED = Symbol("uninitialised");

/** Variables by name. A function's scope also holds `this`, `new.target` and `super` under those names. */
export class Scope {
  names = new Map<string, Value>();
  constants?: ReadonlySet<string>;

  constructor(
    readonly realm: Realm,
    public parent?: Scope,
  ) {}

  inner(): Scope {
    return new Scope(this.realm, this);
  }

  copy(): Scope {
    const copy = new Scope(this.realm, this.parent);
    copy.names = new Map(this.names);
    copy.constants = this.constants;
    return copy;
  }

  /** The innermost scope that declares a name. */
  owner(name: string): Scope | undefined {
    return this.names.has(name) ? this : this.parent?.owner(name);
  }

  has(name: string): boolean {
    return Boolean(this.owner(name)) || name in this.realm.global;
  }

  read(name: string): Value {
    const owner = this.owner(name);
    const value = owner ? owner.names.get(name) : this.realm.global[name];
    if (value === UNINITIALISED) throw new ReferenceError(`${name} is used before its declaration`);
    if (value === undefined && !owner && !(name in this.realm.global)) throw this.realm.dialect.undeclared(name);
    return value;
  }

  write(name: string, value: Value, strict: boolean): Value {
    const owner = this.owner(name);
    if (owner?.constants?.has(name)) throw new TypeError(`the constant ${name} cannot be assigned`);
    if (owner) owner.names.set(name, value);
    else if (strict && !(name in this.realm.global)) throw this.realm.dialect.undeclared(name);
    else this.realm.global[name] = value;
    return value;
  }
}
