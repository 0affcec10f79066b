import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { Font, Glyph, Path } from "opentype.js";
import sinon from "sinon";
import { compress } from "wawoff2";
import { decodeText } from "../../host/common/text";
import { fontFromBdf } from "../../host/convert/font/bdf";
import { buildFont } from "../../host/convert/font/build";
import { readTypeface } from "../../host/convert/font/read";
import { big, collection, packBits, pcf, sfnt, strike, tablesOf, variable, woff } from "./font-files";
import { bdfFont, bdfGlyph, glyphRows, SMALL_BDF } from "./support";

const convert = async (file, options = {}) =>
  buildFont(await readTypeface(Buffer.from(file), decodeText, options), options);
const square = (code) => bdfGlyph(code, 2, "1 1 0 0", ["80"]);

describe("BDF fonts", () => {
  afterEach(() => sinon.restore());

  it("places each glyph on the baseline of a full cell, in code point order", async () => {
    const font = await fontFromBdf(SMALL_BDF);
    assert.deepEqual(
      { ...font, data: "" },
      { format: 1, height: 5, baseline: 4, codes: [0x20, 0x2c, 0x4c, 0x20ac], widths: [3, 2, 4, 4], data: "" },
    );
    assert.deepEqual(
      [...Buffer.from(font.data, "base64")],
      [0, 0, 0, 0x18, 0, 0x0f, 0x08, 0x08, 0, 0, 0x07, 0x07, 0x05],
    );
  });

  it("stores a tall glyph page by page", async () => {
    const rows = ["8000", ...Array(7).fill("0000"), "4000", "0080"];
    const font = await fontFromBdf(
      bdfFont([bdfGlyph(0x1f600, 9, "9 10 0 0", rows)], ["FONT_ASCENT 10", "FONT_DESCENT 0"]),
    );
    assert.deepEqual([...Buffer.from(font.data, "base64")], [1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 2]);
  });

  it("keeps only the characters asked for, and lists those that it lacks", async () => {
    const { font, missing } = await convert(SMALL_BDF, { chars: "L😀€Lq\r\n" });
    assert.deepEqual(
      [font.codes, missing],
      [
        [0x4c, 0x20ac],
        [0x71, 0x1f600],
      ],
    );
  });

  it("gives ASCII and Latin-1 of a large font by default", async () => {
    const { codes } = await fontFromBdf(bdfFont(Array.from({ length: 300 }, (_, code) => square(code))));
    assert.deepEqual([codes.length, codes[0], codes.at(-1)], [95 + 96, 0x20, 0xff]);
  });

  it("trims unused rows", async () => {
    assert.deepEqual(glyphRows(await fontFromBdf(SMALL_BDF, { chars: "€", trim: true })), {
      "€": [".###", ".##.", ".###"],
    });
  });

  it("loses no ink that overhangs the cell", async () => {
    const font = await fontFromBdf(bdfFont([bdfGlyph(65, 3, "2 1 -1 4", ["C0"]), bdfGlyph(66, 2, "3 1 1 -2", ["A0"])]));
    assert.deepEqual(glyphRows(font), { A: ["##.", ...Array(6).fill("...")], B: [...Array(6).fill("..."), "#.#"] });
  });

  it("lists glyphs with no advance as marks, with their place from the pen", async () => {
    const font = await fontFromBdf(
      bdfFont([
        bdfGlyph(0x2e, 0, "1 1 1 0", ["80"]),
        bdfGlyph(0xe17, 6, "5 1 0 0", ["F8"]),
        bdfGlyph(0xe34, 0, "5 1 -6 3", ["F8"]),
        bdfGlyph(0x200b, 0, "0 0 0 0", []),
      ]),
    );
    assert.deepEqual(
      [font.widths, font.marks],
      [
        [1, 6, 5, 0],
        [0x2e, 1, 0xe34, -6],
      ],
    );
  });

  it("strikes a fixed-width font's combining accent over the cell before", async () => {
    const font = await fontFromBdf(
      bdfFont([bdfGlyph(0xb4, 4, "1 1 2 3", ["80"]), bdfGlyph(0x301, 4, "1 1 2 3", ["80"])]),
    );
    assert.deepEqual([glyphRows(font)["\u0301"][0], font.marks], ["..#.", [0x301, -4]]);
  });

  it("has no marks where no glyph states an advance", async () => {
    const font = await fontFromBdf(bdfFont([bdfGlyph(0x41, 0, "3 1 0 0", ["E0"])]));
    assert.deepEqual([font.widths, font.marks], [[3], undefined]);
  });

  it("centres the digits, and nothing else, in the widest digit's cell", async () => {
    const file = bdfFont([
      square(0x2e),
      square(0x31),
      bdfGlyph(0x34, 4, "3 1 0 0", ["E0"]),
      bdfGlyph(0x57, 6, "5 1 0 0", ["F8"]),
    ]);
    const font = await fontFromBdf(file, { tabularDigits: true, trim: true });
    assert.deepEqual(glyphRows(font), { ".": ["#."], 1: [".#.."], 4: ["###."], W: ["#####."] });
  });

  it("maps a legacy character set to Unicode, and drops what it cannot map", async () => {
    const codesIn = async (registry, encoding) =>
      (
        await fontFromBdf(
          bdfFont([square(0x41), square(0xa3)], [`CHARSET_REGISTRY "${registry}"`, `CHARSET_ENCODING "${encoding}"`]),
        )
      ).codes;
    assert.deepEqual(String.fromCodePoint(...(await codesIn("ISO8859", "2"))), "AŁ");
    assert.deepEqual(String.fromCodePoint(...(await codesIn("KOI8", "R"))), "Aё");
    assert.deepEqual(String.fromCodePoint(...(await codesIn("ISO8859", "1"))), "A£");
    assert.deepEqual(String.fromCodePoint(...(await codesIn("JISX0201.1976", "0"))), "A");
  });

  it("quietly reads a font with no properties and with unencoded glyphs", async () => {
    const warn = sinon.stub(console, "warn");
    const font = await fontFromBdf(bdfFont([square(-1), square(65), square(-1)], []));
    assert.deepEqual([glyphRows(font), warn.callCount], [{ A: ["..", "..", "..", "#.", "..", ".."] }, 0]);
  });

  it("says so where a font with no ENDFONT has fewer glyphs than it announces", async () => {
    const cut = Buffer.from(SMALL_BDF.slice(0, SMALL_BDF.lastIndexOf("STARTCHAR")));
    assert.deepEqual((await readTypeface(cut, decodeText, {})).notes, ["ends after 3 of its 4 glyphs"]);
  });

  it("keeps two levels, since it has no grays", async () =>
    assert.deepEqual((await convert(SMALL_BDF, { levels: 4 })).font, await fontFromBdf(SMALL_BDF)));

  const spellings = {
    "a byte-order mark and CRLF": `\ufeff${SMALL_BDF.replaceAll("\n", "\r\n")}`,
    "UTF-16": Buffer.from(`\ufeff${SMALL_BDF}`, "utf16le"),
    "no ENDFONT": SMALL_BDF.replace("\nENDFONT\n", ""),
    gzip: gzipSync(SMALL_BDF),
    "lower case": SMALL_BDF.toLowerCase(),
    "extra blanks and comments": `COMMENT x\n${SMALL_BDF.replaceAll(" ", " \t").replaceAll("\n", "  \n\nCOMMENT\n ")}`,
  };
  for (const [name, file] of Object.entries(spellings)) {
    it(`reads the same font with ${name}`, async () =>
      assert.deepEqual((await convert(file)).font, await fontFromBdf(SMALL_BDF)));
  }

  const refusals = {
    "a cut file": [SMALL_BDF.slice(0, -60), {}, /cut short/],
    "another kind of file": ["hello", {}, /not a BDF/],
    "a file cut after a STARTCHAR": [SMALL_BDF.replace("ENDFONT", "STARTCH"), {}, /cut short inside a glyph/],
    "a file cut before its last ENDCHAR": [SMALL_BDF.replace("ENDCHAR\nENDFONT", ""), {}, /cut short inside a glyph/],
    "cut gzip data": [gzipSync(SMALL_BDF).subarray(0, 50), {}, /gzip data is cut short/],
    "a missing row": [SMALL_BDF.replace("C0\n", ""), {}, /U\+20AC needs 3 hexadecimal rows/],
    "a row that is not hexadecimal": [SMALL_BDF.replace("C0", "ZZ"), {}, /U\+20AC needs 3 hexadecimal rows/],
    "a missing BBX": [SMALL_BDF.replace("BBX 3 3 1 1\n", ""), {}, /U\+20AC has no valid BBX/],
    "a missing ENCODING": [SMALL_BDF.replace("ENCODING 76\n", ""), {}, /4 STARTCHAR lines and 3 ENCODING/],
    "a huge glyph": [SMALL_BDF.replace("BBX 3 3", "BBX 99999 99999"), {}, /limit of 255 pixels/],
    "a huge line": [SMALL_BDF.replace("ASCENT 4", "ASCENT 999999"), {}, /limit of 255 pixels/],
    "a size": [SMALL_BDF, { size: 12 }, /leave out --size/],
    "only characters that it lacks": [SMALL_BDF, { chars: "x" }, /none of the characters x \(U\+0078\)/],
  };
  for (const [name, [file, options, message]] of Object.entries(refusals)) {
    it(`refuses ${name}`, () => assert.rejects(convert(file, options), { name: "InputError", message }));
  }
});

describe("PCF fonts", () => {
  const rows = ["#.......##.", ".##......#.", "..........#"];
  const cell = [...rows.map((row) => `.${row}.`), ".".repeat(13)];

  it("are read in every bit order, byte order, unit and padding, with both kinds of metrics", async () => {
    for (const [unit, padding] of [
      [1, 1],
      [1, 2],
      [2, 2],
      [1, 4],
      [2, 4],
      [4, 4],
      [4, 8],
    ]) {
      for (let flags = 0; flags < 8; flags++) {
        const layout = { unit, padding, bigEndian: !(flags & 1), leftBitHighest: !(flags & 2), short: !(flags & 4) };
        assert.deepEqual(glyphRows((await convert(pcf(0x20ac, rows, layout))).font), { "€": cell });
      }
    }
  });

  it("may be gzipped, and in a legacy character set", async () => {
    for (const [char, code, ...charset] of [
      ["ё", 0xa3, "KOI8", "R"],
      ["亜", 0x3021, "JISX0208.1983", "0"],
      ["啊", 0x3021, "GB2312.1980", "0"],
      ["가", 0x3021, "KSC5601.1987", "0"],
    ])
      assert.deepEqual(glyphRows((await convert(gzipSync(pcf(code, rows, { charset })))).font), { [char]: cell });
  });

  it("are refused if cut anywhere", async () => {
    const file = pcf(65, rows);
    for (let length = 4; length < file.length; length++)
      await assert.rejects(convert(file.subarray(0, length)), { name: "InputError", message: /cut short/ });
  });
});

describe("outline fonts", () => {
  function glyph(char, advanceWidth, ...contours) {
    const path = new Path();
    for (const [start, ...rest] of contours) {
      path.moveTo(...start);
      for (const point of rest) path[point.length > 2 ? "curveTo" : "lineTo"](...point);
      path.close();
    }
    return new Glyph({ name: char ?? ".notdef", unicode: char?.codePointAt(0), advanceWidth, path });
  }
  const rectangle = (left, bottom, right, top) => [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
  // Four Bézier arcs, with the usual 0.552 of the radius to each control point.
  const circle = [
    [400, 200],
    [400, 310, 310, 400, 200, 400],
    [90, 400, 0, 310, 0, 200],
    [0, 90, 90, 0, 200, 0],
    [310, 0, 400, 90, 400, 200],
  ];
  const glyphs = [
    glyph(undefined, 500, rectangle(0, 0, 400, 400)),
    glyph("O", 400, rectangle(0, 0, 300, 400), rectangle(100, 100, 200, 300).toReversed()),
    glyph("T", 400, rectangle(0, 300, 300, 400), rectangle(100, -100, 200, 400)),
    glyph("l", 300, rectangle(70, 0, 120, 400)),
    glyph("o", 400, circle),
  ];
  const metrics = { familyName: "Test", styleName: "Regular", unitsPerEm: 500, ascender: 400, descender: -100 };
  const fileOf = (list) => Buffer.from(new Font({ ...metrics, glyphs: list }).toArrayBuffer());
  const file = fileOf(glyphs);

  it("fills outlines with their holes and overlaps, keeps thin stems and follows curves", async () => {
    assert.deepEqual(glyphRows((await convert(file, { size: 5 })).font), {
      O: ["###.", "#.#.", "#.#.", "###.", "...."],
      T: ["###.", ".#..", ".#..", ".#..", ".#.."],
      l: ["#..", "#..", "#..", "#..", "..."],
      o: [".##.", "####", "####", ".##.", "...."],
    });
  });

  for (const x of [NaN, 30]) {
    it(`uses the plain outline where hinting moves a point to ${x}`, async () => {
      const { getPath } = Glyph.prototype;
      const expected = await convert(file, { hinting: false });
      sinon.stub(Glyph.prototype, "getPath").callsFake(function (...args) {
        const path = getPath.apply(this, args);
        if (args[3].hinting) path.commands[1].x = x;
        return path;
      });
      assert.deepEqual(await convert(file).finally(() => sinon.restore()), expected);
    });
  }

  it("scales with the size, and does not pass the missing-glyph box off as a character", async () => {
    const { font, missing } = await convert(file, { size: 20, chars: "OX" });
    assert.deepEqual([font.height, font.widths, glyphRows(font).O[4], missing], [20, [16], "####....####....", [0x58]]);
  });

  it("gives four levels of coverage, whose high bits are the two-level font", async () => {
    const shapes = [
      glyphs[0],
      glyph("a", 300, rectangle(0, 0, 135, 100), rectangle(0, 200, 170, 300)),
      glyph("l", 300, rectangle(0, 0, 30, 100)),
    ];
    const { font } = await convert(fileOf(shapes), { size: 5, levels: 4 });
    assert.deepEqual([font.format, font.levels, font.baseline], [2, 4, 4]);
    const [high, low] = [font.data, font.lowBits].map((data) => glyphRows({ ...font, data }));
    const levels = (char) =>
      high[char].map((row, y) => [...row].map((dot, x) => 2 * +(dot === "#") + +(low[char][y][x] === "#")).join(""));
    assert.deepEqual([levels("a"), levels("l")[3]], [["000", "320", "000", "310", "000"], "200"]);
    assert.equal(font.data, (await convert(fileOf(shapes), { size: 5 })).font.data);
  });

  it("gives the same glyphs from WOFF, WOFF2 and a collection", async () => {
    const expected = await convert(file);
    const other = tablesOf(
      Buffer.from(new Font({ ...metrics, familyName: "Other", glyphs: glyphs.slice(0, 2) }).toArrayBuffer()),
    );
    const both = collection(other, tablesOf(file));
    const woff2 = Buffer.from(await compress(file));
    for (const [bytes, face] of [[woff(tablesOf(file))], [woff2], [both, "1"], [both, "test regular"]]) {
      assert.deepEqual(await convert(bytes, { face }), expected);
      await assert.rejects(convert(bytes.subarray(0, -8), { face }), { name: "InputError", message: /cut short/ });
    }
    assert.deepEqual((await convert(both)).font.codes, [0x4f]);
    await assert.rejects(convert(both, { face: "2" }), /--face can be 0 \(Other Regular\), 1 \(Test Regular\)$/);
    await assert.rejects(convert(woff2.fill(0, 100, 200)), { name: "InputError", message: /damaged/ });
  });

  it("takes an accent with no advance as a mark", async () => {
    const accented = fileOf([...glyphs, glyph("\u0301", 0, rectangle(-300, 400, -100, 500))]);
    const { font } = await convert(accented, { size: 5, chars: "o\u0301" });
    assert.deepEqual(
      [font.widths, font.marks],
      [
        [4, 2],
        [0x301, -3],
      ],
    );
  });

  it("centres an accent over the letter before, where the font leaves its place to anchors", async () => {
    const marks = ["\u0301", "\u0361"].map((char) => glyph(char, 0, rectangle(0, 400, 200, 500)));
    const { font } = await convert(fileOf([...glyphs, ...marks]), { size: 5 });
    assert.deepEqual(font.marks, [0x301, -3, 0x361, 0]);
  });

  describe("that are variable", () => {
    const stem = rectangle(0, 0, 100, 400);
    const file = sfnt(variable(tablesOf(fileOf([glyphs[0], glyph("l", 200, stem), glyph("‖", 400, stem)]))));
    const topRows = async (options) =>
      Object.values(glyphRows((await convert(file, { size: 5, ...options })).font)).map(([row]) => row);
    const notes = async (options) => (await readTypeface(file, decodeText, options)).notes;

    it("give the outlines and advances of a weight, for composite glyphs too", async () => {
      assert.deepEqual(await topRows({ weight: 100 }), ["#.", "#.#."]);
      assert.deepEqual(await topRows({ weight: 500 }), ["###.", "###.###."]);
      assert.deepEqual(await topRows({ weight: 900 }), ["#####.", "#####.#####."]);
    });

    it("give the regular weight unless asked, and say so", async () => {
      assert.deepEqual(await topRows({ size: 10 }), await topRows({ size: 10, weight: 400 }));
      assert.deepEqual(await notes({}), ["gave its weight 400; --weight can be 100 to 900"]);
      assert.deepEqual(await notes({ weight: 400 }), []);
    });

    it("refuse a weight that the font lacks", async () => {
      await assert.rejects(convert(file, { weight: 950 }), /--weight can be 100 to 900/);
      await assert.rejects(convert(fileOf(glyphs), { weight: 700 }), /one weight; leave out --weight/);
      await assert.rejects(convert(SMALL_BDF, { weight: 700 }), /one weight; leave out --weight/);
    });
  });

  describe("with bitmaps", () => {
    const rows = ["##.", "..#"];
    const cell = [".....", ".##..", "...#.", ".....", "....."];
    const [small, wide] = [big(1, 2, 3, 1, 3, 5), big(1, 2, 3, 1, 3, 5, 0, 0, 0)];
    const [padded, tight] = [Buffer.concat(rows.map(packBits)), packBits(rows.join(""))];
    const bitmap = (index, format, ...parts) => ({
      glyph: 1,
      index,
      format,
      image: Buffer.concat(parts),
      shared: wide,
    });
    const plain = bitmap(1, 1, small, padded);
    const withStrike = (...args) => sfnt({ ...tablesOf(file), ...strike(5, ...args) });

    it("uses them at their size, in every format", async () => {
      const part = { ...plain, glyph: 2 };
      const parts = [big(2, 1, 2), big(1, 0, 0)];
      const FORMS = [
        [plain],
        [bitmap(3, 2, small, tight)],
        [bitmap(2, 5, tight)],
        [bitmap(5, 5, tight)],
        [bitmap(4, 6, wide, padded)],
        [bitmap(1, 7, wide, tight)],
        [bitmap(1, 8, small, big(1, 0), ...parts), part],
        [bitmap(1, 9, wide, ...parts), part],
      ];
      for (const bitmaps of FORMS)
        assert.deepEqual(glyphRows((await convert(withStrike(bitmaps), { size: 5 })).font).O, cell);
      const gray = withStrike([bitmap(1, 2, small, big(1, 255, 170, 85, 0, 0, 255))], 8);
      assert.deepEqual(glyphRows((await convert(gray, { size: 5 })).font).O, cell);
    });

    it("uses the outlines for other glyphs, at other sizes and on request", async () => {
      assert.deepEqual(glyphRows((await convert(withStrike([plain]), { size: 5 })).font).T[0], "###.");
      for (const options of [{ size: 6 }, { size: 5, bitmaps: false }])
        assert.deepEqual(await convert(withStrike([plain]), options), await convert(file, options));
    });

    it("reads a font that has nothing else, and names its sizes", async () => {
      const { head, maxp, cmap } = tablesOf(file);
      const otb = sfnt({ head, maxp, cmap, ...strike(5, [plain]) });
      assert.deepEqual(glyphRows((await convert(otb)).font), { O: cell });
      await assert.rejects(convert(otb, { size: 6 }), /only bitmaps, and none of size 6; --size can be 5$/);
    });

    it("refuses a cut bitmap, and one that is made of itself", async () => {
      for (const broken of [bitmap(1, 1, small), bitmap(1, 9, wide, big(2, 1, 1), big(1, 0, 0))])
        await assert.rejects(convert(withStrike([broken]), { size: 5 }), /U\+004F is damaged/);
    });
  });

  it("refuses a request beyond the limits before it draws a glyph", async () => {
    const many = Array.from({ length: 400 }, (_, at) => glyph(String.fromCodePoint(0x100 + at), 500, circle));
    const face = await readTypeface(fileOf([glyphs[0], ...many]), decodeText, { size: 200 });
    const drawn = sinon.spy(face, "glyph");
    for (const trim of [false, true])
      assert.throws(() => buildFont(face, { ranges: [[0, 0x10ffff]], trim }), /limit of 1 MB/);
    assert.equal(drawn.callCount, 0);
  });

  it("refuses a file that is cut anywhere", async () => {
    for (const length of [4, 30, file.length >> 1, file.length - 8]) {
      await assert.rejects(convert(file.subarray(0, length)), { name: "InputError", message: /cut short/ });
    }
  });

  it("reads characters beyond 16 bits, and refuses a map that claims billions", async () => {
    const wide = fileOf([glyphs[0], glyph("😀", 100, rectangle(0, 0, 100, 100))]);
    assert.deepEqual((await convert(wide)).font.codes, [0x1f600]);
    wide[wide.indexOf("0001f6000001f600", 0, "hex") + 4] = 0x7f;
    await assert.rejects(convert(wide), /character map is damaged/);
  });

  it("refuses a file whose tables are damaged", () =>
    assert.rejects(convert(Buffer.from(file).fill(0, 200)), { name: "InputError", message: /damaged/ }));
});
