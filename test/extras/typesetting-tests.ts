/** Text in lists of fonts, turned and anti-aliased, against a plain model. */
import assert from "node:assert/strict";
import { builtIn, connect, inked, picture } from "./desk";
import { lineOf, randomFont, seeded, Sheet } from "./typesetting-model";

const HAN = Array.from({ length: 300 }, (_, index) => String.fromCodePoint(0x4e00 + index));

export function typesettingTests(target) {
  for (const [module, rotation, darkest] of [
    ["gfg192065b", 270, 1],
    ["gfg128128da", 90, 3],
    ["gfg128128da", 180, 3],
  ] as const) {
    it(`draws lists of plain and anti-aliased fonts in every turn, on ${module} at ${rotation}`, () => {
      const random = seeded(rotation);
      const digits = randomFont(random, "012é", { height: 11, baseline: 10, widest: 7, levels: 4 });
      const letters = randomFont(random, "0ab?中😀", { height: 9, baseline: 5, widest: 18 });
      const plain = randomFont(random, "a 中", { height: 10, widest: 8 });
      const { draw, run, value } = connect(target, module, ["fonts", "regions"], { options: { rotation } });
      const [width, height] = value("[lcd.width, lcd.height]");
      run(`var fonts = [${digits.module}, ${letters.module}, ${plain.module}]`);
      // Stripes of every level, so that each coverage meets each background.
      const sheet = new Sheet(width, height, (x) => (x >> 2) % (darkest + 1));
      let code = `for (var x = 0; x < lcd.width; x += 4) lcd.fillRect(x, 0, 4, lcd.height, (x >> 2) % lcd.levels);`;
      for (let step = 0; step < 8; step++) {
        const chosen = [[0, 1], [1, 2], [0], [2, 0, 1]][(step + (step >> 2)) % 4];
        const line = lineOf(chosen.map((index) => [digits, letters, plain][index]));
        const style = {
          scale: 1 + random(2),
          turns: step % 4,
          level: random(darkest + 1),
          background: step % 3 ? undefined : random(darkest + 1),
          darkest,
        };
        const [x, y, text] = [random(width), random(height), ["0a中é 1\n😀x2b", "201"][step >> 2]];
        if (step == 5) code += `lcd.setClip(${(sheet.clip = [3, 5, width - 20, height - 11])});`;
        code += `lcd.setFont([${chosen.map((index) => `fonts[${index}]`)}], ${style.scale}, ${90 * style.turns});
          lcd.drawText(${x}, ${y}, ${JSON.stringify(text)}, ${style.level}, ${style.background});`;
        sheet.write(line, x, y, text, style);
      }
      assert.deepEqual(draw(code), sheet.glass(rotation));
    });
  }

  it("blends each coverage of each ink into each background", () => {
    let next = 0;
    const font = randomFont((count) => next++ % count, "A", { height: 8, widest: 1, levels: 4 });
    assert.equal(new Set(font.cells.get("A").flat()).size, 4);
    const { draw } = connect(target, "gfg128128da", ["fonts"]);
    const sheet = new Sheet(128, 128, (x) => (x < 4 ? x : 0));
    for (const level of [0, 1, 2, 3]) sheet.write(lineOf([font]), 0, 9 * level, "AAAA", { level, darkest: 3 });
    const glass = draw(`lcd.setFont(${font.module});
      for (var level = 0; level < 4; level++) lcd.fillRect(level, 0, 1, 128, level);
      for (level = 0; level < 4; level++) lcd.drawText(0, 9 * level, "AAAA", level)`);
    assert.deepEqual(glass, sheet.glass());
  });

  it("blends tall and clipped text into blank paper, dark paper and a picture", () => {
    const font = randomFont(seeded(8), "AB", { height: 23, widest: 20, levels: 4 });
    const { draw, run } = connect(target, "gfg128128da", ["fonts", "regions"]);
    run(`lcd.setFont(${font.module}, 3)`);
    for (const [paper, level, blot] of [
      [0, 3, 0],
      [3, 0, 3],
      [0, 2, 0],
      [3, 1, 3],
      [0, 3, 1],
      [3, 0, 2],
    ]) {
      const sheet = new Sheet(128, 128, (x) => (x == 100 ? blot : paper));
      sheet.clip = [2, 13, 125, 59];
      sheet.write(lineOf([font]), -1, 6, "ABBAABAB", { scale: 3, level, darkest: 3 });
      const glass = draw(`lcd.setClip(); lcd.clear(${paper}); lcd.fillRect(100, 0, 1, 128, ${blot});
        lcd.setClip(${sheet.clip}); lcd.drawText(-1, 6, "ABBAABAB", ${level})`);
      assert.deepEqual(glass, sheet.glass(), JSON.stringify({ paper, level, blot }));
    }
  });

  for (const [kind, ascii, height] of [
    ["small glyphs and all of ASCII", " ?a~", 7],
    ["small glyphs and only digits", "09", 7],
    ["large glyphs", " ?a", 48],
  ] as const) {
    it(`draws old and new characters as a font's repertoire fills up, with ${kind}`, () => {
      const random = seeded(height);
      const letters = Array.from({ length: 170 }, (_, index) => String.fromCodePoint(0x410 + index));
      const font = randomFont(random, [...ascii, ...letters], { height, widest: 5 });
      const { draw, run } = connect(target, "gfg192065b", ["fonts"]);
      run(`lcd.setFont(${font.module})`);
      for (let known = 0; known < letters.length; known += 17) {
        const seen = [...ascii, ...letters.slice(0, known + 17)];
        const fresh = letters.slice(known, known + 17).join("");
        const old = Array.from({ length: 30 }, () => seen[random(seen.length)]).join("");
        const sheet = new Sheet(192, 65);
        const calls = [fresh + ascii, old, letters[0] + fresh].map((text, row) => {
          sheet.write(lineOf([font]), 0, 8 * row, text, { level: 1, darkest: 1 });
          return `lcd.drawText(0, ${8 * row}, ${JSON.stringify(text)});`;
        });
        assert.deepEqual(draw(calls.join("")), sheet.glass(), `after ${known} letters`);
      }
    });
  }

  it("draws a page on which every character differs, twice", () => {
    const font = randomFont(seeded(2), HAN, { height: 7, widest: 9 });
    const text = HAN.join("").replace(/.{34}/g, "$&\n");
    const sheet = new Sheet(192, 65);
    sheet.write(lineOf([font]), -2, 1, text, { level: 1, darkest: 1 });
    const { draw, run } = connect(target, "gfg192065b", ["fonts"]);
    run(`lcd.setFont(${font.module}); var text = ${JSON.stringify(text)}`);
    for (const pass of [1, 2]) assert.deepEqual(draw("lcd.drawText(-2, 1, text)"), sheet.glass(), `pass ${pass}`);
  });

  it("draws glyphs that are too large to be all kept", () => {
    const font = randomFont(seeded(3), "09AZaz", { height: 150, widest: 9 });
    const wide = randomFont((count) => count - 1, "~", { height: 1, widest: 255 });
    const sheet = new Sheet(192, 65);
    sheet.write(lineOf([font, wide]), 0, -70, "09AZaz0A~", { level: 1, darkest: 1 });
    const { draw } = connect(target, "gfg192065b", ["fonts"]);
    const glass = draw(`lcd.setFont([${font.module}, ${wide.module}]); lcd.drawText(0, -70, "09AZaz0A~")`);
    assert.deepEqual(glass, sheet.glass());
  });

  it("lays out a turned box as wrapText and measureText say", () => {
    const random = seeded(4);
    const font = randomFont(random, "abc é😀", { height: 5, widest: 7 });
    const line = lineOf([font]);
    const { draw, run, value } = connect(target, "gfg192065b", ["fonts", "text"]);
    run(`var font = ${font.module}`);
    for (let step = 0; step < 8; step++) {
      const text = Array.from({ length: step == 7 ? 140 : 30 }, () => [..."aabbcé😀    \n"][random(12)]).join("");
      const [turns, before, above] = [step % 4, random(3), random(3)];
      const [length, depth] = [4 + random(50), 10 + random(45)];
      const [width, height] = turns & 1 ? [depth, length] : [length, depth];
      run(`lcd.setFont(font, 1, ${90 * turns}); var text = ${JSON.stringify(text)}`);
      // Espruino's strings come back as bytes.
      const lines = value(`lcd.wrapText(text, ${length})`).map((each) =>
        target.runtime == "kaluma" ? each : Buffer.from(each, "latin1").toString(),
      );
      assert.equal(lines.join("").replace(/ /g, ""), text.replace(/\s/g, ""));
      assert.deepEqual(value("lcd.measureText(text)"), {
        width: Math.max(...text.split("\n").map(line.widthOf)),
        height: text.split("\n").length * 5,
      });
      const shown = lines.slice(0, Math.floor(depth / 5));
      const sheet = new Sheet(192, 65);
      shown.forEach((each, index) => {
        const across = Math.floor(((length - line.widthOf(each)) * before) / 2);
        const down = Math.floor(((depth - 5 * shown.length) * above) / 2) + 5 * index;
        const [x, y] = [
          [across, down],
          [width - 1 - down, across],
          [width - 1 - across, height - 1 - down],
          [down, height - 1 - across],
        ][turns];
        if (line.widthOf(each) <= length) sheet.write(line, 7 + x, 3 + y, each, { turns, level: 1, darkest: 1 });
        else assert.equal([...each].length, 1);
      });
      const style = { align: ["left", "center", "right"][before], valign: ["top", "middle", "bottom"][above] };
      const glass = draw(`lcd.textBox(7, 3, ${width}, ${height}, text, ${JSON.stringify(style)})`);
      assert.deepEqual(glass, sheet.glass(), JSON.stringify({ text, length, depth, turns, style }));
    }
  });

  it("joins accents to their letters, and expands the signs for degrees", () => {
    const { draw, value } = connect(target, "gfg192065b", ["unicode", "fonts", "text"]);
    const typed = `${"Źółć йё ΐ ế".normalize("NFD")}\nq\u0301 21℃ 70℉`;
    const shown = "Źółć йё ΐ e\nq 21°C 70°F";
    for (const scale of [1, 2]) {
      const expected = picture(192, 65, inked(shown, builtIn, scale));
      const text = JSON.stringify(typed);
      assert.deepEqual(draw(`lcd.setFont(null, ${scale}); lcd.drawText(0, 0, ${text})`), expected);
      assert.deepEqual(draw(`lcd.textBox(0, 0, 192, 65, ${text})`), expected);
      assert.deepEqual(value(`lcd.measureText(${text})`), { width: 66 * scale, height: 16 * scale });
    }
  });

  it("leaves a font its own ℃ and combining accent", () => {
    const font = randomFont(seeded(5), "e\u0301℃°F", { height: 8, widest: 6 });
    const sheet = new Sheet(192, 65);
    sheet.write(lineOf([font]), 0, 0, "e\u0301℃°F", { level: 1, darkest: 1 });
    const { draw } = connect(target, "gfg192065b", ["fonts", "unicode"]);
    assert.deepEqual(draw(`lcd.setFont(${font.module}); lcd.drawText(0, 0, "e\u0301℃℉")`), sheet.glass());
  });

  it("draws the part of a long text that is in sight", () => {
    const { draw } = connect(target, "gfg192065b", ["fonts", "unicode"]);
    const row = "Größe Жук ".repeat(9);
    for (const scale of [1, 2]) {
      const ink = inked(`${row}\n`.repeat(12), builtIn, scale);
      const glass = draw(`lcd.setFont(null, ${scale}); lcd.drawText(-203, -11, "${row}\\r\\n".repeat(12))`);
      assert.deepEqual(
        glass,
        picture(192, 65, (x, y) => ink(x + 203, y + 11)),
      );
    }
  });

  for (const extras of [["fonts"], ["unicode", "fonts"]]) {
    it(`passes every call through a drawText that was wrapped before ${extras[0]}`, () => {
      const first = `lcd.use({ attach: function (display) {
        var inner = display.drawText;
        return { drawText: function (x, y, text, level, background) { inner(x + 6, y, text, level, background); } };
      } })`;
      const { draw } = connect(target, "gfg192065b", extras, { first });
      assert.deepEqual(draw('lcd.drawText(0, 0, "Größe")'), picture(192, 65, inked(" Größe")));
      assert.deepEqual(
        draw('lcd.setFont(null, 2); lcd.drawText(6, 0, "Ag")'),
        picture(192, 65, inked(" Ag", builtIn, 2)),
      );
    });
  }

  it("leaves a font's fields as they were", () => {
    const { module } = randomFont(seeded(6), "ab中", { height: 9, widest: 5, levels: 4 });
    const { value, run } = connect(target, "gfg192065b", ["fonts"]);
    const { codes, widths, data, lowBits } = JSON.parse(module);
    run(`var font = ${module}; lcd.setFont(font); lcd.setFont([null, font])`);
    assert.deepEqual(value("[font.codes, font.widths, font.data, font.lowBits]"), [codes, widths, data, lowBits]);
  });

  it("refuses a bad list, rotation or anti-aliased font", () => {
    const { module } = randomFont(seeded(7), "ab", { height: 9, widest: 5, levels: 4 });
    const { thrown } = connect(target, "gfg192065b", ["fonts"]);
    const broken = (changes) => thrown(`lcd.setFont([null, Object.assign(${module}, ${changes})])`);
    assert.match(thrown("lcd.setFont([])"), /empty list/);
    assert.match(thrown("lcd.setFont([null, 7])"), /font module/);
    assert.match(thrown("lcd.setFont(null, 1, 45)"), /rotation must be 0, 90, 180, 270, not 45/);
    assert.match(broken("{ format: 3 }"), /format 1 or 2/);
    assert.match(broken('{ lowBits: "" }'), /bytes of data/);
    assert.match(broken("{ baseline: -1 }"), /baseline of -1/);
    assert.match(broken("{ baseline: 255 }"), /more than 255 rows/);
  });

  it("keeps each text's font and level while the whole frame is to go out", () => {
    const { draw } = connect(target, "gfg128128da", ["fonts"]);
    const levels = [3, 3, 1, 1, 3, 0, 0, 0];
    const scales = [1, 1, 1, 1, 1, 1, 2, 1];
    const glass = draw(`lcd.clear(2); lcd.flush(); lcd.clear(3); lcd.fillRect(0, 0, 128, 128, 2);
      [${levels}].forEach(function (level, row) {
        lcd.setFont(null, [${scales}][row]);
        lcd.drawText(1, 16 * row, "Ag", level);
      })`);
    const inks = scales.map((scale) => inked("Ag", builtIn, scale));
    assert.deepEqual(
      glass,
      picture(128, 128, (x, y) => (inks[y >> 4](x - 1, y & 15) ? levels[y >> 4] : 2)),
    );
  });

  if (target.runtime == "kaluma") {
    it("gives the context with the widths of the user's own font", () => {
      const { draw } = connect(target, "gfg192065b", ["fonts"]);
      const glass = draw(`lcd.setFont("proportional"); lcd.measureText("!!"); var g = lcd.getContext();
        g.setFont({ bitmap: new Uint8Array([128]), first: 33, width: 1, height: 1, advanceX: 9, advanceY: 1 });
        g.drawText(0, 0, "!!"); lcd.flush(true)`);
      assert.deepEqual(
        glass,
        picture(192, 65, (x, y) => !y && (x == 0 || x == 9)),
      );
    });
  }
}
