/** A program's own names, where no bundler stands between it and a module. */
import assert from "node:assert/strict";
import { builtNames, builtParts, standaloneFile } from "../../host/bundler/built";
import { pasteFile } from "../../tools/build/paste";
import { describeTargets } from "../support/targets";

const MODULE = "gfc1602g";
const USE = `var lcd = require("${MODULE}").connect();`;
const SHOW = 'lcd.clear(); lcd.print("a");';

describeTargets("a name that hides a built-in, on the paste routes", ({ runtime, real, create }) => {
  const built = (name) => standaloneFile(name, runtime);
  /** As each Web IDE puts a module above a program. */
  const above = (name) =>
    runtime === "kaluma"
      ? pasteFile(name, builtParts(runtime))
      : `Modules.addCached("${name}", function () {${built(name)}\n});\n`;
  function outcome(code) {
    const simulation = create({ module: MODULE }).loadProgram({ code });
    simulation.run(900);
    return simulation.error?.message ?? simulation.dump().slice(0, 2);
  }

  const WORKS = {
    kaluma: [`var OUTPUT = 7; function print() {} ${USE}${SHOW}`, `${USE} var micros = 1, board = [0]; ${SHOW}`],
    espruino: [
      `var E = 7; ${USE} var getTime = 1; ${SHOW}`,
      // The fake hoists these declarations.
      ...(real ? [`const E = 7; function getTime() { return "1:00"; } ${USE}${SHOW}`] : []),
    ],
  };
  for (const program of WORKS[runtime])
    it(`works: ${program}`, () => assert.equal(outcome(above(MODULE) + program), "61"));

  const TAKEN = {
    kaluma: { board: "var board = [0];", micros: "function micros() {}" },
    espruino: { E: "const E = 7;", getTime: "function getTime() {}" },
  };
  for (const [name, declaration] of Object.entries(TAKEN[runtime])) {
    it(`is named where it is gone before the module loads: ${declaration}`, () => {
      assert.match(
        outcome(`${declaration}\n${above(MODULE)}${USE}${SHOW}`),
        new RegExp(`own ${name} hides a built-in`),
      );
    });
  }

  if (runtime === "kaluma")
    it("is refused by Kaluma itself as a constant", () => assert.match(outcome("const board = 1;"), /redeclared/));

  it("is never seen where there is none", () => {
    const simulation = create();
    const guards = builtNames().flatMap((name) => /^var builtIn=.*/.exec(built(name))?.[0] ?? []);
    assert.ok(guards.length > 5);
    for (const guard of new Set(guards)) assert.equal(simulation.evaluate(`(function () {${guard} return 1; })()`), 1);
  });
});
