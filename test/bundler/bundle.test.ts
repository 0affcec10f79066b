import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { bundleFile, bundleSource } from "../../host/bundler";
import { checkDialect } from "../../host/bundler/dialect";
import { runtimes } from "../../boards";
import { lcm, project } from "./project";
import { DIFFERENCES, resultInNode, SAMPLES } from "./samples";

const bundleProject = (files, runtime) => bundleFile(join(project(files), Object.keys(files)[0]), runtime);
const resultOf = ({ code }, globals?) => JSON.parse(resultInNode(code, globals));
const fromBytes = (text) => Buffer.from(text, "latin1").toString();
const refusal = (message) => ({ name: "InputError", message });

for (const runtime of runtimes) {
  describe(`bundling for ${runtime}`, () => {
    for (const { name, code, hopeless } of SAMPLES) {
      if (hopeless.includes(runtime)) {
        it(`refuses ${name}, with the file and line`, () => {
          assert.throws(() => bundleSource(`\n\n${code}`, runtime, "app.js"), refusal(/^app\.js:3: \S/));
        });
      } else {
        it(`keeps the meaning of ${name}`, () => {
          const bundle = bundleSource(code, runtime);
          assert.deepEqual(checkDialect(bundle.code, runtime), []);
          assert.equal(resultInNode(bundle.code), resultInNode(code));
        });
      }
    }

    for (const [name, code] of Object.entries(DIFFERENCES)) {
      it(`keeps the meaning of ${name}`, () =>
        assert.equal(resultInNode(bundleSource(code, runtime).code), resultInNode(code)));
    }

    it("runs each local file once, when it is first required, in a scope of its own", () => {
      const bundle = bundleProject(
        {
          "app.js":
            'var log = ["app"], own = 1; var result = [require("./lib/a") === require("./lib/a.js"), log, own, require("./wiring").pins];',
          "lib/a.js": 'var own = 2; exports.early = "a"; require("../b"); log.push("a");',
          "b/index.js": 'log.push("b sees " + require("../lib/a").early); // no line end',
          "wiring.json": '\ufeff{\r\n"pins": { "/CS": 17 } }',
        },
        runtime,
      );
      assert.deepEqual(resultOf(bundle), [true, ["app", "b sees a", "a"], 1, { "/CS": 17 }]);
    });

    it("takes TypeScript and ES modules, and leaves the entry's names global", () => {
      const { code } = bundleProject(
        {
          "app.ts": `import step, { count, type Size } from "./counter.js";
            import * as all from "./counter";
            import image, { width } from "./image";
            enum Mode { Off, On }
            class Box { constructor(readonly size: Size) {} }
            export function onInit(): unknown { step(); return [count, all.count, image.width, width, Mode.On, new Box(3).size]; }`,
          "counter.ts":
            "export type Size = number; export let count: number = 0; export default function (): void { count++; }",
          "image.js": "module.exports = { width: 8 };",
        },
        runtime,
      );
      assert.deepEqual(checkDialect(code, runtime), []);
      assert.deepEqual(resultOf({ code: `${code}var result = this.onInit();` }), [1, 1, 8, 8, 1, 3]);
    });

    it("finds installed packages and the modules folder", () => {
      const files = {
        "app.js": 'var result = require("sensor") + require("units");',
        "node_modules/sensor/package.json": '{ "main": "main.js" }',
        "node_modules/sensor/main.js": "module.exports = 20;",
        "modules/units.js": 'module.exports = "C";',
      };
      assert.equal(resultOf(bundleProject(files, runtime)), "20C");
    });

    it("leaves built-in modules, optional ones and look-alikes to the board", () => {
      const source = `var result = [require("fs"), "require('./a')", (function (require) { return require("./b"); })(String)];
        try { result.push(require("absent")); } catch (e) {} // require("./c")`;
      assert.deepEqual(resultOf(bundleSource(source, runtime), { require: (name) => `board ${name}` }), [
        "board fs",
        "require('./a')",
        "./b",
        "board absent",
      ]);
    });

    it("maps each line back, through lowering and hoisting", () => {
      const files = {
        "app.js":
          '/* a\n b */ require(\n"./lib");\nlate(...[1]);\nfunction late() {\n  mark("app.js", 6);\n}\nmark("app.js", 8);',
        "lib.ts": 'interface A {\n  a: 1;\n}\nexport const { a } = { a: 1 };\nmark("lib.ts", 5);',
      };
      const { code, locate } = bundleProject(files, runtime);
      const marks = code.split("\n").flatMap((text, index) => {
        const [, file, line] = /mark\("(.*?)", (\d+)/.exec(text) ?? [];
        return file
          ? [
              [
                `${file}:${line}`,
                `${locate(index + 1)
                  .file.split(/[/\\]/)
                  .at(-1)}:${locate(index + 1).line}`,
              ],
            ]
          : [];
      });
      assert.equal(marks.length, 3);
      for (const [written, found] of marks) assert.equal(found, written);
      assert.equal(locate(1), undefined);
    });

    it("names the file and line of what is wrong", () => {
      const fails = (files, message) => assert.throws(() => bundleProject(files, runtime), refusal(message));
      fails({ "app.js": '\nrequire("./gone");' }, /app\.js:2: cannot find "\.\/gone": no such file$/);
      fails({ "app.js": 'require("./a");', "a.js": "\n\nvar = 1;" }, /a\.js:3: Unexpected token$/);
      fails({ "app.ts": "\nlet a: = 1;" }, /app\.ts:2: Unexpected token$/);
      fails({ "app.js": 'require("./a.json");', "a.json": '{ "a": ' }, /a\.json: not valid JSON: line 1/);
      fails({ "app.js": 'require("gfg19265b");' }, /app\.js:1: cannot find "gfg19265b": the modules are .*gfg192065b/);
      fails({ "app.js": 'require("./a");', "a.js": 'require("./app");' }, /a\.js:1: .*app\.js is the program itself/);
      fails({ "app.js": "" }, /app\.js: the file is empty/);
    });

    it("warns of what can only fail on the board", () => {
      assert.deepEqual(
        bundleSource("\nObject.hasOwn({}, 1);\nrequire(name);", runtime).warnings.map((text) =>
          text.replace(/: \w+ lacks/, ": lacks"),
        ),
        ["program.js:3: only a require with a literal name is bundled", "program.js:2: lacks Object.hasOwn"],
      );
    });
  });
}

describe("text in a bundle for Espruino", () => {
  const TEXT = "21.5 °C, Zażółć, Привет, €, 😀";

  it("becomes UTF-8 bytes wherever it stands", () => {
    const bundle = bundleProject(
      {
        "app.ts": `import data from "./data.json"; // ${TEXT}
          enum Label { Text = "${TEXT}" }
          const [empty] = [""];
          var result = [Label.Text, \`${TEXT}\${empty}\`, data.text, Object.keys({ "${TEXT}": 1 })[0], "${TEXT}x".replace(/€, 😀x/, "€, 😀")];`,
        "data.json": JSON.stringify({ text: TEXT }),
      },
      "espruino",
    );
    assert.match(bundle.code, /^[\n -~]*$/);
    assert.deepEqual(resultOf(bundle).map(fromBytes), Array(5).fill(TEXT));
  });

  it("treats \\u escapes as text and \\x escapes as bytes", () => {
    const source = 'var result = ["\\u20ac\\u{1f600}\\ud83d\\ude00\\u0022", "\\xb0\\xff", "\\\\u20ac", "a\\\nb"];';
    assert.deepEqual(resultOf(bundleSource(source, "espruino")), [
      '\xe2\x82\xac\xf0\x9f\x98\x80\xf0\x9f\x98\x80"',
      "\xb0\xff",
      "\\u20ac",
      "ab",
    ]);
  });

  it("leaves nothing that the console would act on", () => {
    const { code } = bundleSource('var\u00a0result =\t"a\t\x03b";', "espruino");
    assert.equal(code, 'var result = "a\\x09\\x03b";\n');
  });

  it("survives for any string", () => {
    const property = fc.property(fc.string({ unit: "binary" }), (text) => {
      assert.equal(fromBytes(resultOf(bundleSource(`var result = ${JSON.stringify(text)};`, "espruino"))), text);
    });
    fc.assert(property, { seed: 4, numRuns: 200 });
  });
});

describe("a module that is not installed", () => {
  it("is an error on Kaluma, and may be in Storage on Espruino", () => {
    assert.throws(() => bundleSource('require("DHT22")', "kaluma"), refusal(/^program\.js:1: cannot find "DHT22"/));
    assert.match(
      bundleSource('require("DHT22")', "espruino").warnings[0],
      /^program\.js:1: cannot find "DHT22".*Storage/,
    );
  });
});

describe("lcm bundle", () => {
  it("writes one file", async () => {
    const folder = project({ "app.js": 'var result = require("./a");', "a.js": "module.exports = 7;" });
    assert.equal((await lcm(folder, "bundle", "app.js", "--runtime", "espruino", "-o", "out.js")).status, 0);
    assert.equal(resultInNode(readFileSync(join(folder, "out.js"), "utf8")), "7");
  });

  it("fails in one line with status 2, and writes nothing", async () => {
    const folder = project({ "app.js": "var a = ;" });
    const { status, stderr } = await lcm(folder, "bundle", "app.js", "--runtime", "kaluma", "-o", "out.js");
    assert.deepEqual(
      [status, stderr, existsSync(join(folder, "out.js"))],
      [2, "lcm: app.js:1: Unexpected token\n", false],
    );
  });

  it("does not overwrite a file of the program", async () => {
    const folder = project({ "app.js": 'require("./a");', "a.js": "// mine" });
    const { status } = await lcm(folder, "bundle", "app.js", "--runtime", "kaluma", "-o", "./a.js");
    assert.deepEqual([status, readFileSync(join(folder, "a.js"), "utf8")], [2, "// mine"]);
  });
});
