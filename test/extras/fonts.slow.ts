import assert from "node:assert/strict";
import { readGlyphs } from "../../tools/build/fonts";
import { describeTargets } from "../support/targets";
import { builtIn, connect, corner, inked, picture } from "./desk";

/** By docs/formats.md: nine rows, so two pages. "A" is two columns wide, the combining U+0301 none, and U+1F600 one. */
const TINY = JSON.stringify({
  format: 1,
  height: 9,
  codes: [65, 0x301, 0x1f600],
  widths: [2, 0, 1],
  data: Buffer.from([0x01, 0x82, 0x01, 0x00, 0xff, 0x01]).toString("base64"),
});

describeTargets("lcm-fonts", (target) => {
  const open = (extras = ["fonts"], more = {}) => connect(target, "gfg192065b", extras, more);

  it("draws a font module, with a gap for what it lacks", () => {
    const { draw, value } = open();
    const glass = draw(`lcd.setFont(${TINY}); lcd.drawText(0, 0, "A\u0301😀xA")`);
    assert.deepEqual(corner(glass, 11, 10), [
      "#.#.....#..",
      ".##......#.",
      "..#........",
      "..#........",
      "..#........",
      "..#........",
      "..#........",
      ".##......#.",
      "#.#.....#..",
      "...........",
    ]);
    assert.deepEqual(value('lcd.measureText("A\u0301😀xA\\nA")'), { width: 10, height: 18 });
  });

  it("scales the built-in font, and goes back to it", () => {
    const { draw } = open();
    for (const scale of [2, 3, 5, 8, 1]) {
      const ink = inked("g°#\nÅ?", builtIn, scale);
      assert.deepEqual(
        draw(`lcd.setFont(null, ${scale}); lcd.drawText(-1, 1, "g°#\\r\\nÅ中")`),
        picture(192, 65, (x, y) => ink(x + 1, y - 1)),
        `${scale}`,
      );
    }
  });

  it("makes the built-in font proportional, except for the digits", () => {
    const { draw, value } = open();
    assert.deepEqual(corner(draw('lcd.setFont("proportional"); lcd.drawText(0, 0, "!i !")'), 12, 7), [
      "#..#.....#..",
      "#........#..",
      "#.##.....#..",
      "#..#.....#..",
      "#..#.....#..",
      "...#........",
      "#.###....#..",
    ]);
    assert.deepEqual(
      value('["!i !", "11", "88"].map(function (text) { return lcd.measureText(text).width; })'),
      [11, 12, 12],
    );
  });

  for (const [name, text, scale] of [
    ["small", "Größe 5 €", 1],
    ["proportional", "Größe 5 €", 2],
    ["large", "Größe 5 €ÿ", 1],
    ["digits", "-21.5°C", 2],
  ]) {
    it(`ships lcm-font-${name}`, () => {
      const font = readGlyphs(name);
      const { draw } = open(["fonts"], { first: `var font = require("lcm-font-${name}")` });
      const ink = inked(text, (character) => font.get(character.codePointAt(0)), scale);
      assert.deepEqual(
        draw(`lcd.setFont(font, ${scale}); lcd.drawText(0, 3, "${text}")`),
        picture(192, 65, (x, y) => ink(x, y - 3)),
      );
    });
  }

  it("draws every level on every background, turned", () => {
    const { draw } = connect(target, "gfg128128da", ["fonts"], { options: { rotation: 90 } });
    const ink = inked("Ag", builtIn, 2);
    for (const [level, background] of [
      [0, 3],
      [1, 2],
      [2, 0],
      [3, 1],
      [0, undefined],
      [1, undefined],
    ]) {
      const levelAt = (x, y) =>
        ink(x - 2, y - 5) ? level : x >= 2 && x < 26 && y >= 5 && y < 21 ? (background ?? 2) : 2;
      const glass = draw(`lcd.clear(2); lcd.setFont(null, 2); lcd.drawText(2, 5, "Ag", ${level}, ${background})`);
      assert.deepEqual(
        glass,
        picture(128, 128, (x, y) => levelAt(y, 127 - x)),
        `${level} on ${background}`,
      );
    }
  });

  for (const extras of [
    ["fonts", "unicode", "text"],
    ["text", "unicode", "fonts"],
  ]) {
    it(`combines as ${extras}`, () => {
      const { draw } = open(extras);
      const [big, plain] = [inked("Жż\n e", builtIn, 2), inked("Жż")];
      const glass = draw(
        'lcd.setFont(null, 2); lcd.textBox(0, 0, 24, 32, "Жż ế", { align: "right" }); lcd.setFont(); lcd.drawText(0, 40, "Жż")',
      );
      assert.deepEqual(
        glass,
        picture(192, 65, (x, y) => big(x, y) || plain(x, y - 40)),
      );
    });
  }

  for (const extras of [
    ["fonts", "unicode", "regions"],
    ["regions", "unicode", "fonts"],
  ]) {
    it(`keeps to a clip rectangle as ${extras}`, () => {
      const { draw } = open(extras);
      const [big, plain] = [inked("AЖ", builtIn, 2), inked("AЖЖЖ")];
      const glass = draw(
        'lcd.setClip(3, 2, 17, 19); lcd.drawText(0, 16, "AЖЖЖ"); lcd.setFont(null, 2); lcd.drawText(0, 0, "AЖ", 0, 1)',
      );
      assert.deepEqual(
        glass,
        picture(192, 65, (x, y) => x >= 3 && x < 20 && y >= 2 && y < 21 && (y < 16 ? !big(x, y) : plain(x, y - 16))),
      );
    });
  }

  it("forgets its question marks once lcm-unicode comes", () => {
    const { draw } = open(["fonts"], { first: 'var unicode = require("lcm-unicode")' });
    assert.deepEqual(draw('lcd.setFont(null, 2); lcd.drawText(0, 0, "Ж")'), picture(192, 65, inked("?", builtIn, 2)));
    assert.deepEqual(draw('lcd.use(unicode); lcd.drawText(0, 0, "Ж")'), picture(192, 65, inked("Ж", builtIn, 2)));
  });

  it("draws nothing at NaN or far away, and refuses a bad font or scale", () => {
    const { draw, thrown } = open();
    const places = ["NaN, 0", "0, NaN", "1e12, 0", "-1e12, 0", "-Infinity, 0", "0, -Infinity"];
    assert.deepEqual(
      draw(`lcd.setFont(null, 2); ${places.map((place) => `lcd.drawText(${place}, "a\\nb", 1, 1)`).join(";")}`),
      picture(192, 65, () => 0),
    );
    for (const scale of ["0", "9", "1.5", "NaN"]) assert.match(thrown(`lcd.setFont(null, ${scale})`), /scale must be/);
    const broken = (changes) => thrown(`lcd.setFont(Object.assign(${TINY}, ${changes}))`);
    assert.match(thrown('lcd.setFont("large")'), /font module of format 1/);
    assert.match(broken("{ format: 2 }"), /format 1/);
    assert.match(broken("{ height: 1e9 }"), /height/);
    assert.match(broken("{ widths: [2] }"), /a width for each code/);
    assert.match(broken("{ widths: [2, -1, 1] }"), /width of -1/);
    assert.match(broken('{ data: "AAAA" }'), /6 bytes/);
    assert.deepEqual(draw("lcd.drawText(0, 0, 12)"), picture(192, 65, inked("12", builtIn, 2)));
  });

  if (target.real) {
    it("converts a whole font in little memory", () => {
      const { sim, run, value } = open();
      const used = () => {
        if (target.runtime === "espruino") return value("process.memory().usage * process.memory().blocksize");
        sim.console.write(Buffer.from(".gc\r"));
        sim.wait(300);
        return value("process.memoryUsage().heapUsed");
      };
      // Another typeface loads the code.
      run('lcd.setFont(["proportional", null]); lcd.drawText(0, 0, "é")');
      const before = used();
      for (let first = 33; first < 200; first += 28) {
        run(
          `lcd.setFont("proportional"); for (var code = ${first}; code < ${first + 28}; code++) lcd.drawText(0, 0, String.fromCharCode(code))`,
        );
        assert.ok(used() - before < 12000, `${used() - before} bytes`);
      }
    });
  }
});
