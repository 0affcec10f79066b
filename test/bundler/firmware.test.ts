/** Holds the dialect check and the lowerings to the real interpreters. */
import assert from "node:assert/strict";
import { bundleSource } from "../../host/bundler";
import { checkDialect } from "../../host/bundler/dialect";
import { MISSING } from "../../host/bundler/rules/missing";
import { describeTargets, firmwares } from "../support/targets";
import { DIFFERENCES, resultInNode, SAMPLES } from "./samples";

describeTargets(
  "the dialect",
  ({ runtime, create }) => {
    let board;
    before(() => (board = create()));

    function resultOnBoard(code) {
      board.loadProgram({ code }).run(1000);
      return board.error ? `${board.error}` : board.evaluate("JSON.stringify(result)");
    }

    for (const { name, code, lacking, hopeless } of SAMPLES) {
      const lacks = lacking.includes(runtime);
      it(`${lacks ? "lacks" : "has"} ${name}`, () => {
        const expected = resultInNode(code);
        if (lacks) assert.notEqual(resultOnBoard(`var result = "unset";\n${code}`), expected);
        else assert.equal(resultOnBoard(code), expected);
        if (lacks && !hopeless.includes(runtime))
          assert.equal(resultOnBoard(bundleSource(code, runtime).code), expected);
      });
    }

    for (const [name, code] of Object.entries(DIFFERENCES)) {
      it(`gets ${name} right once bundled`, () => {
        assert.equal(resultOnBoard(code) === resultInNode(code), runtime === "kaluma");
        assert.equal(resultOnBoard(bundleSource(code, runtime).code), resultInNode(code));
      });
    }

    if (runtime === "kaluma") {
      it("fails to parse just the arrow functions that the check refuses", () => {
        const values = ["e=>1", "(e)=>1", "(e=>1)", "async e=>1", "x?e=>1:0", "f(e=>1)"];
        const literals = ["{a:$}", "[1,$]", "{f(){},b:[$][0]}", "{a:x||{b:$}}", "{a:f({b:$})}"];
        const places = [
          "x=$",
          "($)",
          "($).a",
          "($.a)",
          "f($)",
          "f(($))",
          "f(1,($))",
          "if($);",
          "(x,$)",
          "(x=1,[],$)",
          "(x.y,$)",
          "(1,$)",
          "x=r=>($)",
          "for($;;);",
        ];
        const programs = places.flatMap((place) =>
          literals.flatMap((literal) => values.map((value) => place.replace("$", literal.replace("$", value)))),
        );
        board
          .loadProgram({
            code: "function parses(code) { try { return !!new Function(code); } catch (e) { return false; } }",
          })
          .run(1000);
        const parsed = board.evaluate(`${JSON.stringify(programs)}.map(parses)`);
        assert.deepEqual(
          programs.filter((code, index) => parsed[index] === checkDialect(code, runtime).length > 0),
          [],
        );
        assert.ok(parsed.includes(true) && parsed.includes(false));
      });
    } else {
      it("takes a bundle typed into its console, wherever the lines break", () => {
        const code =
          "const a = 1\n  ? 2\n  : 3,\n  b = 4\nlet result\nif (a > b)\n  result = 0\nelse\n  result = [a,\nb]\n  .map(x =>\n x * 2)\n";
        board.loadProgram({ code: "" }).run(1000);
        board.console.write(Buffer.from(bundleSource(code, runtime).code));
        board.run(1000);
        assert.deepEqual([board.error, board.evaluate("result")], [undefined, [4, 8]]);
      });
    }

    it("lacks every built-in that the check refuses", () => {
      const { paths, methods } = MISSING[runtime];
      resultOnBoard("var result = [[], '', 1, {}, new Uint8Array(1), new Date(), Promise.resolve()];");
      const present = [
        ...[...paths].filter((path) => board.evaluate(`typeof ${path}`) !== "undefined"),
        ...[...methods].filter((name) =>
          board.evaluate(`result.some(function (value) { return typeof value.${name} == "function"; })`),
        ),
      ];
      assert.deepEqual(present, []);
    });
  },
  firmwares,
);
