import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { parseJson } from "../../host/common/json";
import { lcm, scratchFolder } from "../convert/support";

describe("typed JSON", () => {
  const path = scratchFolder();

  it("may have comments and trailing commas, but not inside text", () => {
    const text = '\ufeff// desk\r\n{ "a": [1, 2,], /* b */ "b": "// ,] /* */", "__proto__": null, } // end';
    assert.deepEqual(parseJson(text, "f"), JSON.parse('{"a":[1,2],"b":"// ,] /* */","__proto__":null}'));
  });

  const BAD = {
    '{\n"a": 1\n"b": 2}': 'line 3, column 1, at "b": expected a comma',
    "/*\r\n*/ {\r\n  a: 1}": "line 3, column 3, at a: names and text need double quotes",
    '{"address":\n0x27}': "line 2, column 2, at x27: write numbers in decimal, as 39 or 0.5",
    "[1,,2]": "line 1, column 4, at ,: expected a value",
    '[\n{"a": 1},\n\n': "line 2: the file is cut short",
    "[] /* x": "line 1, column 4, at /* x: the comment has no end",
    " ": "line 1: the file is empty",
    ["[".repeat(1e5)]: "its brackets nest too deeply",
  };
  for (const [text, cause] of Object.entries(BAD)) {
    it(`says "${cause}"`, () =>
      assert.throws(() => parseJson(text, "f"), { name: "InputError", message: `f: not valid JSON: ${cause}` }));
  }

  it("serves as a wiring file, an input file and a program's options", () => {
    const files = {
      "wiring.json": '{ "module": "gfa1602b", // on the desk\n "pins": { "SDA": 8, "SCL": 9, }, }',
      "input.json": '[{ "timeMs": 0, "pin": 2, "value": 1 /* pressed */ },]',
      "app.js": 'pinMode(2, INPUT); require("gfa1602b").connect(require("./wiring.json")).print("" + digitalRead(2));',
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(path(name), text);
    const flags = ["--wiring", path("wiring.json"), "--input", path("input.json"), "--dump", path("dump.txt")];
    const { status, stderr } = lcm("sim", path("app.js"), "--runtime", "kaluma", ...flags);
    assert.equal(status, 0, stderr);
    assert.match(readFileSync(path("dump.txt"), "utf8"), /^31 20/);
  });
});
