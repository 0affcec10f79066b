/** A bundle that is given to the bundler again. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { runtimes } from "../../boards";
import { bundleFile, bundleSource } from "../../host/bundler";
import { describeTargets } from "../support/targets";
import { project } from "./project";

const PROGRAM = 'var lcd = require("gfa1602b").connect();\nlcd.print((21.46).toFixed(1));';
const refusal = (message) => ({ name: "InputError", message });

for (const runtime of runtimes) {
  describe(`a finished bundle for ${runtime}`, () => {
    const finished = (source = PROGRAM) => bundleSource(source, runtime).code;

    it("passes through unchanged, and still names its display", () => {
      const { code, modules, warnings } = bundleSource(finished(), runtime);
      assert.deepEqual([code, modules, warnings], [finished(), ["gfa1602b"], []]);
    });

    it("passes through with a polyfill and no display, and with neither", () => {
      for (const source of ["print((0.5).toFixed());", "var print = 1, sum = 1 + +print;"])
        assert.equal(finished(finished(source)), finished(source));
    });

    it("is the same after an editor has saved it with a byte order mark and CRLF", () =>
      assert.equal(finished(`\ufeff${finished().replaceAll("\n", "\r\n")}`), finished()));

    it("is refused for the other runtime", () => {
      const other = runtimes.find((each) => each !== runtime);
      assert.throws(() => bundleSource(finished(), other), refusal(new RegExp(`it is a bundle for ${runtime}`, "i")));
    });

    it("is refused as a file of another program", () => {
      const folder = project({ "app.js": '\nrequire("./out");', "out.js": finished() });
      assert.throws(() => bundleFile(join(folder, "app.js"), runtime), refusal(/app\.js:2: .*is a finished bundle/));
    });

    it("names the line of a mistake or a require that was added to it", () => {
      const line = finished().split("\n").length;
      assert.throws(() => finished(`${finished()}var = 1;`), refusal(`program.js:${line}: Unexpected token`));
      assert.deepEqual(bundleSource(`${finished()}require("lcm-text");`, runtime).warnings, [
        `program.js:${line}: a finished bundle gets no more modules; bundle its source`,
      ]);
    });
  });
}

describeTargets("a program that was bundled twice", ({ runtime, simulate }) => {
  it("shows its number", () => assert.match(simulate(bundleSource(PROGRAM, runtime).code).dump(), /^32 31 2e 35 20/));
});
