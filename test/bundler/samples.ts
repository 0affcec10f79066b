/**
 * Small programs that each leave a value in `result`. Node gives the right value.
 * `lacking` names the runtimes that cannot run the program as written, and `hopeless` those for which it cannot be lowered.
 */
import { runInNewContext } from "node:vm";

const E = ["espruino"];
const BOTH = ["kaluma", "espruino"];
const sample = (name, code, lacking = [], hopeless = []) => ({ name, code, lacking, hopeless });

export const SAMPLES = [
  sample("arrow functions", "var f = (a, b) => a + b; var result = [1, 2].map(x => f(x, 1));"),
  sample("let and const", "const a = 1; let result = 0; for (const x of [1, 2]) { let y = x + a; result += y; }"),
  sample("templates", "var n = 2; var result = `a${n + 1}b\nc`;"),
  sample(
    "shorthand and accessors",
    "var a = 1, o = { a, f() { return 2; }, get g() { return 3; }, default: 4 }; var result = [o.a, o.f(), o.g, o.default];",
  ),
  sample(
    "plain classes",
    "class A { constructor(x) { this.x = x; } get y() { return this.x; } static s() { return 1; } } class B extends A { constructor() { super(2); } } var result = [new B().y, A.s()];",
  ),
  sample("static fields", "class A { static n = 3; } var result = A.n;"),
  sample("plain instance fields", "class A { n = 1; } var a = new A(); a.n++; var result = [a.n, new A().n];"),
  sample("nullish coalescing", "var result = null ?? 2;"),
  sample("number forms", "var result = [0b11, 0o17, 1_000];"),
  sample("catch without a name", "var result; try { throw 1; } catch { result = 2; }"),
  sample("a trailing comma", "function f(a, b,) { return a + b; } var result = f(1, 2,);"),
  sample(
    "a function used later than it is declared",
    "function a() { return b(); } function b() { return 1; } var result = a();",
  ),
  sample(
    "a guarded call of a later function",
    "var ready = false; function a() { return ready ? b() : 0; } var result = a(); function b() { return 1; }",
  ),
  sample(
    "a variable from an earlier turn",
    "var result = []; for (var i = 0; i < 2; i++) { if (i) result.push(last); var last = i; }",
  ),
  sample("a bare return", "function f() { return }\nvar result = typeof f();"),
  sample(
    "this in an arrow function",
    "var o = { n: 1, f() { return (() => `${this.n}` + this.n)(); } }; var result = o.f();",
  ),
  sample("simple patterns", "var result = 'ab12?'.replace(/[a-z?]+(\\d)|x\\?/g, '-');"),
  sample("slashes", "var result = [4 / 2 / 1, /=/.test('='), (8) / 2];"),
  sample(
    "a supplied built-in",
    "if (!Math.trunc) Math.trunc = function (x) { return x | 0; }; var result = Math.trunc(2.5);",
  ),
  sample("a tested built-in", "var result = typeof Map === 'undefined' || !!new Map();"),
  sample(
    "its own Set and flat",
    "function Set() {} Set.prototype.flat = function () { return 1; }; var result = new Set().flat();",
  ),

  sample(
    "array destructuring",
    "var [a, , b = 3, ...c] = [1, 2, undefined, 4]; [a, b] = [b, a]; var result = [a, b, c];",
    E,
  ),
  sample(
    "object destructuring",
    "function f(o) { return o; } var { a, b: { c }, ...d } = f({ a: 1, b: { c: 2 }, e: 3 }); var result = [a, c, d];",
    E,
  ),
  sample(
    "destructuring in a loop",
    "var result = ''; for (const [k, v] of Object.entries({ a: 1, b: 2 })) result += k + v;",
    E,
  ),
  sample(
    "default and rest parameters",
    "function f(a, b = 2, ...c) { return [a, b, c]; } var g = (x = 5) => x; var result = [f(1), f(1, 3, 4), g()];",
    E,
  ),
  sample(
    "spread",
    "var t = new Uint8Array([2, 3]); var result = [[1, ...t, ...'ab'], Math.max(...t), { ...{ a: 1 }, b: 2 }];",
    E,
  ),
  sample("spread in new", "function P(a, b) { this.n = a + b; } var args = [1, 2]; var result = new P(...args).n;", E),
  sample("powers", "var result = 2 ** 3; result **= 2;", E),
  sample("computed keys", "var k = 'a'; var result = { [k + 1]: 1, b: 2 };", E),
  sample("tagged templates", "function t(s, v) { return s[0] + v + s[1]; } var result = t`a${1}b`;", E),
  sample("an escaped ${", "var n = 1; var result = `\\${n} ${n}`;", E),
  sample(
    "this only in a template",
    "var o = { n: 1, f() { return [0].map(() => `${this.n}`); } }; var result = o.f();",
    E,
  ),
  sample("instance fields", "class A { list = []; } var a = new A(); a.list.push(1); var result = new A().list;", E),
  sample(
    "a method named by a keyword",
    "class A { delete() { return 1; } get n() { return 2; } } var result = [new A().delete(), new A().n];",
    E,
  ),
  sample(
    "an expression after extends",
    "var n = { A: class { constructor(x) { this.x = x; } f() { return this.x; } static s() { return 7; } } }; class B extends n.A { f() { return super.f() + 1; } } var result = [new B(1).f(), new B(1) instanceof n.A, B.s()];",
    E,
  ),
  sample("a hoisted function", "var result = f(); function f() { return 1; }", E),
  sample(
    "a hoisted inner function",
    "function f() { return g(); function g() { return h(); } function h() { return 1; } } var result = f();",
    E,
  ),
  sample(
    "a function hoisted for another",
    "function a() { return b(); } var result = a(); function b() { return 1; }",
    E,
  ),
  sample(
    "a hoisted variable",
    "function f() { var seen = x === undefined; var x = 1; return seen; } var result = f();",
    E,
  ),
  sample("a return before a line end", "var result = 0; function f(x) { if (x) return\n result = 1 }\nf(true)", E),
  sample("braces in a template", "var result = `${'}'}x${{ a: 1 }.a}`;", E),
  sample("new.target", "function F() { this.made = !!new.target; } var result = new F().made;", E),
  sample("a rest of a string", "var [first, ...rest] = 'abc'; var result = [first, rest];", E),
  sample(
    "a setter in a lowered class",
    "class A { v = 0; w; set n(x) { this.v = x * 2; } static get k() { return 5; } } var a = new A(); a.n = 2; var result = [a.v, A.k];",
    E,
  ),
  sample(
    "a bare arrow in a returned literal",
    "var make = n => ({ add: x => x + n, all: [y => y] }); var result = [make(1).add(2), make(1).all[0](4)];",
    ["kaluma"],
  ),
  sample("optional chaining", "var o = { f() { return this.n; }, n: 1 }; var result = [typeof o.a?.b, o.f?.()];", BOTH),
  sample("logical assignment", "var a = null, b = 0, c = 1; a ??= 1; b ||= 2; c &&= 3; var result = [a, b, c];", BOTH),
  sample(
    "private members",
    "class A { #n = 1; #f() { return this.#n++; } g() { return this.#f() + this.#f(); } } var result = new A().g();",
    BOTH,
  ),
  sample("static blocks", "class A { static { A.n = 2; } } var result = A.n;", BOTH),

  sample("labels", "var result = 0; a: for (;;) { for (;;) { result++; break a; } }", E, E),
  sample("a case after default", "var result; switch (1) { default: result = 0; break; case 1: result = 1; }", E, E),
  sample("generators", "function* g() { yield 1; } var result = g().next().value;", E, E),
  sample("async functions", "async function f() {} var result = typeof f().then;", E, E),
  sample("BigInt", "var result = typeof 1n;", E, E),
  sample("a name outside ASCII", "var größe = 1; var result = größe;", E, E),
  sample("a variable named of", "var of = 1; var result = of;", E, E),
  sample("the ? quantifier", "var result = /^ab?$/.test('a');", E, E),
  sample("counted repeats", "var result = /^a{2}$/.test('aa');", E, E),
  sample("repeated groups", "var result = /^(ab)+$/.test('abab');", E, E),
  sample("a choice in a group", "var result = /^(a|b)c$/.test('ax');", E, E),
  sample("a bracket in a class", "var result = /[a[]/.test('[');", E, E),
  sample("a slash in a class", "var result = /[a/]/.test('/');", E, E),
  sample("word boundaries", "var result = /\\ba/.test(' a');", E, E),
  sample("lookbehind", "var result = /(?<=a)b/.test('ab');", BOTH, BOTH),
  sample("named groups", "var result = /(?<n>a)/.exec('a').groups.n;", BOTH, BOTH),
  sample("with", "var result; with ({ a: 1 }) result = a;", BOTH, BOTH),
  sample("a legacy octal number", "var result = 010;", ["kaluma"], ["kaluma"]),
];

/** Legal on Espruino, where they run differently unless they are lowered. */
export const DIFFERENCES = {
  "closures in a loop": "var fs = []; for (let i = 0; i < 3; i++) fs.push(() => i); var result = fs.map(f => f());",
  "a subclass of Error":
    "class Fault extends Error {} var result; try { throw new Fault('x'); } catch (e) { result = [e.message, e instanceof Fault]; }",
  "the keys of an instance": "class A { n = 1; } var result = Object.keys(new A());",
};

/** The JSON of `result`. */
export function resultInNode(code, globals = {}) {
  return runInNewContext(`${code}\n;JSON.stringify(result)`, globals);
}
