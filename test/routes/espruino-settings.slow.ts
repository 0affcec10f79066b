/** Our files and bundles under each setting of the Espruino Web IDE that changes code without a network. */
import assert from "node:assert/strict";
import { join } from "node:path";
import { parse, tokenizer } from "acorn";
import MagicString from "magic-string";
import { bundleSource } from "../../host/bundler";
import { builtNames, standaloneFile } from "../../host/bundler/built";
import { checkDialect } from "../../host/bundler/dialect";
import { ROOT } from "../bundler/project";
import { fakes, firmwares } from "../support/targets";
import { downloadOf, sampleOf } from "./examples";
import { describeWithPlugins, prepare, TO_FLASH, type } from "./ide";
import { assertShown, drawing, program } from "./programs";

const [fake, firmware] = [fakes[1], firmwares[1]];
const MODULE = "gfg192065b";
const SAMPLE = sampleOf("thermometer.js", "clock/main.js");
const RUN_MS = 800;

const MINIFIED = { MINIFICATION_LEVEL: "ESPRIMA" };
const TOKENISED = { PRETOKENISE: 1 };
/** The plugins do their work, but write no commands for Storage around it. */
const AS_A_SCRIPT = { SAVE_ON_SEND: -1 };
/** The plugin tokenises strings from 2v21 on, and numbers from 2v26 on. It cannot decode a negative number again. */
const WORDS_ONLY = "2v19";
const WORDS_AND_STRINGS = "2v25";

const SETTINGS = {
  "the defaults": {},
  "no line numbers": { STORE_LINE_NUMBERS: false },
  Flash: TO_FLASH,
  "Flash, even after reset()": { SAVE_ON_SEND: 2 },
  "a file in Storage": { SAVE_ON_SEND: 3 },
  Pretokenise: { ...TO_FLASH, ...TOKENISED },
  "Pretokenise, always": { ...TO_FLASH, PRETOKENISE: 2 },
  "the minifier": { ...TO_FLASH, ...MINIFIED },
  "the minifier without Mangle": { ...TO_FLASH, ...MINIFIED, MINIFICATION_Mangle: false },
  "the minifier and Pretokenise": { ...TO_FLASH, ...MINIFIED, ...TOKENISED },
  "Unicode transforms": { ...TO_FLASH, UNICODE: true },
};
const MODULE_SETTINGS = {
  Pretokenise: SETTINGS.Pretokenise,
  "the minifier and Pretokenise": SETTINGS["the minifier and Pretokenise"],
  "Unicode transforms": SETTINGS["Unicode transforms"],
  "the minifier, to RAM": MINIFIED,
  "modules as strings": { ...TO_FLASH, MODULE_AS_FUNCTION: false },
  "modules as strings, and Pretokenise": { ...TO_FLASH, ...TOKENISED, MODULE_AS_FUNCTION: false },
};

/** It has what the settings are known to damage: signs side by side, text outside Latin-1, and long data. */
const TRICKY = `var lcd = require("${MODULE}").connect();
  lcd.use(require("lcm-fonts"));
  lcd.use(require("lcm-unicode"));
  lcd.drawText(0, 0, "5 € or 21 °C");
  lcd.setFont(require("./weather/digits"));
  lcd.drawText(0, 12, (-21.46).toFixed(1));
  lcd.flush();
  var one = 1, sum;
  function add(list) { sum = 0; for (var each of list) sum += each; return sum; }
  var result = [add([1, 2]), 2 + +one, 2 - -one, 2 + (+one), 2 - (-one), one - -2, "€"];`;
const TRICKY_RESULT = [3, 3, 3, 3, 3, 3];
const LONG = "0123456789".repeat(7000);
const WITH_LONG_TEXT = `var text = "${LONG}", result = [text.length, text.substr(-12)];`;

const bundled = (source) => bundleSource(source, "espruino", join(ROOT, "examples/app.js"));
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
const treeOf = (code) =>
  JSON.stringify(parse(code, { ecmaVersion: "latest" }), (key, value) =>
    /^(start|end)$/.test(key) ? undefined : value,
  );

/** The minifier writes `for (var item of first(), list)`. The firmware takes that, but the fake's parser needs parentheses. */
function withStandardLoops(code) {
  const text = new MagicString(code);
  const isLoop = [];
  for (const { type, start, end } of tokenizer(code, { ecmaVersion: "latest" })) {
    if (type.label === "(") isLoop.push(false);
    else if (type.label === ")" && isLoop.pop()) text.appendLeft(start, ")");
    else if (code.slice(start - 1, end) === " of") {
      isLoop[isLoop.length - 1] = true;
      text.appendLeft(end, "(");
    }
  }
  return text.toString();
}

function glassOf(target, module, start) {
  const simulation = target.create({ module });
  start(simulation);
  simulation.run(RUN_MS);
  assert.ifError(simulation.error);
  return simulation.dump();
}

describeWithPlugins("the settings of the Espruino Web IDE", () => {
  describe("Pretokenise", () => {
    it("keeps the meaning of every built file, and of a bundle of them all", async () => {
      const files = Object.fromEntries(builtNames().map((name) => [name, standaloneFile(name, "espruino")]));
      files.bundle = bundled(
        TRICKY +
          builtNames()
            .map((name) => `require("${name}");`)
            .join(""),
      ).code;
      const config = { ...AS_A_SCRIPT, ...TOKENISED };
      const sent = await prepare(() => mapValues(files, (code) => ({ code, config, version: WORDS_ONLY })));
      for (const [name, code] of Object.entries(files)) assert.ok(treeOf(sent[name].script) === treeOf(code), name);
    });

    it("keeps a text that is too long for one token", async () => {
      const job = {
        code: bundled(WITH_LONG_TEXT).code,
        config: { ...AS_A_SCRIPT, ...TOKENISED },
        version: WORDS_AND_STRINGS,
      };
      const { script } = (await prepare(() => ({ job }))).job;
      assert.deepEqual(fake.create().loadProgram({ code: script }).evaluate("result"), [LONG.length, LONG.slice(-12)]);
    });
  });

  for (const [title, config] of Object.entries({ "the minifier": MINIFIED, Pretokenise: TOKENISED })) {
    describe(`a bundle after ${title}`, () => {
      let bundles;
      let sent;
      before(async () => {
        bundles = Object.fromEntries(SAMPLE.map((example) => [example.name, downloadOf(example, "espruino")]));
        bundles.tricky = bundled(TRICKY);
        const jobFor = ({ code }) => ({ code, config: { ...AS_A_SCRIPT, ...config }, version: WORDS_AND_STRINGS });
        sent = await prepare(() => mapValues(bundles, jobFor));
      });

      for (const name of [...SAMPLE.map((example) => example.name), "tricky"]) {
        it(`shows the same for ${name}`, () => {
          const { notices } = sent[name];
          const script = withStandardLoops(sent[name].script);
          const glassFor = (code) => glassOf(fake, bundles[name].modules[0], (board) => board.loadProgram({ code }));
          assert.deepEqual(
            [notices, checkDialect(script, "espruino")],
            [[], checkDialect(bundles[name].code, "espruino")],
          );
          assert.equal(glassFor(script), glassFor(bundles[name].code));
        });
      }
    });
  }

  firmware.describe("a bundle that is typed into the board", () => {
    let sent;
    let expected;
    before(async () => {
      const { code } = bundled(TRICKY);
      expected = glassOf(fake, MODULE, (board) => board.loadProgram({ code }));
      const long = { code: bundled(WITH_LONG_TEXT).code, config: SETTINGS.Pretokenise };
      sent = await prepare(() => ({ ...mapValues(SETTINGS, (config) => ({ code, config })), long }));
    });

    for (const title of Object.keys(SETTINGS)) {
      it(`works with ${title}`, () => {
        const board = firmware.create({ module: MODULE });
        type(board, sent[title].typed);
        assert.deepEqual([sent[title].notices, board.error], [[], undefined]);
        assert.deepEqual(board.evaluate('result.slice(0, -1).concat(result.pop() == "\\xe2\\x82\\xac")'), [
          ...TRICKY_RESULT,
          true,
        ]);
        assert.equal(board.dump(), expected);
      });
    }

    it("keeps a text that is too long for one token", () => {
      const board = firmware.create();
      type(board, sent.long.typed);
      assert.deepEqual(board.evaluate("result"), [LONG.length, LONG.slice(-12)]);
    });
  });

  firmware.describe("a module from lcm serve that is typed into the board", () => {
    let sent;
    before(async () => {
      const codeFor = (url) =>
        `${program(MODULE, `${url}${MODULE}.min.js`)}lcd.use(require("${url}lcm-shapes.min.js"));${drawing(MODULE)}`;
      sent = await prepare((url) => mapValues(MODULE_SETTINGS, (config) => ({ code: codeFor(url), config })));
    });

    for (const title of Object.keys(MODULE_SETTINGS)) {
      it(`works with ${title}`, () => {
        const board = firmware.create({ module: MODULE });
        type(board, sent[title].typed);
        assert.deepEqual(sent[title].notices, []);
        assertShown(board, MODULE);
      });
    }
  });
});
