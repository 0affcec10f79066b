/** A bundle frees the code of `connect` and `use` only where the program cannot call them again. */
import assert from "node:assert/strict";
import { spentModules } from "../../host/bundler/shed";
import { startUpVariables } from "../../host/bundler/shed/lifetimes";
import { parseScript } from "../../host/bundler/syntax";
import { describeTargets } from "../support/targets";

describe("the variables that only a start-up needs", () => {
  const freed = (body, helpers = "") =>
    startUpVariables(
      parseScript(`var data=[1],use=()=>data${helpers};exports.connect=()=>{${body}}`, "kaluma"),
      "connect",
    );

  for (const [body, helpers] of [
    ["use()"],
    ["[1].forEach(use)"],
    ["[1].map(() => use())"],
    ["var local = () => use(); local()"],
    ["now(use)", ",now=f=>f()"],
    ["make()()", ",make=()=>()=>use()"],
  ]) {
    it(`include what \`${body}\` reads`, () => assert.ok(freed(body, helpers).includes("data")));
  }

  for (const [body, helpers] of [
    ["return use"],
    ["return { method: () => use() }"],
    ["setTimeout(use)"],
    ["return use.bind(0)"],
    ["var local; local = use; return [local]"],
    ["var local = () => use(); return { method() { local() } }"],
    ["later(use)", ",later=f=>setTimeout(()=>f())"],
    ["return { method: make() }", ",make=()=>()=>use()"],
    ["return [1].map(() => use)"],
    ["return [1].reduce((kept) => kept, use)"],
    ["keep(use)", ",keep=function(f){global.kept=arguments[0]}"],
  ]) {
    it(`leave out what \`${body}\` may read later`, () => assert.ok(!freed(body, helpers).includes("data")));
  }
});

describe("the modules that a program is done with", () => {
  const CONNECT = `__lcm("gfc1602g").connect()`;
  const USE = `lcd.use(__lcm("lcm-bars"))`;
  for (const [files, expected] of [
    [[`${CONNECT}; if (x) ${USE}`], ["gfc1602g", "lcm-bars"]],
    [[`${CONNECT}; setTimeout(() => ${CONNECT}); var bars = __lcm("lcm-bars")`], []],
    [[`var connect = __lcm("gfc1602g").connect; function later() { ${USE} }`], []],
    [[`${CONNECT}; lcd = { use(extra) {} }; ${USE}`], ["gfc1602g"]],
    [[`__lcm("1"); if (x) __lcm("2"); function later() { __lcm("2") }`, CONNECT, USE], ["gfc1602g"]],
  ]) {
    it(`are ${expected.join(" and ") || "none"} in ${files.join(" | ")}`, () =>
      assert.deepEqual(spentModules(["gfc1602g", "lcm-bars"], files, "kaluma").ids, expected));
  }
});

describeTargets("a display without its start-up code", (target) => {
  it("still recovers, sleeps and closes", () => {
    const sim = target.simulate(`var lcd = require("gfa1602b").connect(function () {}).use(require("lcm-controls"));
      lcd.print("A");
      setTimeout(function () { lcd.recover(); lcd.sleep(); lcd.wake(); lcd.setContrast(0.6); lcd.print("B"); lcd.close(); }, 400);`);
    assert.ifError(sim.error);
    assert.match(sim.dump(), /^41 42 20/);
    assert.equal(sim.evaluate("__lcm"), 0);
  });

  it("leaves a module that is required later", () => {
    const sim = target.simulate(`var lcd = require("gfa1602b").connect();
      setTimeout(function () { lcd.use(require("lcm-controls")).showCursor(); }, 1);`);
    assert.ifError(sim.error);
    assert.equal(sim.panel.report().state.cursorOn, true);
    assert.equal(sim.evaluate("typeof __lcm.m.gfa1602b"), "undefined");
  });
});
