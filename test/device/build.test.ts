import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { rollup } from "rollup";
import ts from "typescript";
import { runtimes } from "../../boards";
import { catalogue } from "../../modules/catalogue";
import { minified } from "../../tools/build/minify";

const DIST = join(__dirname, "../../dist");
const BUILT_IN = { kaluma: ["spi", "i2c", "rp2", "graphics"], espruino: [] };

describe("the bundles", () => {
  for (const runtime of runtimes) {
    for (const { name } of catalogue) {
      it(`${runtime}/${name}.js is self-contained`, () => {
        const bundle = readFileSync(join(DIST, runtime, `${name}.js`));
        const required = [...bundle.toString().matchAll(/require\("(.*?)"\)/g)].map(([, request]) => request);
        assert.deepEqual(
          required.filter((request) => !BUILT_IN[runtime].includes(request)),
          [],
        );
      });
    }
  }
});

describe("the build", () => {
  async function build(runtime, code) {
    const bundle = await rollup({
      input: "sample.js",
      plugins: [{ name: "sample", resolveId: (id) => id, load: () => code }, minified(runtime)],
    });
    return (await bundle.generate({ format: "cjs" })).output[0].code;
  }

  for (const [lack, code] of Object.entries({
    destructuring: "export const first = ([head]) => head;",
    spread: "export const most = (list) => Math.max(...list);",
    "default parameters": "export const usual = (level = 1) => level;",
    "Math.imul": "export const product = (a, b) => Math.imul(a, b);",
    Map: "export const table = new Map();",
  })) {
    it(`refuses ${lack} for Espruino, and accepts it for Kaluma`, async () => {
      await assert.rejects(build("espruino", code), /sample\.js: /);
      assert.match(await build("kaluma", code), /exports\./);
    });
  }

  it("refuses a class field for Kaluma", () =>
    assert.rejects(build("kaluma", "export class Box { #size = 1; }"), /sample\.js: /));
});

describe("the type declarations", () => {
  // An expected error that does not come is itself an error.
  const PROGRAM = `
    ${catalogue.map(({ name, glass }, index) => `import * as m${index} from "${name}"; m${index}.connect().${glass.kind === "graphic" ? "width" : "cols"}.toFixed();`).join("\n")}
    import { connect, type Image } from "gfg128128da";
    import * as characters from "gfa1602b";
    import shapes = require("lcm-shapes");

    const lcd = connect({ bus: "8080", rotation: 90, pins: { CS: 17, RESET: "GP21" } }, (ready) => ready.flush(true));
    const image: Image = lcd.createImage(1, 1, new Uint8Array(1));
    lcd.blit(image, 0, lcd.getPixel(0, 0), "xor");
    lcd.use(shapes).drawCircle(9, 9, 5);
    characters.connect((text) => text.show(["a", 1])).print(21.5);
    // @ts-expect-error
    lcd.blit(image, 0, 0, "and");
    // @ts-expect-error
    lcd.print("a");
    // @ts-expect-error
    lcd.drawCircle(9, 9, 5);
    // @ts-expect-error
    characters.connect({ rotation: 90 });
    // @ts-expect-error
    characters.connect().use(shapes);
  `;

  it("accept a right program and refuse wrong calls", () => {
    const folder = mkdtempSync(join(tmpdir(), "lcm-types-"));
    try {
      const path = join(folder, "program.ts");
      writeFileSync(path, PROGRAM);
      const options = {
        strict: true,
        noEmit: true,
        module: ts.ModuleKind.Preserve,
        lib: ["lib.es5.d.ts"],
        types: [],
        paths: { "*": [join(DIST, "types/*.d.ts")] },
      };
      // A program takes the globals of one runtime only.
      const everyFile = ts.sys.readDirectory(join(DIST, "types"), undefined, ["**/globals"]);
      const problems = ts.getPreEmitDiagnostics(ts.createProgram([path, ...everyFile], options));
      assert.equal(ts.formatDiagnostics(problems, ts.createCompilerHost(options)), "");
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});
