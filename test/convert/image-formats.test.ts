import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { relative } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import sharp from "sharp";
import { convertFrames, convertPicture } from "../../host/convert/image";
import { withPicture } from "../../host/convert/image/decode";
import { findModule } from "../../modules/catalogue";
import { apng, bmp, gif, netpbm, os2Bmp, png, xbm } from "./picture-files";
import { scratchFolder } from "./support";

/** Drive levels on positive glass: 3 is black. No mirror or turn maps it to itself. */
const PICTURE = [
  "33333000012",
  "30000000123",
  "33300001230",
  "30000012300",
  "30000123000",
  "00001230000",
  "00012300001",
  "00123000002",
  "01230000003",
];
const BILEVEL = PICTURE.map((row) => row.replace(/1/g, "0").replace(/2/g, "3"));
const gray = (level) => 255 - level * 85;
const each = (sample, picture = PICTURE) => picture.map((row) => [...row].map((level) => sample(Number(level))));
const rgb = (level) => Array(3).fill(gray(level));
const wide = (samples) => samples.map((sample) => sample * 257);
const LEVELS = [0, 1, 2, 3];
const PALETTE = LEVELS.map((level) => gray(level) * 0x010101);
const plain = () => png(each(rgb));
const indexes = each((level) => [level]);

async function convert(bytes, options) {
  const { width, pixels, opaque } = await convertPicture(await bytes, findModule("gfg128128da"), options);
  return Array.from(pixels, (level, index) => (opaque?.[index] === 0 ? "-" : level))
    .join("")
    .match(new RegExp(`.{${width}}`, "g"));
}

const decode = (bytes) =>
  withPicture(bytes, (picture) =>
    picture.draw({ from: { left: 0, top: 0, width: picture.width, height: picture.height }, to: picture }),
  );

const svg = (content, size = 'width="11" height="9"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${content}</svg>`;
const squares = PICTURE.flatMap((row, y) =>
  [...row].map((level, x) => `<rect x="${x}" y="${y}" width="1" height="1" fill="rgb(${rgb(level)})"/>`),
).join("");

const FOUR_GRAYS = {
  SVG: () => Buffer.from(svg(squares)),
  "gzipped SVG with a long prologue": () =>
    gzipSync(
      `<?xml version="1.0"?><!-- ${"licence ".repeat(500)} --><!DOCTYPE svg>${svg(squares, 'viewBox="0 0 11 9"')}`,
    ),
  "UTF-16 SVG": () => Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${svg(squares)}`, "utf16le"),
  "24-bit OS/2 BMP": () => os2Bmp(each(rgb), 12, 24),
  "4-bit OS/2 BMP with a short palette": () => os2Bmp(indexes, 12, 4, PALETTE),
  "8-bit OS/2 BMP of version 2": () => os2Bmp(indexes, 64, 8, PALETTE),
  "OS/2 BMP of version 2 with a short header": () => os2Bmp(indexes, 16, 4, PALETTE),
  "RGB PNG": plain,
  "16-bit RGB PNG": () =>
    png(
      each((level) => wide(rgb(level))),
      { bits: 16 },
    ),
  "gray PNG": () =>
    png(
      each((level) => [gray(level)]),
      { type: 0 },
    ),
  "2-bit gray PNG": () =>
    png(
      each((level) => [3 - level]),
      { type: 0, bits: 2 },
    ),
  "16-bit gray PNG": () =>
    png(
      each((level) => wide([gray(level)])),
      { type: 0, bits: 16 },
    ),
  "gray and alpha PNG": () =>
    png(
      each((level) => [gray(level), 255]),
      { type: 4 },
    ),
  "16-bit gray and alpha PNG": () =>
    png(
      each((level) => wide([gray(level), 255])),
      { type: 4, bits: 16 },
    ),
  "RGBA PNG": () =>
    png(
      each((level) => [...rgb(level), 255]),
      { type: 6 },
    ),
  "16-bit RGBA PNG": () =>
    png(
      each((level) => wide([...rgb(level), 255])),
      { type: 6, bits: 16 },
    ),
  "palette PNG": () => png(indexes, { type: 3, bits: 4, chunks: { PLTE: LEVELS.flatMap(rgb) } }),
  "interlaced PNG": () => png(each(rgb), { interlaced: true }),
  GIF: () => sharp(plain()).gif().toBuffer(),
  "interlaced GIF": () => sharp(plain()).gif({ progressive: true }).toBuffer(),
  WebP: () => sharp(plain()).webp({ lossless: true }).toBuffer(),
  "24-bit BMP": () => bmp(each(rgb)),
  "top-down BMP": () => bmp(each(rgb), { topDown: true }),
  "4-bit BMP": () => bmp(indexes, { bits: 4, palette: PALETTE }),
  "run-length BMP": () => bmp(indexes, { bits: 8, palette: PALETTE, runLength: true }),
  "32-bit BMP": () =>
    bmp(
      each((level) => [...rgb(level), 0]),
      { bits: 32 },
    ),
  "32-bit BMP with a V5 header and no masks": () =>
    bmp(
      each((level) => [...rgb(level), 0]),
      { bits: 32, headerSize: 124 },
    ),
  P2: () =>
    netpbm(
      2,
      each((level) => [3 - level]),
      3,
    ),
  P3: () => netpbm(3, each(rgb)),
  P5: () =>
    netpbm(
      5,
      each((level) => [gray(level)]),
    ),
  "16-bit P5": () =>
    netpbm(
      5,
      each((level) => [(3 - level) * 341]),
      1023,
    ),
  P6: () => netpbm(6, each(rgb)),
  "P6 with CRLF": () => netpbm(6, each(rgb), 255, "\r\n"),
  P7: () =>
    netpbm(
      7,
      each((level) => [...rgb(level), 255]),
    ),
  "P3 with a byte-order mark and CRLF": () => Buffer.from(`\ufeff${netpbm(3, each(rgb), 255, "\r\n")}`),
  "P3 in UTF-16": () => Buffer.from(`\ufeff${netpbm(3, each(rgb))}`, "utf16le"),
};

const TWO_GRAYS = {
  XBM: () =>
    xbm(
      each((level) => +(level > 0), BILEVEL),
      8,
    ),
  "X10 XBM": () =>
    xbm(
      each((level) => +(level > 0), BILEVEL),
      16,
    ),
  "1-bit OS/2 BMP": () =>
    os2Bmp(
      each((level) => [+(level > 0)], BILEVEL),
      12,
      1,
      [0xffffff, 0],
    ),
  "1-bit PNG": () =>
    png(
      each((level) => [Number(!level)], BILEVEL),
      { type: 0, bits: 1 },
    ),
  "1-bit BMP with white first": () =>
    bmp(
      each((level) => [level & 1], BILEVEL),
      { bits: 1, palette: [0xffffff, 0] },
    ),
  "16-bit BMP": () =>
    bmp(
      each((level) => (level ? [0, 0] : [255, 255]), BILEVEL),
      { bits: 16, masks: [0xf800, 0x7e0, 0x1f] },
    ),
  P1: () =>
    netpbm(
      1,
      each((level) => [level & 1], BILEVEL),
    ),
  P4: () =>
    netpbm(
      4,
      each((level) => [level & 1], BILEVEL),
    ),
  "black and white P7": () =>
    netpbm(
      7,
      each((level) => [Number(!level)], BILEVEL),
      1,
    ),
};

const withHoles = each((level) => [...rgb(level), level === 1 ? 0 : 255]);
const TRANSPARENT = {
  "RGBA PNG": () => png(withHoles, { type: 6 }),
  "palette PNG": () => png(indexes, { type: 3, chunks: { PLTE: LEVELS.flatMap(rgb), tRNS: [255, 0] } }),
  "colour-keyed PNG": () =>
    png(
      each((level) => [gray(level)]),
      { type: 0, chunks: { tRNS: [0, gray(1)] } },
    ),
  GIF: () =>
    sharp(png(withHoles, { type: 6 }))
      .gif()
      .toBuffer(),
  BMP: () => bmp(withHoles, { bits: 32, headerSize: 108, masks: [0xff0000, 0xff00, 0xff, 0xff000000] }),
  PAM: () => netpbm(7, withHoles),
};

describe("picture formats", () => {
  for (const [files, picture] of [
    [FOUR_GRAYS, PICTURE],
    [TWO_GRAYS, BILEVEL],
  ]) {
    for (const [name, write] of Object.entries(files)) {
      it(`reads ${name} to the same pixels as a plain file`, async () => {
        assert.deepEqual(
          [...(await decode(await write())).data],
          each((level) => [...rgb(level), 255], picture).flat(2),
        );
        assert.deepEqual(await convert(write()), picture);
      });

      it(`refuses ${name} that is cut short`, async () => {
        const bytes = await write();
        for (const share of [0.3, 0.6, 0.8])
          await assert.rejects(convert(bytes.subarray(0, bytes.length * share)), {
            name: "InputError",
            message: /cut short/,
          });
      });
    }
  }

  for (const [name, write] of Object.entries(TRANSPARENT)) {
    it(`takes the mask from a transparent ${name}`, async () => {
      assert.deepEqual(
        await convert(write()),
        PICTURE.map((row) => row.replace(/1/g, "-")),
      );
      assert.deepEqual(
        await convert(write(), { mask: false }),
        PICTURE.map((row) => row.replace(/1/g, "0")),
      );
    });
  }

  const transposed = (rows) => rows[0].map((_, x) => rows.map((row) => row[x]));
  const mirrored = (rows) => rows.map((row) => row.toReversed());
  const upright = each(rgb);
  /** What a camera stores under each EXIF orientation. */
  const stored = {
    1: upright,
    2: mirrored(upright),
    3: mirrored(upright).toReversed(),
    4: upright.toReversed(),
    5: transposed(upright),
    6: transposed(mirrored(upright)),
    7: transposed(mirrored(upright).toReversed()),
    8: transposed(upright.toReversed()),
  };
  for (const [orientation, rows] of Object.entries(stored)) {
    it(`turns EXIF orientation ${orientation} upright, before cropping`, async () => {
      const tagged = () => sharp(png(rows)).withMetadata({ orientation: Number(orientation) });
      const jpeg = await tagged()
        .jpeg({ quality: 100, progressive: orientation % 2 === 0 })
        .toBuffer();
      assert.deepEqual(await convert(jpeg), PICTURE);
      assert.deepEqual(await convert(tagged().png().toBuffer(), { crop: { left: 1, top: 0, width: 10, height: 2 } }), [
        "3333000012",
        "0000000123",
      ]);
    });
  }

  it("takes an animation's first frame, and notices a cut at any byte", async () => {
    const gif = await sharp([plain(), png(each(rgb, BILEVEL))], { join: { animated: true } })
      .gif()
      .toBuffer();
    assert.deepEqual(await convert(gif), PICTURE);
    for (let length = 4; length < gif.length; length++)
      await assert.rejects(convert(gif.subarray(0, length)), /cut short/);
  });

  it("keeps dark dark in a CMYK JPEG", async () => {
    const jpeg = sharp(png(each(rgb, BILEVEL)))
      .toColourspace("cmyk")
      .jpeg({ quality: 100 })
      .toBuffer();
    assert.deepEqual(await convert(jpeg, { dither: "none" }), BILEVEL);
  });

  it("reads colours in the right order", async () => {
    const colours = [
      [
        [255, 0, 0],
        [0, 255, 0],
        [0, 0, 255],
      ],
    ];
    for (const bytes of [
      png(colours),
      netpbm(6, colours),
      bmp(colours.map((row) => row.map((pixel) => pixel.toReversed()))),
    ]) {
      // Luma 54, 182 and 18.
      assert.deepEqual(await convert(bytes, { dither: "none" }), ["213"]);
    }
  });

  const refusals = {
    "a JPEG that is cut short": [
      async () => (await sharp(plain()).jpeg({ quality: 100 }).toBuffer()).subarray(0, -40),
      /JPEG.*cut short/,
    ],
    text: [() => Buffer.from("hello"), /not a picture.*PNG, JPEG/],
    "a huge PNG": [() => png(indexes, { type: 0, size: [50000, 50000] }), /50000×50000.*120 megapixels/],
    "a page with an SVG in it": [() => Buffer.from(`<html>${svg("")}</html>`), /not a picture/],
    "an SVG with an open tag": [() => Buffer.from(svg("<g>")), /SVG picture is damaged/],
    "an XBM with too few values": [() => Buffer.from("#define a_width 9\n#define a_height 1\n{1}"), /needs 2 values/],
    "a word in an XBM": [() => Buffer.from("#define a_width 8\n#define a_height 1\n{0xg}"), /"0xg" is not a number/],
    "a huge PGM": [() => Buffer.from("P5 50000 50000 255 "), /120 megapixels/],
    "an empty PGM": [() => Buffer.from("P2 0 0 255 "), /size is 0×0/],
    "a sample above the maximum": [() => Buffer.from("P2 2 1 3 1 4"), /sample 2 is above/],
    "a word among the samples": [() => Buffer.from("P2 2 1 3 1 x"), /expected a sample at byte 11/],
    "a 2 in a PBM": [() => Buffer.from("P1 2 1 1 2"), /sample 2 is above/],
    "a PAM with no depth": [() => Buffer.from("P7\nWIDTH 1\nHEIGHT 1\nMAXVAL 1\nENDHDR\n\0"), /no DEPTH/],
  };
  for (const [name, [write, message]] of Object.entries(refusals)) {
    it(`refuses ${name}`, () => assert.rejects(convert(write()), { name: "InputError", message }));
  }
});

describe("SVG", () => {
  const path = scratchFolder();

  it("is drawn at the size that it gets, however small or large it is", async () => {
    const stripes = '<rect width="10" height="10" fill="white"/><rect x="2.5" width="2.5" height="10"/>';
    for (const side of [2, 1e6]) {
      const file = Buffer.from(svg(stripes, `width="${side}" height="${side}" viewBox="0 0 10 10"`));
      assert.deepEqual(await convert(file, { size: { width: 8, height: 1 }, fit: "stretch" }), ["00330000"]);
      const crop = { left: 0, top: 0, width: side / 2, height: side / 2 };
      assert.deepEqual(await convert(file, { size: { width: 2, height: 2 }, crop }), ["03", "03"]);
    }
  });

  it("shows an embedded picture, and loads nothing from outside", async () => {
    const black = png([[[0, 0, 0]]]);
    const square = '<rect xmlns="http://www.w3.org/2000/svg" id="a" width="1" height="1"/>';
    const dot = (content) => svg(`<rect width="1" height="1" fill="white"/>${content}`, 'width="1" height="1"');
    const image = (url) => dot(`<image width="1" height="1" href="${url}"/>`);
    assert.deepEqual(await convert(Buffer.from(image(`data:image/png;base64,${black.toString("base64")}`))), ["3"]);

    const files = { "a.png": black, "a.svg": svg(square), "a.xml": square, "a.css": "rect { fill: black }" };
    for (const [name, content] of Object.entries(files)) writeFileSync(path(name), content);
    for (const place of [path, (name) => pathToFileURL(path(name)), (name) => relative(".", path(name))]) {
      for (const text of [
        image(place("a.png")),
        dot(`<use href="${place("a.svg")}#a"/>`),
        dot(`<style>@import url(${place("a.css")});</style>`),
        dot(`<include xmlns="http://www.w3.org/2001/XInclude" href="${place("a.xml")}"><fallback/></include>`),
      ]) {
        const { frames, notes } = await convertFrames(Buffer.from(text), findModule("gfg128128da"));
        assert.deepEqual([[...frames[0].pixels], notes.length], [[0], 1], text);
      }
      const entity = `<!DOCTYPE svg [<!ENTITY a SYSTEM "${place("a.xml")}">]>${dot("&a;")}`;
      await assert.rejects(convert(Buffer.from(entity)), /SVG picture is damaged/);
    }
  });
});

describe("animations", () => {
  const play = async (bytes) => {
    const { frames, delays } = await convertFrames(await bytes, findModule("gfg128128da"), { frames: true });
    const text = ({ pixels, opaque }) => Array.from(pixels, (level, at) => (opaque?.[at] === 0 ? "-" : level)).join("");
    return [frames.map(text), delays];
  };

  it("gives every frame of a GIF or WebP, with its delay", async () => {
    const pictures = [PICTURE, BILEVEL, PICTURE.toReversed()];
    const joined = () =>
      sharp(
        pictures.map((picture) => png(each(rgb, picture))),
        { join: { animated: true } },
      );
    const delay = [50, 1200, 80];
    for (const file of [joined().gif({ delay }), joined().webp({ delay, lossless: true })])
      assert.deepEqual(await play(file.toBuffer()), [pictures.map((rows) => rows.join("")), delay]);
  });

  it("lays the frames of an animated PNG on each other as they ask", async () => {
    const row = (text) => [[...text].map((level) => (level === "-" ? [0, 0, 0, 0] : [...rgb(level), 255]))];
    const file = apng([
      { rows: row("0123"), delayMs: 40 },
      { rows: row("3-"), left: 1, delayMs: 0, blend: 1, dispose: 2 },
      { rows: row("-1"), left: 2, delayMs: 1500, dispose: 1 },
      { rows: row("2"), delayMs: 10 },
    ]);
    assert.deepEqual(await play(file), [
      ["0123", "0323", "01-1", "21--"],
      [40, 100, 1500, 10],
    ]);
    await assert.rejects(play(file.subarray(0, -20)), /cut short/);
  });

  for (const [colour, background] of Object.entries({ white: 0, black: 3 })) {
    it(`leaves GIF canvas that no frame covers transparent, with a ${colour} background colour`, async () => {
      const moving = [0, 1, 2].map((left) => ({ rows: ["3"], left, dispose: 2, delayMs: 50 }));
      assert.deepEqual(await play(gif(4, 1, moving, background)), [
        ["3---", "-3--", "--3-"],
        [50, 50, 50],
      ]);
      assert.deepEqual((await play(gif(3, 2, [{ rows: ["21"], left: 1, top: 1 }], background)))[0], ["----21"]);
    });
  }

  it("lays the frames of a GIF on each other as they ask, and cuts off what lies outside", async () => {
    const frames = [
      { rows: ["0123"], dispose: 1 },
      { rows: ["3-0"], left: 1, dispose: 3 },
      { rows: ["-1"], left: 2, dispose: 2 },
      { rows: ["2", "3"] },
      { rows: ["33"], left: 3 },
      { rows: ["1"], left: 9 },
    ];
    assert.deepEqual((await play(gif(4, 1, frames)))[0], ["0123", "0320", "0121", "21--", "21-3", "21-3"]);
    await assert.rejects(play(gif(1, 1, [{ rows: ["1"] }, { rows: ["11"] }])), /larger than the picture/);
    await assert.rejects(play(gif(1, 1, [])), { name: "InputError" });
  });

  it("refuses too many frames", () =>
    assert.rejects(
      play(apng(Array(1001).fill({ rows: [[[0, 0, 0, 0]]], delayMs: 1 }))),
      /1001 frames, above the limit/,
    ));
});
