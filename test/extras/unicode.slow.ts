import assert from "node:assert/strict";
import fc from "fast-check";
import { describeTargets } from "../support/targets";
import { builtIn, cells, connect, custom, glyphs, inked, picture, reading } from "./desk";

const BOX = [31, 17, 17, 17, 17, 17, 31, 0];
const BOX_DOTS = "##### #...# #...# #...# #...# #...# ##### .....";
const EIGHT = "ąćęłńśźż";

describeTargets("lcm-unicode on characters", (target) => {
  const open = (more = {}, module = "gfc1602g") => connect(target, module, ["unicode"], more);

  it("takes each letter from ROM A00, or else from a slot", () => {
    const { sim, run } = open();
    run('lcd.print("21.5 °C, Größe,"); lcd.setCursor(0, 1); lcd.print("Zażółć, Привет")');
    assert.deepEqual(reading(sim, "żółćПивт"), ["21.5 {df}C, Gr{ef}{e2}e,", "Zażółć, Пpивeт"]);
  });

  it("knows that ROM 0D has ó, Π and no ß", () => {
    const { sim, run } = open({}, "gfa1602b");
    run('lcd.show(["21.5 °C, Größe,", "Zażółć, Привет"])');
    assert.deepEqual(reading(sim, "ßżłćивт"), ["21.5 {df}C, Gr{94}ße,", "Zaż{e2}łć, {19}pивeт"]);
  });

  it("draws a backslash and a tilde, which the ROMs lack", () => {
    const { sim, run } = open();
    run('lcd.print("[a\\\\b]~¥→")');
    assert.deepEqual(reading(sim, "\\~"), ["[a\\b]~{5c}{7e}", ""]);
  });

  it("spends no slot on twins of ROM characters, nor on what is clipped", () => {
    const { sim, run, bytes } = open();
    assert.equal(bytes('lcd.show(["АВЕКМНОРСТХаеорсжжж", "ΑΒΕΖΗΙΚ−5\u202fカ"])'), 17 + 1 + 9 + 2);
    assert.deepEqual(reading(sim), ["ABEKMHOPCTXaeopc", "ABEZHIK-5 {b6}"]);
    run("lcd.setCursor(15, 1)");
    assert.equal(bytes('lcd.print("xжщ")'), 2);
  });

  it("falls back to a look-alike, then to a question mark", () => {
    const { sim, run } = open();
    run(`lcd.show(["${EIGHT}", "ŠŁёвЖи€ế中😀~x"])`);
    assert.deepEqual(reading(sim, EIGHT), [EIGHT, "SLeB???e???x"]);
  });

  it("leaves the user's slots alone, defined before or after use", () => {
    const { sim, run } = open({ first: `lcd.createChar(7, [${BOX}])` });
    run(`lcd.createChar(0, [${BOX}]); lcd.print("${EIGHT}"); lcd.write(7); lcd.print("\\x00")`);
    assert.deepEqual(reading(sim, EIGHT), ["ąćęłńśzz¤¤", ""]);
    assert.deepEqual(cells(sim)[0].slice(8, 10), [BOX_DOTS, BOX_DOTS]);
  });

  it("moves a letter whose slot the user defines, or shows its look-alike", () => {
    const { sim, run } = open();
    run('lcd.print("żżć")');
    for (let slot = 7; slot > 1; slot--) run(`lcd.createChar(${slot}, [${BOX}])`);
    assert.equal(reading(sim, EIGHT)[0], "żżć");
    run(`lcd.createChar(1, [${BOX}]); lcd.createChar(0, [${BOX}]); lcd.print("!")`);
    assert.equal(reading(sim)[0], "zzc!");
  });

  it("lets the user print a slot before defining it", () => {
    const { sim, run } = open();
    run(`lcd.print("żć"); lcd.write(7); lcd.print("\\x06"); lcd.createChar(7, [${BOX}]); lcd.createChar(6, [${BOX}])`);
    assert.deepEqual(cells(sim)[0].slice(0, 4), [custom("ż"), custom("ć"), BOX_DOTS, BOX_DOTS]);
  });

  it("keeps a letter when createChar refuses its arguments", () => {
    const { sim, run, thrown } = open();
    run(`lcd.print("${EIGHT}")`);
    assert.match(thrown("lcd.createChar(3, [1])"), /8 rows/);
    assert.equal(reading(sim, EIGHT)[0], EIGHT);
  });

  it("reuses the slots of what show replaces, with no wrong letter on the way", () => {
    const [before, after] = [EIGHT, "жщыэюяби"];
    const seen = [];
    const desk = open({ onInstruction: () => seen.length && seen.push(reading(desk.sim, before + after)[0]) });
    desk.run(`lcd.show(["${before}"])`);
    seen.push(before);
    desk.run(`lcd.show(["${after}"])`);
    assert.equal(reading(desk.sim, after)[0], after);
    assert.ok(seen.length > 8 * 9);
    for (const row of seen)
      [...row].forEach((letter, col) => assert.ok([before[col], after[col], " "].includes(letter), row));
  });

  it("sends a glyph once, and nothing for the same screen", () => {
    const { bytes } = open();
    assert.equal(bytes('lcd.show(["żż"])'), 9 + 3);
    assert.equal(bytes('lcd.show(["żż"])'), 0);
    assert.equal(bytes('lcd.show(["aż"])'), 2);
    assert.equal(bytes('lcd.show(["ab"])'), 2);
    assert.equal(bytes('lcd.show(["żb"])'), 2);
  });

  it("restores its glyphs with recover", () => {
    const { sim, value } = open();
    value('lcd.print("Zażółć")');
    sim.inject("brownout");
    value("lcd.recover()");
    assert.equal(reading(sim, "żółć")[0], "Zażółć");
  });

  for (const extras of [
    ["unicode", "controls"],
    ["controls", "unicode"],
  ]) {
    it(`keeps the visible cursor, the direction and hidden cells as ${extras}`, () => {
      const { sim, run } = connect(target, "gfc1602g", extras);
      run('lcd.showCursor(); lcd.useHiddenCells(); lcd.setCursor(16, 0); lcd.print("ąćęłńś"); lcd.show([])');
      run('lcd.setCursor(3, 0); lcd.setTextDirection("rtl"); lcd.print("źżš")');
      assert.equal(reading(sim, EIGHT)[0], " sżź");
      assert.deepEqual(sim.panel.report().state.cursor, { col: 0, row: 0 });
      run("lcd.shiftDisplay(16)");
      assert.equal(reading(sim, EIGHT)[0], "ąćęłńś");
    });
  }

  it("takes numbers, undefined and short arrays as the core does", () => {
    const { sim, run, thrown } = open();
    run('lcd.show([undefined, "ż"]); lcd.print(1.5); lcd.print()');
    assert.deepEqual(reading(sim, "ż"), ["1.5undefined", "ż"]);
    assert.match(thrown("lcd.show(5)"), /array/);
    assert.match(thrown('lcd.close(); lcd.print("ć")'), /closed/);
  });

  if (target.runtime === "espruino") {
    it("reads Latin-1 bytes beside UTF-8", () => {
      const { sim, run } = open();
      run('lcd.print("\\xe9t\\xe9 \\xc5\\xbc\\xb0\\xff\\xff\\xc5")');
      assert.equal(reading(sim, "éżÿÅ")[0], "été ż{df}ÿÿÅ");
    });
  }

  for (const module of ["gfc1602g", "hd44780-20x4", "hd44780-16x1"]) {
    it(`never shows a wrong letter on ${module}, whatever is printed, shown or defined`, () => {
      const [letters, plain] = ["ąćęłńśźżšžřůжщa ", "acelnszzszru??a "];
      const { sim, run, value } = open({}, module);
      const [cols, rows] = value("[lcd.cols, lcd.rows]");
      const text = fc.string({ unit: fc.constantFrom(...letters), maxLength: 22, size: "max" });
      const steps = fc.sample(fc.tuple(fc.nat(11), fc.nat(cols - 1), fc.nat(rows - 1), text), {
        seed: 5,
        numRuns: target.real ? 15 : 50,
      });
      let wanted = Array(rows).fill(" ".repeat(cols));
      for (const [kind, col, row, line] of steps) {
        if (kind === 0) {
          run(`lcd.createChar(${col % 8}, [${BOX}])`);
        } else if (kind < 4) {
          run(`lcd.show(["${line}"])`);
          wanted = wanted.map((_, index) => (index ? "" : line).padEnd(cols).slice(0, cols));
        } else {
          run(`lcd.setCursor(${col}, ${row}); lcd.print("${line}")`);
          wanted[row] = (wanted[row].slice(0, col) + line + wanted[row].slice(col + line.length)).slice(0, cols);
        }
        reading(sim, letters).forEach((shown, y) =>
          [...shown.padEnd(cols)].forEach((letter, x) =>
            assert.ok(
              [wanted[y][x], plain[letters.indexOf(wanted[y][x])]].includes(letter),
              `${shown} for ${wanted[y]}`,
            ),
          ),
        );
      }
    });
  }
});

describeTargets("lcm-unicode on dots", (target) => {
  const SOFT_HYPHEN = 0xad;
  const visible = [...glyphs.keys()].filter((point) => point != SOFT_HYPHEN);

  it("draws every glyph of the font", () => {
    const { draw } = connect(target, "gfg192065b", ["unicode"]);
    const all = visible.map((point) => String.fromCodePoint(point)).join("");
    for (const page of all.match(/.{1,256}/g)) {
      const text = page.match(/.{1,32}/g).join("\n");
      const ink = inked(text);
      assert.deepEqual(draw(`lcd.drawText(0, 0, ${JSON.stringify(text)})`), picture(192, 65, ink));
    }
  });

  it("draws lines again after ASCII, another font and more letters than the glyph cache holds codes for", () => {
    const { draw } = connect(target, "gfg192065b", ["unicode", "fonts"]);
    const letters = visible.filter((point) => point > 0xa0 && point < 0x500 && point >> 7 != 6);
    const pieces = String.fromCodePoint(...letters.filter((_, index) => index % 3 == 0)).match(/.{1,20}/g);
    assert.ok(pieces.length > 4);
    for (const piece of pieces) {
      const lines = ["plain ~", piece, `${pieces[0]} 21%`, "plain ~"];
      const calls = lines.map((line, row) => `lcd.drawText(0, ${8 * row}, ${JSON.stringify(line)});`).join("");
      const other = 'lcd.setFont(null, 2); lcd.drawText(0, 0, "Жa", 0); lcd.setFont();';
      for (const before of ["", other])
        assert.deepEqual(draw(before + calls), picture(192, 65, inked(lines.join("\n"))));
    }
  });

  it("follows the level, the background and the edges", () => {
    const { draw } = connect(target, "gfg128128da", ["unicode"]);
    const ink = inked("Жaé?e");
    for (const [level, background] of [
      [0, 3],
      [1, 2],
      [2, 0],
      [3, 1],
    ]) {
      const expected = picture(128, 128, (x, y) => (ink(x + 2, y + 3) ? level : x < 28 && y < 5 ? background : 1));
      assert.deepEqual(draw(`lcd.clear(1); lcd.drawText(-1.5, -3, "Жaé中ế", ${level}, ${background})`), expected);
    }
  });

  it("draws nothing at NaN or far away", () => {
    const { draw } = connect(target, "gfg192065b", ["unicode"]);
    const places = ["NaN, 0", "0, NaN", "1e12, 0", "-1e12, 0", "-Infinity, 0", "0, -Infinity"];
    assert.deepEqual(
      draw(places.map((place) => `lcd.drawText(${place}, "Жa\\nЖ", 1, 1)`).join(";")),
      picture(192, 65, () => 0),
    );
  });
});

describe("the built-in font", () => {
  it("has five by eight dots in every glyph", () => {
    for (const [point, rows] of glyphs) assert.match(rows.join(" "), /^([.#]{5} ){7}[.#]{5}$/, point.toString(16));
  });

  it("gives letters of one alphabet different glyphs", () => {
    const points = [...glyphs.keys()].map((point) => String.fromCodePoint(point));
    // Eth and D with a stroke are one shape, and so are a comma below and a cedilla at this size.
    const alike = "ĐȘșȚț\u2126";
    for (const script of [/\p{sc=Latin}/u, /\p{sc=Greek}/u, /\p{sc=Cyrillic}/u]) {
      const letters = points.filter((letter) => script.test(letter) && !alike.includes(letter));
      const same = letters.filter((letter) =>
        letters.some((other) => other !== letter && `${builtIn(other)}` === `${builtIn(letter)}`),
      );
      assert.equal(same.join(""), "");
    }
  });
});
