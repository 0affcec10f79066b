import assert from "node:assert/strict";
import { checkDialect } from "../../host/bundler/dialect";
import { runtimes } from "../../boards";
import { SAMPLES } from "./samples";

describe("checkDialect", () => {
  for (const runtime of runtimes) {
    for (const { name, code, lacking } of SAMPLES) {
      const lacks = lacking.includes(runtime);
      it(`${lacks ? "refuses" : "accepts"} ${name} on ${runtime}`, () => {
        const problems = checkDialect(code, runtime);
        assert.equal(problems.length > 0, lacks, problems.join("\n"));
      });
    }
  }

  it("names each missing built-in with its line", () => {
    const code = "new Map();\nMath.imul(1, 2);\nbytes.copyWithin(0, 1);\nNumber.isInteger(1);";
    assert.deepEqual(checkDialect(code, "espruino"), [
      "line 1: Espruino lacks Map: Map();",
      "line 2: Espruino lacks Math.imul: Math.imul(1, 2);",
      "line 3: Espruino lacks the copyWithin method: copyWithin(0, 1);",
      "line 4: Espruino lacks Number.isInteger: Number.isInteger(1);",
    ]);
    assert.deepEqual(checkDialect(code, "kaluma"), []);
  });

  it("finds the escapes that Espruino cuts to a byte", () => {
    assert.match(checkDialect('"\\u20ac"', "espruino")[0], /\\u escapes/);
    assert.deepEqual(checkDialect('"\\u00b0\\xe2\\\\u20ac"', "espruino"), []);
  });

  it("is not misled by a name that an inner scope takes over", () => {
    assert.deepEqual(checkDialect("function f(Math) { { let g = 1; Math.imul(g); } function g() {} }", "espruino"), []);
  });

  it("reports a script that does not parse", () => {
    assert.deepEqual(checkDialect("var a;\nvar 1;", "kaluma"), ["line 2: Unexpected token"]);
  });
});
