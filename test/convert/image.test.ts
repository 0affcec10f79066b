import assert from "node:assert/strict";
import { convertPicture } from "../../host/convert/image";
import { encodeImage } from "../../host/convert/image/encode";
import { findModule } from "../../modules/catalogue";
import { netpbm } from "./picture-files";

const [GRAY, POSITIVE, NEGATIVE] = ["gfg128128da", "gfg192065b", "gfe122032i"];
const paint = (width, height, shade) =>
  netpbm(
    7,
    Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => [shade(x, y)].flat())),
  );
const convert = (bytes, name, options) => convertPicture(bytes, findModule(name), options);
const rowsOf = ({ width, pixels }) => pixels.join("").match(new RegExp(`.{${width}}`, "g"));
const bytesOf = (base64) => [...Buffer.from(base64, "base64")];
const ramp = paint(256, 1, (x) => x);
const wholeRamp = { size: { width: 256, height: 1 } };

describe("image modules", () => {
  it("packs pages with bit 0 on top", async () => {
    const dark = ["0,0", "1,7", "2,1", "2,2", "1,8"];
    const image = encodeImage(
      await convert(
        paint(3, 9, (x, y) => (dark.includes(`${x},${y}`) ? 0 : 255)),
        POSITIVE,
      ),
    );
    assert.deepEqual(
      { ...image, data: bytesOf(image.data) },
      { format: 1, width: 3, height: 9, levels: 2, data: [0x01, 0x80, 0x06, 0, 1, 0] },
    );
  });

  it("gives four levels two bytes per column, high bit first", async () => {
    const image = encodeImage(
      await convert(
        paint(4, 1, (x) => 255 - 85 * x),
        GRAY,
      ),
    );
    assert.deepEqual([image.levels, bytesOf(image.data)], [4, [0, 0, 0, 1, 1, 0, 1, 1]]);
  });

  it("sets the mask where the picture is at least half opaque, and leaves level 0 under the rest", async () => {
    const picture = paint(2, 4, (x, y) => [x * 255, [0, 127, 128, 255][y]]);
    const [positive, negative] = [
      encodeImage(await convert(picture, POSITIVE)),
      encodeImage(await convert(picture, NEGATIVE)),
    ];
    assert.deepEqual([positive.mask, positive.data, negative.data].map(bytesOf), [
      [12, 12],
      [12, 0],
      [0, 12],
    ]);
  });

  it("drives dark dots on positive glass and light dots on negative glass", async () => {
    const darkThenLight = paint(2, 1, (x) => x * 255);
    assert.deepEqual(rowsOf(await convert(darkThenLight, POSITIVE)), ["10"]);
    assert.deepEqual(rowsOf(await convert(darkThenLight, NEGATIVE)), ["01"]);
    assert.deepEqual(rowsOf(await convert(darkThenLight, POSITIVE, { invert: true })), ["01"]);
    assert.deepEqual(rowsOf(await convert(darkThenLight, GRAY, { levels: 2 })), ["10"]);
  });

  it("refuses a character module", () =>
    assert.rejects(convert(ramp, "gfc1602g"), /characters only; use one of gfg128128da/));
});

describe("fitting a picture", () => {
  const size = { width: 40, height: 40 };
  const cases = [
    ["keeps a small picture's size", [20, 10], {}, [20, 10]],
    ["shrinks a wide picture to the glass", [768, 100], {}, [192, 25]],
    ["shrinks a tall picture to the glass", [100, 650], {}, [10, 65]],
    ["fits the turned glass", [130, 384], { rotation: 90 }, [65, 192]],
    ["never shrinks a side to nothing", [2000, 1], {}, [192, 1]],
    ["enlarges when asked to", [20, 13], { fit: "contain" }, [100, 65]],
    ["keeps the shape inside a box", [20, 10], { size }, [40, 20]],
    ["covers a box", [20, 10], { size, fit: "cover" }, [40, 40]],
    ["stretches to the glass", [20, 10], { fit: "stretch" }, [192, 65]],
    ["cuts without scaling", [300, 10], { fit: "none" }, [192, 10]],
  ];
  for (const [name, [width, height], options, expected] of cases) {
    it(name, async () => {
      const image = await convert(
        paint(width, height, () => 0),
        POSITIVE,
        options,
      );
      assert.deepEqual([image.width, image.height], expected);
      assert.deepEqual([...image.pixels], Array(expected[0] * expected[1]).fill(1));
    });
  }

  const steps = paint(4, 1, (x) => 255 - 85 * x);
  it("takes the middle for cover and none, and doubles pixels exactly", async () => {
    assert.deepEqual(rowsOf(await convert(steps, GRAY, { size: { width: 4, height: 2 }, fit: "cover" })), [
      "1122",
      "1122",
    ]);
    assert.deepEqual(rowsOf(await convert(steps, GRAY, { size: { width: 2, height: 2 }, fit: "none" })), ["12"]);
  });

  it("averages fine detail as it shrinks", async () => {
    const { pixels } = await convert(
      paint(256, 256, (x, y) => ((x + y) % 2) * 170),
      GRAY,
      { size: { width: 16, height: 16 } },
    );
    assert.deepEqual(new Set(pixels), new Set([2]));
  });

  it("lets no colour bleed from under transparent pixels", async () => {
    const { pixels, opaque } = await convert(
      paint(90, 9, (x) => (x < 47 ? [255, 255] : [0, 0])),
      GRAY,
      { size: { width: 10, height: 1 } },
    );
    assert.deepEqual([pixels.join(""), opaque.join("")], ["0000000000", "1111100000"]);
  });

  it("refuses a crop outside the picture", () =>
    assert.rejects(
      convert(steps, GRAY, { crop: { left: 2, top: 0, width: 3, height: 1 } }),
      /outside the 4×1 picture/,
    ));
});

describe("threshold and dithering", () => {
  it("makes exactly the grays below the threshold dark", async () => {
    for (const threshold of [1, 2, 50, 128, 200, 254, 255]) {
      assert.deepEqual(rowsOf(await convert(ramp, POSITIVE, { ...wholeRamp, threshold })), [
        "1".repeat(threshold).padEnd(256, "0"),
      ]);
    }
  });

  it("takes the nearest of four levels without dithering", async () => {
    const expected = "3".repeat(43) + "2".repeat(85) + "1".repeat(85) + "0".repeat(43);
    assert.deepEqual(rowsOf(await convert(ramp, GRAY, { ...wholeRamp, dither: "none" })), [expected]);
  });

  // Atkinson's method drops a quarter of the error by design.
  for (const [dither, tolerance] of [
    [undefined, 3],
    ["ordered", 8],
    ["atkinson", 24],
  ]) {
    it(`keeps the mean gray with ${dither ?? "the default"} dithering`, async () => {
      for (const [name, gray] of [
        [POSITIVE, 64],
        [POSITIVE, 128],
        [POSITIVE, 192],
        [GRAY, 40],
        [GRAY, 128],
        [GRAY, 200],
      ]) {
        const { pixels, levels } = await convert(
          paint(64, 64, () => gray),
          name,
          { dither },
        );
        const mean = 255 - (255 * pixels.reduce((sum, level) => sum + level, 0)) / pixels.length / (levels - 1);
        assert.ok(Math.abs(mean - gray) <= tolerance, `${name}: ${gray} became ${mean}`);
      }
    });
  }

  it("puts no specks on off-white paper beside a gray", async () => {
    const rows = rowsOf(
      await convert(
        paint(64, 64, (x) => (x < 8 ? 140 : 251)),
        POSITIVE,
      ),
    );
    assert.deepEqual(new Set(rows.map((row) => row.slice(8))), new Set(["0".repeat(56)]));
  });
});
