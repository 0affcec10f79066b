/** What the commands write, through the built bundles to the simulated glass. */
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runtimes } from "../../boards";
import { fontFromBdf } from "../../host/convert/font/bdf";
import { convertPicture } from "../../host/convert/image";
import { encodeImage } from "../../host/convert/image/encode";
import { moduleSource } from "../../host/convert/module-source";
import { wiringJson } from "../../host/convert/wiring/text";
import { busNames, findModule, giFarModules } from "../../modules/catalogue";
import { Simulation } from "../../host/sim";
import { defaultWiring } from "../../host/common/wiring";
import { netpbm } from "./picture-files";
import { bdfFont, bdfGlyph, scratchFolder } from "./support";

const docs = readFileSync(join(__dirname, "../../docs/converters.md"), "utf8");
const [imageSample, animationSample, fontSample] = [...docs.matchAll(/```js\r?\n([^]*?)```/g)].map(([, code]) => code);

for (const runtime of runtimes) {
  describe(`converted files on ${runtime}`, () => {
    const path = scratchFolder();

    function run(program, files, options) {
      for (const [name, content] of Object.entries({ ...files, "app.js": program })) writeFileSync(path(name), content);
      const simulation = new Simulation({ runtime, ...options }).loadFile(path("app.js"));
      simulation.run();
      assert.deepEqual([simulation.error, simulation.violations], [undefined, []]);
      return simulation.dump().split("\n");
    }

    const shades = ["3210", "0000", "3000", "0000", "0000", "0000", "0000", "0003", "0123"];
    const picture = netpbm(
      2,
      shades.map((row) => [...row].map((level) => [3 - level])),
      3,
    );
    const levels = { gfg128128da: "0123", gfg192065b: "0011", gfe122032i: "1100" };
    for (const [name, levelOf] of Object.entries(levels)) {
      it(`shows a picture on ${name} with the docs' program`, async () => {
        const image = encodeImage(await convertPicture(picture, findModule(name), { dither: "none" }));
        const rows = run(imageSample.replace("gfg192065b", name), { "logo.js": moduleSource(image) });
        assert.deepEqual(
          rows.slice(0, 9).map((row) => row.slice(0, 4)),
          shades.map((row) => row.replace(/./g, (shade) => levelOf[shade])),
        );
      });
    }

    it("plays an animation with the docs' program", () => {
      const dot = (x) => ({ width: 3, height: 1, levels: 2, pixels: Uint8Array.from([0, 1, 2], (at) => +(at === x)) });
      writeFileSync(
        path("spinner.js"),
        moduleSource({ frames: [0, 1, 2].map(dot).map(encodeImage), delays: [400, 800, 400] }),
      );
      writeFileSync(path("app.js"), animationSample);
      const simulation = new Simulation({ runtime }).loadFile(path("app.js"));
      const shown = [300, 400, 400, 400, 400].map((ms) => (simulation.run(ms), simulation.dump().slice(0, 3)));
      assert.deepEqual(shown, ["100", "010", "010", "001", "100"]);
    });

    it("draws a font with the docs' program", async () => {
      const glyphs = [..."21.5 °C"].map((char, index) =>
        bdfGlyph(char.codePointAt(0), 2, `1 1 0 ${index + 2}`, ["80"]),
      );
      const font = await fontFromBdf(bdfFont(glyphs, ["FONT_ASCENT 9", "FONT_DESCENT 0"]));
      const rows = run(fontSample, { "digits.js": moduleSource(font) });
      assert.deepEqual(
        rows.slice(0, 9).map((row) => row.indexOf("1")),
        [12, 10, 8, 6, 4, 2, 0, -1, -1],
      );
    });

    for (const module of giFarModules) {
      it(`connects ${module.name} with the JSON of \`lcm wiring\` as its options`, () => {
        for (const bus of busNames(module)) {
          const json = wiringJson(defaultWiring(module, undefined, bus));
          const draw = module.glass.kind === "graphic" ? "lcd.setPixel(1, 0); lcd.flush();" : 'lcd.print("A");';
          const [first] = run(
            `var lcd = require("${module.name}").connect(${json}); ${draw}`,
            {},
            { wiring: JSON.parse(json) },
          );
          assert.match(first, module.glass.kind === "graphic" ? /^0[13]0+$/ : /^41 20/, bus);
        }
      });
    }
  });
}
