import assert from "node:assert/strict";
import { PNG } from "pngjs";
import sharp from "sharp";
import { catalogue, findModule } from "../../modules/catalogue";
import { createPanel } from "../../host/sim/models";
import { UNDEFINED_DOT, type Glass } from "../../host/sim/panel";
import { asciiArt, renderRgba, terminalArt, type RgbaImage } from "../../host/sim/render";
import { GifRecorder } from "../../host/sim/render/gif";
import { renderPng } from "../../host/sim/render/png";

const [blue, green, gray, white] = ["gfc1602g", "gfa1602b", "gfg128128da", "gfg192065b"].map((name) =>
  findModule(name)!,
);
const glassOf = (...rows: number[][]): Glass => ({
  on: true,
  width: rows[0].length,
  height: rows.length,
  dots: Uint8Array.from(rows.flat()),
});
const pixel = ({ width, data }: RgbaImage, x: number, y: number) => [
  ...data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3),
];
const brightness = (colour: number[]) => colour[0] + colour[1] + colour[2];
/** At a scale of 1, past the margin of four dots. */
const row = (image: RgbaImage, count: number, y = 0) =>
  Array.from({ length: count }, (_, x) => brightness(pixel(image, 4 + x, 4 + y)));

describe("text art", () => {
  it("has one character for each level", () => {
    assert.equal(asciiArt(glassOf([0, 1], [UNDEFINED_DOT, 0])), ".#\n?.");
    assert.equal(asciiArt(glassOf([0, 1, 2, 3])), ".-+#");
    assert.equal(asciiArt(glassOf([0, 1]), 4), ".-");
    assert.equal(asciiArt(createPanel(white).glass()), "off");
  });

  it("uses no escape codes where there is no colour", () => {
    assert.equal(
      terminalArt(white, glassOf([0, 1, 0, 1, UNDEFINED_DOT], [0, 0, 1, 1, 0]), { colourDepth: 1 }),
      "┌─────┐\n│ ▀▄█?│\n└─────┘",
    );
    assert.equal(terminalArt(gray, glassOf([1, 2, 3, 3], [1, 2, 2, 3]), { colourDepth: 1 }).split("\n")[1], "│░▒▓█│");
  });

  it("colours half blocks like the picture, and resets each line", () => {
    const glass = glassOf([1]);
    const image = renderRgba(white, glass, { scale: 1 });
    const lines = terminalArt(white, glass).split("\n");
    assert.ok(lines[0].includes(`38;2;${pixel(image, 0, 0).join(";")};48;2;${pixel(image, 4, 4).join(";")}m▀`));
    assert.ok(lines.every((line) => line.endsWith("\x1b[0m")));
    assert.match(terminalArt(white, glass, { colourDepth: 8 }), /38;5;\d+;48;5;\d+m▀/);
  });
});

describe("pictures", () => {
  it("are dark on positive glass, in order of level, and bright on negative glass", () => {
    const [off, light, dark, full] = row(renderRgba(gray, glassOf([0, 1, 2, 3]), { scale: 1 }), 4);
    assert.ok(off > light && light > dark && dark > full);
    const image = renderRgba(blue, glassOf([0, 1]), { scale: 1 });
    assert.ok(row(image, 2)[1] > row(image, 2)[0]);
    const [red, , blueChannel] = pixel(image, 0, 0);
    assert.ok(blueChannel > 3 * red);
  });

  it("keep the sheet's dot size and pitch", () => {
    // 0.3 × 0.4 mm dots at 0.35 × 0.45 mm.
    const image = renderRgba(blue, glassOf([1, 1], [1, 1]), { scale: 7 });
    const lit = (x: number, y: number) => (brightness(pixel(image, 28 + x, 36 + y)) > 600 ? "#" : ".");
    assert.equal(Array.from({ length: 14 }, (_, x) => lit(x, 0)).join(""), "######.######.");
    assert.equal(Array.from({ length: 18 }, (_, y) => lit(0, y)).join(""), "########.########.");
  });

  it("leave a gap between character cells, and put icons in the margin", () => {
    const glass = glassOf(Array(10).fill(1));
    const dark = (image: RgbaImage, y: number) =>
      row(image, 11, y)
        .map((value) => (value < 200 ? "#" : "."))
        .join("");
    const plain = renderRgba(green, glass, { scale: 1 });
    const withIcons = renderRgba(green, { ...glass, icons: Uint8Array.of(1, 0, 0, 0, 0, 1) }, { scale: 1 });
    assert.deepEqual(
      [dark(plain, 0), dark(withIcons, 0), dark(withIcons, -2)],
      ["#####.#####", "#####.#####", "#.....#...."],
    );
    assert.equal(withIcons.height, plain.height);
  });

  it("dim without the backlight", () => {
    const [lit, unlit] = [true, false].map(
      (backlight) => row(renderRgba(blue, { ...glassOf([1]), backlight }, { scale: 1 }), 1)[0],
    );
    assert.ok(unlit < lit / 2);
  });

  it("show a glass that is off as one colour, for every module", () => {
    for (const module of catalogue)
      assert.equal(new Set(new Uint32Array(renderRgba(module, createPanel(module).glass()).data.buffer)).size, 1);
  });

  it("survive PNG encoding", () => {
    const glass = glassOf([0, 1, 2], [3, UNDEFINED_DOT, 0]);
    assert.deepEqual([...PNG.sync.read(renderPng(gray, glass)).data], [...renderRgba(gray, glass).data]);
  });

  it("animate as a GIF with one frame for each change that lasts", async () => {
    const recorder = new GifRecorder(gray);
    for (const [level, ms] of [
      [0, 0],
      [0, 50],
      [1, 100],
      [2, 104],
      [3, 350],
    ])
      recorder.add(glassOf([level]), ms * 1e6);
    const gif = sharp(recorder.finish(2350e6), { animated: true });
    assert.deepEqual((await gif.metadata()).delay, [100, 250, 2000]);
    assert.deepEqual(
      [...(await gif.ensureAlpha().raw().toBuffer())],
      [0, 2, 3].flatMap((level) => [...renderRgba(gray, glassOf([level])).data]),
    );
  });
});
