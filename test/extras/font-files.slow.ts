/** Font files, which the bundler leaves in flash, and glyphs with no advance, against the plain model. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describeTargets } from "../support/targets";
import { connect, corner } from "./desk";
import { lineOf, randomFont, seeded, Sheet } from "./typesetting-model";

const MONO = { level: 1, darkest: 1 };
const range = (first, count, step = 1) =>
  Array.from({ length: count }, (_, index) => String.fromCodePoint(first + index * step));

/** The program has the files' fonts as `fonts`. With `asLiterals` it has them in its own text. */
function open(target, module, files, { extras = ["fonts"], asLiterals = false, ...more } = {}) {
  const sources = files.map((file, index) => (asLiterals ? file.module : `require("./font${index}")`));
  const stubs = Object.fromEntries(files.map((file, index) => [`./font${index}`, `module.exports = ${file.module};`]));
  return connect(target, module, extras, { first: `var fonts = [${sources}]`, ...(!asLiterals && { stubs }), ...more });
}

function heapUsed(target, { sim, value }) {
  if (target.runtime === "espruino") return value("process.memory().usage * process.memory().blocksize");
  sim.console.write(Buffer.from(".gc\r"));
  sim.wait(300);
  return value("process.memoryUsage().heapUsed");
}

describeTargets("font files", (target) => {
  it("draws from all over a font of 3,000 glyphs, which takes no more heap than one of 30", () => {
    const characters = [..."?A😀", ...range(0x4e00, 2997, 7)];
    const font = randomFont(seeded(1), characters, { height: 12, widest: 16 });
    const desk = open(target, "gfg192065b", [font]);
    const text = [..."A😀\u4e01", ...characters.filter((_, index) => index % 29 == 0), characters.at(-1)]
      .map((character, index) => (index % 22 == 21 ? `${character}\n` : character))
      .join("");
    const sheet = new Sheet(192, 65);
    sheet.write(lineOf([font]), -3, 1, text, MONO);
    const code = `lcd.setFont(fonts[0]); lcd.drawText(-3, 1, ${JSON.stringify(text)})`;
    assert.deepEqual(desk.draw(code), sheet.glass());
    if (!target.real) return;
    const small = open(target, "gfg192065b", [
      randomFont(seeded(1), characters.slice(0, 30), { height: 12, widest: 16 }),
    ]);
    small.draw(code);
    const more = heapUsed(target, desk) - heapUsed(target, small);
    assert.ok(more < 2000, `${more} bytes more`);
  });

  // The firmware is slow, so it gets a sample.
  for (const asLiterals of target.real ? [false] : [false, true]) {
    const form = asLiterals ? "literals" : "files";

    it(`draws marks over their neighbours in every turn, from ${form}`, () => {
      const random = seeded(2);
      const marks = { "\u0e34": -7, "\u0301": -3, ".": 1 };
      const fonts = [
        randomFont(random, "ท1a?\u0e34\u0301.", { height: 9, baseline: 6, widest: 8, marks }),
        randomFont(random, "b", { height: 12, baseline: 11, widest: 19 }),
      ];
      const { draw, value } = open(target, "gfg192065b", fonts, { asLiterals, extras: ["fonts", "regions"] });
      const texts = ["\u0e34ท\u0e34\u0301ทa\u0301", "1.1b\u0e34\n1."];
      for (let step = 0; step < 8; step++) {
        const list = step & 4 ? [0, 1] : [0];
        const line = lineOf(list.map((index) => fonts[index]));
        const style = { ...MONO, scale: 1 + (step % 3), turns: step % 4, background: step & 1 ? 0 : undefined };
        const sheet = new Sheet(192, 65, (x) => x & 1);
        const text = texts[(step >> 1) & 1];
        // The clip rectangle ends within a letter whose mark is in sight.
        sheet.clip = step == 4 ? [0, 0, 90 + 2 * line.widthOf("ท") - 1, 65] : [0, 0, 192, 65];
        sheet.write(line, 90, 30, text, style);
        const glass = draw(`lcd.setClip(); lcd.clear(); for (var x = 1; x < 192; x += 2) lcd.fillRect(x, 0, 1, 65);
          lcd.setClip(${sheet.clip}); lcd.setFont([${list.map((index) => `fonts[${index}]`)}], ${style.scale}, ${90 * style.turns});
          lcd.drawText(90, 30, ${JSON.stringify(text)}, 1, ${style.background})`);
        assert.deepEqual(glass, sheet.glass(), `step ${step}`);
        const [firstLine] = text.split("\n");
        assert.equal(value(`lcd.measureText("${firstLine}").width`), line.widthOf(firstLine) * style.scale);
      }
    });

    for (const rotation of target.real ? [90] : [0, 90]) {
      it(`draws anti-aliased text on each background in every turn, from ${form} at ${rotation}`, () => {
        const font = randomFont(seeded(3), "012é?", { height: 11, widest: 10, levels: 4 });
        const { draw } = open(target, "gfg128128da", [font], { asLiterals, options: { rotation } });
        const sheet = new Sheet(128, 128, () => 1);
        let code = "lcd.clear(1);";
        const pairs = Array.from({ length: 16 }, (_, pair) => [pair >> 2, pair & 3, 0]);
        const turned = [1, 2, 3].flatMap((turns) => [
          [3, 0, turns],
          [0, 3, turns],
        ]);
        [...pairs, ...turned].forEach(([level, background, turns], index) => {
          const [x, y] = turns ? [40 * turns - 10, 70 + 34 * (index & 1)] : [32 * background - 1, 12 * level + 1];
          sheet.write(lineOf([font]), x, y, "1é0x", { level, background, turns, darkest: 3 });
          code += `lcd.setFont(fonts[0], 1, ${90 * turns}); lcd.drawText(${x}, ${y}, "1é0x", ${level}, ${background});`;
        });
        assert.deepEqual(draw(code), sheet.glass(rotation));
      });
    }

    it(`draws the largest glyphs again and again, from ${form}`, () => {
      let count = 0;
      const font = randomFont((most) => (most > 4 ? most - 1 : ((count++ * 7) % 5) % most), "ABCD", {
        height: 200,
        widest: 200,
      });
      const sheet = new Sheet(192, 65);
      sheet.write(lineOf([font]), -150, -90, "DA", MONO);
      const glass = open(target, "gfg192065b", [font], { asLiterals }).draw(
        'lcd.setFont(fonts[0]); for (var n = 0; n < 4; n++) lcd.measureText("ABCD"); lcd.drawText(-150, -90, "DA")',
      );
      assert.deepEqual(glass, sheet.glass());
    });
  }

  it("draws a list of files of different sizes, in flash and in RAM", () => {
    const random = seeded(4);
    const fonts = [
      randomFont(random, "0123é", { height: 17, baseline: 16, widest: 7, levels: 4 }),
      randomFont(random, [..." ?ab中", ...range(0x410, 20)], { height: 9, widest: 18 }),
    ];
    for (const ram of target.runtime === "espruino" ? [false, true] : [undefined]) {
      const sheet = new Sheet(128, 128, () => 1);
      sheet.write(lineOf(fonts), 1, 2, "0a中é\nУ3 x", { level: 3, darkest: 3 });
      const { draw, run } = open(target, "gfg128128da", fonts, { ram });
      // The firmware takes many seconds to defragment.
      run(`lcd.setFont(fonts); if (global.E && ${!target.real}) E.defrag()`);
      assert.deepEqual(draw('lcd.clear(1); lcd.drawText(1, 2, "0a中é\\nУ3 x")'), sheet.glass(), `ram: ${ram}`);
    }
  });

  it("leaves a file its own combining accent, with lcm-unicode", () => {
    const font = randomFont(seeded(5), "eaá\u0302", { height: 8, widest: 6, marks: { "\u0302": -4 } });
    const sheet = new Sheet(192, 65);
    sheet.write(lineOf([font]), 0, 0, "e\u0302áe", MONO);
    const { draw } = open(target, "gfg192065b", [font], { extras: ["fonts", "unicode"] });
    assert.deepEqual(draw('lcd.setFont(fonts[0]); lcd.drawText(0, 0, "e\u0302a\u0301\u200be")'), sheet.glass());
  });

  for (const name of ["0.2.0/smooth-font", ...(target.real ? [] : ["0.1.0/font", "0.2.0/plain-font"])]) {
    it(`keeps the fields of ${name} readable`, () => {
      const module = /\{[^]*\}/.exec(readFileSync(join(__dirname, `../release/data/${name}.js`), "utf8"))[0];
      const { value, run } = open(target, "gfg192065b", [{ module }]);
      const expected = Function(`return ${module}`)();
      assert.equal(value("typeof fonts[0]._layout"), "object");
      assert.deepEqual(JSON.parse(value("JSON.stringify(fonts[0])")), expected);
      run('lcd.setFont(fonts[0]); lcd.drawText(0, 0, "0")');
      assert.deepEqual(value("[fonts[0].codes, fonts[0].widths, fonts[0].data]"), [
        expected.codes,
        expected.widths,
        expected.data,
      ]);
    });
  }

  it("reads a field that spans several pieces of flash", () => {
    const font = randomFont(seeded(6), range(0x4e00, 900), { height: 16, widest: 8 });
    const { codes, data } = JSON.parse(font.module);
    const { value } = open(target, "gfg192065b", [font]);
    assert.deepEqual(value("[fonts[0].codes[899], fonts[0].data.length, fonts[0].data.substr(-8000, 4000)]"), [
      codes[899],
      data.length,
      data.substr(-8000, 4000),
    ]);
  });

  it("draws a changed copy of a file, and a file whose field is replaced", () => {
    const module = JSON.stringify({
      format: 1,
      height: 2,
      codes: [65, 66],
      widths: [2, 2],
      data: btoa("\x01\x00\x02\x02"),
    });
    const { draw } = open(target, "gfg192065b", [{ module }]);
    const shown = (font) => corner(draw(`lcd.setFont(${font}); lcd.drawText(0, 0, "B")`), 3, 2);
    assert.deepEqual(shown("Object.assign({}, fonts[0], { codes: [66, 67] })"), ["#..", "..."]);
    assert.deepEqual(shown("(fonts[0].widths = [1, 3], fonts[0])"), ["...", ".##"]);
  });

  if (target.runtime === "kaluma" && !target.real) {
    // The fake throws where a Pico W's C heap would overflow.
    it("stays within a Pico W's C heap as it goes round more fonts and glyphs than its caches hold", () => {
      const han = range(0x4e00, 120);
      const fonts = [
        ...Array.from({ length: 7 }, (_, seed) => randomFont(seeded(seed), range(32, 95), { height: 16, widest: 8 })),
        randomFont(seeded(7), han, { height: 36, widest: 56 }),
        randomFont(seeded(8), han, { height: 64, widest: 64 }),
      ];
      const { run, value } = open(target, "gfg192065b", fonts, { board: "pico-w" });
      run("for (var n = 0; n < 40; n++) lcd.setFont(fonts[n % 7])");
      for (const index of [7, 8, 7]) {
        const { width } = value(`lcd.setFont(fonts[${index}]), lcd.measureText("${han.join("")}")`);
        assert.equal(width, lineOf([fonts[index]]).widthOf(han.join("")));
      }
    });
  }

  if (target.real) {
    it("keeps many lists within one budget", () => {
      const fonts = Array.from({ length: 4 }, (_, index) =>
        randomFont(seeded(index), "0", { height: 14 + index, widest: 16 }),
      );
      const desk = open(target, "gfg192065b", fonts);
      const use = (length) =>
        desk.run(`fonts.forEach(function (font) {
          var list = [font]; while (list.length < ${length}) list.push(null);
          lcd.setFont(list); lcd.drawText(0, 0, "0a"); })`);
      use(2);
      const before = heapUsed(target, desk);
      for (let length = 3; length < 13; length++) use(length);
      const growth = heapUsed(target, desk) - before;
      assert.ok(growth < 17000, `${growth} bytes`);
    });
  }
});
