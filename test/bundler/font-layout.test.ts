/** Which files the bundler lays out as fonts. test/extras/font-files.slow.ts draws from them. */
import assert from "node:assert/strict";
import { withAssetLaidOut } from "../../host/bundler/assets";
import { moduleSource } from "../../host/convert/module-source";

const FONT = {
  format: 1,
  height: 8,
  baseline: 7,
  codes: [65, 0x301],
  widths: [2, 1],
  marks: [0x301, -2],
  data: "AQID",
};
const SOURCE = moduleSource(FONT);

for (const runtime of ["kaluma", "espruino"] as const) {
  describe(`the layout of font files (${runtime})`, () => {
    const laidOut = (text, name = "font.js") => withAssetLaidOut({ name, text }, runtime).text;
    const expected = laidOut(SOURCE);

    it("gives a module with the file's fields", () => {
      const module = {};
      Function("module", "__flash", expected)(module, (text) => text);
      assert.ok(module.exports._layout);
      assert.deepEqual({ ...module.exports }, FONT);
    });

    it("is the same however the file was saved or formatted", () => {
      const saved = {
        "Windows line ends and a byte order mark": `\ufeff${SOURCE.replace(/\n/g, "\r\n")}`,
        "a licence and a directive": `/* Licence */\n"use strict";\n${SOURCE}`,
        "single quotes and a trailing comma": SOURCE.replace('"AQID"', "'AQID',"),
        minified: `module.exports=${JSON.stringify(FONT)}`,
      };
      for (const [name, text] of Object.entries(saved)) assert.equal(laidOut(text), expected, name);
      assert.equal(laidOut(`\ufeff${JSON.stringify(FONT)}`, "font.json"), expected);
      assert.equal(
        laidOut(SOURCE.replace("module.exports =", "export default")),
        expected.replace("module.exports =", "export default"),
      );
    });

    it("leaves alone a file that does more, and a font that the board is to refuse or search itself", () => {
      const changed = [
        { format: 3 },
        { format: 2 },
        { data: "AQ==" },
        { widths: [2] },
        { widths: [2, -1] },
        { codes: [0x301, 65] },
        { marks: [66, 0] },
      ].map((changes) => moduleSource({ ...FONT, ...changes }));
      for (const text of [
        ...changed,
        `${SOURCE}module.exports.height++;`,
        SOURCE.replace("8", "4 + 4"),
        SOURCE.slice(0, -4),
      ])
        assert.equal(laidOut(text), text);
    });
  });
}
