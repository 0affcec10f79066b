/** The shipped types, as a user's compiler and editor see them. */
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runtimes } from "../../boards";
import { lcm, project, ROOT } from "../bundler/project";
import { editor } from "../support/editor";
import { describeTargets, fakes, firmwares } from "../support/targets";

const ONE_DOT_FONT =
  `STARTFONT 2.1,FONT dot,SIZE 1 75 75,FONTBOUNDINGBOX 1 1 0 0,CHARS 1,STARTCHAR A,ENCODING 65,SWIDTH 500 0,DWIDTH 1 0,BBX 1 1 0 0,BITMAP,80,ENDCHAR,ENDFONT,`.replaceAll(
    ",",
    "\n",
  );
const BARE = `const lcd = require("gfg192065b").connect().use(require("lcm-fonts"));
  lcd.setFont(require("lcm-font-small"));
  // @ts-expect-error: graphic glass has no cursor
  lcd.setCursor(0, 0);
  // @ts-expect-error: character glass has no pixels
  require("hd44780-20x2").connect().setPixel(0, 0);
  require("./anything-else");`;
const USES = {
  kaluma: `pinMode(2, INPUT_PULLUP);
    setWatch(() => storage.setItem("at", String(millis())), 2, FALLING, 20);
    require("fs").writeFile("copy", new TextEncoder().encode(new TextDecoder().decode(require("fs").readFile("at"))));
    const { I2C } = require("i2c");
    new I2C(0, { sda: 4, scl: 5 }).memRead(2, 0x48, 0)[0].toFixed();
    // @ts-expect-error: that is Espruino's
    pinMode(2, "input");`,
  espruino: `pinMode(D2, "input_pullup");
    setWatch((event) => require("Storage").writeJSON("at", event.time), D2, { repeat: true, edge: "falling" });
    I2C1.writeTo(0x48, 1, [2, 3], "ab");
    // @ts-expect-error: that is Kaluma's
    millis();`,
};

describe("the shipped types", () => {
  for (const runtime of runtimes) {
    it(`know ${runtime}'s globals and the bare names, in TypeScript and JavaScript`, () => {
      const files = {
        "anything-else.js": "exports.a = 1;",
        "required.ts": `${BARE}\n${USES[runtime]}\nexport {};`,
        "plain.js": `${BARE}\n${USES[runtime]}`,
        "imported.ts": `import { connect, type GraphicDisplay } from "gfg128128da";
          import * as shapes from "lcm-shapes";
          import * as sized from "pcf8574-40x2";
          sized.connect().print(1);
          import font from "lcm-font-large";
          const lcd: GraphicDisplay = connect();
          lcd.use(shapes).drawCircle(1, 2, font.height);`,
      };
      assert.deepEqual(editor(files, { types: [`gifar-lcm/globals/${runtime}`] }).errors(), []);
    });
  }

  it("know the bare names beside Node's types", () => {
    const options = { types: ["node", "gifar-lcm/globals/names"], skipLibCheck: true };
    assert.deepEqual(
      editor({ "app.ts": 'import { connect } from "gfc1602g"; connect().print(process.pid);' }, options).errors(),
      [],
    );
  });

  it("pass programs with their own globals and with options of any text or number", () => {
    const program = `import { connect, type GraphicOptions, type PinValue } from "gifar-lcm/gfg128128da";
      declare global { function millis(): string; }
      declare const text: string, count: number, pins: Record<string, PinValue>, options: GraphicOptions;
      connect({ bus: text, board: text, module: text, rotation: count, pins });
      connect({ pins: { 3: 17, "/rst": "VDD", [text]: count } });
      connect(options, (lcd) => lcd.flush());
      const open: (options?: GraphicOptions) => unknown = connect;`;
    assert.deepEqual(editor({ "app.ts": program }, { types: [] }).errors(), []);
  });

  it("come with a converted image or font, which keeps a declaration of the user's", async () => {
    const mine = "export = 1;";
    const folder = project({ "tsconfig.json": "{}", "dot.pbm": "P1 1 1 1", "dot.bdf": ONE_DOT_FONT, "own.d.ts": mine });
    for (const output of ["logo.js", "icon.ts", "own.js"])
      await lcm(folder, "image", "dot.pbm", "--module", "gfg192065b", "-o", output);
    await lcm(folder, "font", "dot.bdf", "-o", "face.js");
    const read = (name) => readFileSync(join(folder, name), "utf8");
    const files = Object.fromEntries(["logo.d.ts", "icon.ts", "face.d.ts"].map((name) => [name, read(name)]));
    files["app.ts"] = `import logo from "./logo"; import icon from "./icon"; import face from "./face";
      const lcd = require("gfg192065b").connect().use(require("lcm-fonts"));
      lcd.blit(logo, logo.width, 0); lcd.blit(icon, 0, 0); lcd.setFont(face); lcd.drawText(2, 0, "A"); lcd.flush();
      // @ts-expect-error: a font is no image
      export const never = () => lcd.blit(face, 0, 0);`;
    assert.deepEqual(
      editor(files, { types: ["gifar-lcm/globals/kaluma"], allowJs: false, checkJs: false }).errors(),
      [],
    );
    assert.equal(read("own.d.ts"), mine);
    writeFileSync(join(folder, "app.ts"), files["app.ts"]);
    const sim = fakes[0].create().loadFile(join(folder, "app.ts"));
    sim.run();
    sim.assertGlass("###");
  });

  it("suggest the values of a module's options", () => {
    const program = `import { connect } from "gifar-lcm/gfg128128da";
      connect({ bus: "" }); connect({ board: "" }); connect({ rotation:  });
      import * as spi from "gifar-lcm/gfg192065b";
      spi.connect({ pins: {  } });`;
    const { suggestionsAfter } = editor({ "app.ts": program }, { types: [] });
    assert.deepEqual(suggestionsAfter("app.ts", 'bus: "').sort(), ["6800", "8080", "spi3", "spi4"]);
    assert.ok(suggestionsAfter("app.ts", 'board: "').includes("pico-w"));
    assert.ok(suggestionsAfter("app.ts", "rotation: ").includes("270"));
    assert.deepEqual(suggestionsAfter("app.ts", "pins: { ").sort(), ['"/RST"', "CD", "CS0", "SCK", "SDA"]);
  });
});

describeTargets(
  "the declared globals",
  (target) =>
    it("exist, and the constants have their values", () => {
      const text = ["common", target.runtime]
        .map((name) => readFileSync(join(ROOT, `types/${name}.d.ts`), "utf8"))
        .join("");
      const declared = [...text.matchAll(/^declare (?:function|const|class) (\w+)(?:: (\d+);)?/gm)];
      // Those of a module's own scope, and a pin of another board.
      const checked = declared.filter(([, name]) => !["module", "exports", "A0"].includes(name));
      const tests = checked.map(([, name, value]) =>
        value ? `${name} === ${value}` : `typeof ${name} !== "undefined"`,
      );
      const results = target.simulate("").evaluate(`[${tests}]`);
      assert.ok(tests.length > 30);
      assert.deepEqual(
        tests.filter((_, index) => !results[index]),
        [],
      );
    }),
  firmwares,
);
