import assert from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import sharp from "sharp";
import { runtimes } from "../../boards";
import { checkDialect } from "../../host/bundler/dialect";
import { parseRanges, parseRegion, parseSize, parseWeight } from "../../host/cli/commands/converting/arguments";
import { apng, netpbm, png } from "./picture-files";
import { assertRefused, bdfFont, bdfGlyph, glyphRows, lcm, scratchFolder, SMALL_BDF } from "./support";

describe("the converters' commands", () => {
  const path = scratchFolder();
  const save = (name, content) => (writeFileSync(path(name), content), path(name));
  const darkLeft = netpbm(2, [
    [[0], [255], [255]],
    [[0], [255], [255]],
  ]);

  function load(name) {
    for (const runtime of runtimes) assert.deepEqual(checkDialect(readFileSync(path(name), "utf8"), runtime), []);
    return require(path(name));
  }

  it("writes an image module that both runtimes parse, whatever the picture is called", () => {
    const { status, stdout } = lcm(
      "image",
      save("a' + x; $(b) é.JPG", darkLeft),
      "--module",
      "GFG192065B",
      "-o",
      path("image.js"),
    );
    assert.deepEqual([status, stdout], [0, ""]);
    assert.deepEqual(load("image.js"), {
      format: 1,
      width: 3,
      height: 2,
      levels: 2,
      data: Buffer.of(3, 0, 0).toString("base64"),
    });
  });

  it("converts several pictures into a folder, or none if one is bad", () => {
    const files = [save("one.pgm", darkLeft), save("two.v2.png", png([[[0, 0, 0]]]))];
    const flags = ["--module", "gfg192065b", "-o", path("icons")];
    assertRefused(lcm("image", ...files, save("three.png", "?"), ...flags), /three\.png: not a picture/);
    assertRefused(lcm("image", ...files, save("one.png", darkLeft), ...flags), /one\.pgm and .*one\.png would both be/);
    assert.equal(existsSync(path("icons")), false);
    assert.equal(lcm("image", ...files, ...flags).status, 0);
    assert.deepEqual([load("icons/one.js").width, load("icons/two.v2.js").width], [3, 1]);
  });

  it("writes all frames on request, and otherwise says that there are more", () => {
    const frames = [0, 255].map((gray) => ({ rows: [[[gray, gray, gray, 255]]], delayMs: 70 + gray }));
    const command = ["image", save("blink.png", apng(frames)), "--module", "gfg192065b", "-o", path("blink.js")];
    assert.match(lcm(...command).stderr, /has 2 frames; --frames/);
    lcm(...command, "--frames");
    const image = (data) => ({ format: 1, width: 1, height: 1, levels: 2, data });
    assert.deepEqual(load("blink.js"), { frames: [image("AQ=="), image("AA==")], delays: [70, 325] });
  });

  it("previews in the terminal, with the flags applied", () => {
    const flags = [
      "--crop",
      "0,0,2,2",
      "--size",
      "4x2",
      "--fit",
      "stretch",
      "--invert",
      "--threshold",
      "10",
      "--levels",
      "2",
    ];
    assert.match(lcm("image", save("p.pgm", darkLeft), "--module", "gfg128128da", ...flags).stdout, /│ {2}██│/);
  });

  for (const module of ["gfg192065b", "gfe122032i"]) {
    it(`shows dark as dark in the picture of ${module}'s glass`, async () => {
      lcm("image", save("p.pgm", darkLeft), "--module", module, "--size", "60x40", "--png", path("p.png"));
      const shades = await sharp(path("p.png")).greyscale().resize(5, 3, { fit: "fill" }).raw().toBuffer();
      assert.ok(shades[6] + 50 < shades[8], `${shades[6]} against ${shades[8]}`);
    });
  }

  it("warns of an image that would be invisible", () => {
    assert.match(
      lcm(
        "image",
        save(
          "logo.png",
          png(
            [
              [
                [0, 255],
                [0, 0],
              ],
            ],
            { type: 4 },
          ),
        ),
        "--module",
        "gfe122032i",
      ).stderr,
      /drives no dot.*--invert/,
    );
  });

  it("writes a font module with the characters of all three flags, and names those that the font lacks", () => {
    const flags = [
      "--chars",
      "Lж",
      "--range",
      "U+20AC-20AD",
      "--chars-from",
      save("text.txt", "\ufeff,\r\n"),
      "--preview",
    ];
    const { status, stdout, stderr } = lcm("font", save("f.bdf", SMALL_BDF), ...flags, "-o", path("font.js"));
    assert.equal(status, 0);
    assert.match(stderr, /lacks ж \(U\+0436\), ₭ \(U\+20AD\)\n/);
    assert.equal(stdout, "  █    ██▀\n▄ █▄▄  ▀▀▀\n▀\n");
    assert.deepEqual(Object.keys(glyphRows(load("font.js"))), [",", "L", "€"]);
  });

  const commands = { image: [["--module", "gfg192065b"], png([[[1, 2, 3]]])], font: [[], Buffer.from(SMALL_BDF)] };
  for (const [command, [flags, good]] of Object.entries(commands)) {
    for (const [content, cause] of [
      ["", /empty/],
      [good.subarray(0, 45), /cut short/],
      ["<html>", /not a /],
    ]) {
      it(`${command} says ${cause} in one line, and leaves the output alone`, () => {
        assertRefused(
          lcm(command, save("bad.file", content), ...flags, "-o", save("old.js", "old")),
          /bad\.file: /,
          cause,
        );
        assert.equal(readFileSync(path("old.js"), "utf8"), "old");
      });
    }
  }

  it("never writes over its input", () => {
    assertRefused(
      lcm("image", save("own.pgm", darkLeft), "--module", "gfg192065b", "--png", path("./own.pgm")),
      /would replace/,
    );
    assert.deepEqual(readFileSync(path("own.pgm")), darkLeft);
  });

  it("refuses malformed flag values", () => {
    for (const text of ["64", "0x5", "5x-1", "2000x1", "1.5x2"]) assert.throws(() => parseSize(text), /Give/);
    for (const text of ["1,2,3", "0,0,0,5", "-1,0,5,5"]) assert.throws(() => parseRegion(text), /Give/);
    for (const text of ["", "7E-20", "110000", "xyz"]) assert.throws(() => parseRanges(text), /Give/);
  });

  it("gives digits one width, and takes a weight by number or by name", () => {
    const font = save(
      "digits.bdf",
      bdfFont([bdfGlyph(0x31, 2, "1 1 0 0", ["80"]), bdfGlyph(0x32, 4, "1 1 0 0", ["80"])]),
    );
    assert.equal(lcm("font", font, "--tabular-digits", "-o", path("digits.js")).status, 0);
    assert.deepEqual(require(path("digits.js")).widths, [4, 4]);
    assertRefused(lcm("font", font, "--weight", "bold"), /one weight/);
    assert.deepEqual(["350", "Semi-Bold", "normal", "thin", "black"].map(parseWeight), [350, 600, 400, 100, 900]);
    for (const text of ["0", "fat", ""]) assert.throws(() => parseWeight(text), /Give a number/);
  });
});
