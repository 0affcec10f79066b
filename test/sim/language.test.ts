import assert from "node:assert/strict";
import { runInNewContext } from "node:vm";
import { describeTargets } from "../support/targets";

/** Node's own engine gives the expected values. */
const STANDARD = {
  recursion: "(function factorial(n) { return n < 2 ? 1 : n * factorial(n - 1); })(6)",
  loops:
    'var s = ""; for (var i = 0; i < 6; i++) { if (i == 1) continue; if (i == 4) break; s += i; } do s += "d"; while (false); while (i--) s += i; s',
  "for-in and for-of": 'var s = ""; for (var key in { a: 1, b: 2 }) s += key; for (var item of [1, 2]) s += item; s',
  "try and finally":
    'var log = []; (function () { try { try { throw new Error("a"); } finally { log.push(1); } } catch (e) { return log.push(e.message); } finally { log.push(2); } })(); log',
  switch:
    "[1, 3, 4, 7].map(function (n) { var r = 0; switch (n) { case 1: r += 1; case 3: r += 3; break; case 4: r += 4; default: r += 9; } return r; })",
  closures: "function counter() { var n = 0; return () => ++n; } var a = counter(), b = counter(); [a(), a(), b()]",
  "this and arguments":
    "var o = { a: 1, f: function () { return [this.a, arguments.length]; } }; [o.f(), o.f.call({ a: 2 }, 0), o.f.apply({ a: 3 }, [0, 0]), o.f.bind({ a: 4 }, 0)(0, 0)]",
  classes:
    "(function () { class A { constructor(x) { this.x = x; } m() { return 1; } static s() { return 5; } } class B extends A { constructor() { super(4); } m() { return super.m() + 1; } } var b = new B(); return [b.x, b.m(), A.s(), b instanceof A]; })()",
  prototypes:
    "function P(x) { this.x = x; } P.prototype.twice = function () { return 2 * this.x; }; Array.prototype.last = function () { return this[this.length - 1]; }; [new P(2).twice(), [1, 5].last()]",
  operators:
    'var o = { n: 1, get g() { return 2; } }; o.n += 2; [o.n++, --o.n, o.g, "n" in o, delete o.n, typeof nothing, 7 >> 1, -7 % 3, 1 && 0 || 3, null ?? 4, `a${1 + 1}`]',
  "callbacks of built-ins":
    '"abc".replace(/b/, (m) => m + m).split("").sort((a, b) => (a < b ? 1 : -1)).reduce((all, c) => all + c, "")',
};

const MODERN = {
  destructuring:
    "var { a = 4, b: [c, ...d], ...rest } = { b: [1, 2, 3], e: 5 }; [a, c, d, rest, ((x, y = x + 1, ...z) => [y, z])(1, undefined, 7)]",
  generators:
    "function* g() { var x = yield 1; yield x; yield* [5, 6]; } var i = g(); [i.next().value, i.next(9).value, ...i]",
  "a variable for each turn": "var fs = []; for (let i = 0; i < 3; i++) fs.push(() => i); fs.map((f) => f())",
  "order of evaluation": "var x = 1; function bump() { x = 10; return 1; } x += bump(); x",
  labels: "var n = 0; outer: for (var i = 0; i < 3; i++) for (;;) { n++; if (i < 1) continue outer; break outer; } n",
  collections: '[...new Map([[1, 2]]), new Set([1, 1]).size, { ["a" + 1]: 2 ** 3 }]',
};

describeTargets("the language", (target) => {
  let simulation;
  before(() => (simulation = target.create()));

  for (const [name, code] of Object.entries({ ...STANDARD, ...(target.runtime === "kaluma" && MODERN) })) {
    it(`has ${name}`, () =>
      assert.deepEqual(simulation.evaluate(code), JSON.parse(JSON.stringify(runInNewContext(code)))));
  }

  it("settles promises after the running code, and reports a rejection that nobody handles", () => {
    const { output, error } = target.simulate(`
      Promise.all([1, new Promise((resolve) => setTimeout(() => resolve(2), 5))])
        .then((values) => { throw values.join(); }).catch((reason) => console.log(reason)).then(() => { throw new Error("lost"); });
      console.log("first");`);
    assert.equal(output, "first\n1,2\n");
    assert.match(error.message, /lost/);
  });

  if (target.runtime === "kaluma") {
    it("has async functions", () => {
      const source =
        "(async () => { try { console.log(await new Promise((r) => setTimeout(() => r(3), 2))); await Promise.reject(4); } catch (e) { console.log(e); } })();";
      assert.equal(target.simulate(source).output, "3\n4\n");
    });
  }
});
