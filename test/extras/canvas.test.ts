import assert from "node:assert/strict";
import { noisyImage, runWithFiles, seeded } from "../device/support/images";
import { imageModule, Pixels } from "../device/support/pixels";
import {
  assertClean,
  assertPicture,
  assertThrows,
  callSource,
  Code,
  moduleNamed,
  run,
  SCALE,
  source,
} from "../device/support/rig";
import { describeTargets } from "../support/targets";

const MODES = [undefined, "copy", "over", "xor"];
const LAYOUTS = [
  ["gfg128128da", { rotation: 0 }],
  ["gfg128128da", { rotation: 90 }],
  ["gfg128128da", { rotation: 180 }],
  ["gfg128128da", { rotation: 270 }],
  ["gfg192065b", { rotation: 0 }],
  ["gfg192065b", { rotation: 270 }],
  ["gfe122032i", { rotation: 0 }],
] as const;

/** The result of `blit`'s options as a plain image, in which what lies outside the source is a hole. */
function transformed(
  image,
  { x = 0, y = 0, width = image.width - x, height = image.height - y, flipX, flipY, scale = 1 },
) {
  const [across, down] = [width, height].map((side) => Math.max(side * scale, 0));
  const result = { width: across, height: down, levels: image.levels, pixels: [], opaque: [] };
  for (let row = 0; row < down; row++) {
    for (let col = 0; col < across; col++) {
      const [u, v] = [Math.floor(col / scale), Math.floor(row / scale)];
      const [fromX, fromY] = [x + (flipX ? width - 1 - u : u), y + (flipY ? height - 1 - v : v)];
      const inside = fromX >= 0 && fromX < image.width && fromY >= 0 && fromY < image.height;
      const at = fromY * image.width + fromX;
      result.pixels.push(inside ? image.pixels[at] : 0);
      result.opaque.push(inside ? (image.opaque?.[at] ?? 1) : 0);
    }
  }
  return result;
}

const copyOf = (pixels, x = 0, y = 0, width = pixels.width, height = pixels.height) => ({
  width,
  height,
  levels: pixels.levels,
  pixels: Array.from({ length: width * height }, (_, at) =>
    pixels.getPixel(x + (at % width), y + Math.floor(at / width)),
  ),
});

/** A display that shows noise, with each of `images` under its name. */
function open(target, module, options, images = {}, more = "") {
  const pixels = Pixels.of(moduleNamed(module), options);
  const ground = noisyImage(seeded(1), pixels.width, pixels.height, pixels.levels);
  const files = Object.fromEntries(
    Object.entries({ ground, ...images }).map(([name, image]) => [name, imageModule(image)]),
  );
  const program = `var lcd = require("${module}").connect(${source(options)});
    var regions = require("lcm-regions"); lcd.use(require("lcm-canvas")).use(regions); ${more}
    ${Object.keys(files)
      .map((name) => `var ${name} = require("./${name}.js");`)
      .join("")}
    lcd.blit(ground, 0, 0); lcd.flush();`;
  const sim = runWithFiles(target, program, files, { module });
  pixels.blit(ground, 0, 0);
  /** Runs the code, and compares the glass with `pixels`. */
  const check = (code) => {
    run(sim, `${code}; lcd.flush()`);
    assertPicture(sim.ascii(), pixels.ascii(options), code);
    assertClean(sim);
  };
  const blit = (name, image, x, y, how) => {
    pixels.blit(transformed(image, how), x, y, how.mode);
    check(callSource(["blit", new Code(name), x, y, how]));
  };
  return { sim, pixels, check, blit };
}

describeTargets("lcm-canvas", (target) => {
  const runs = (target.real ? 4 : 14) * SCALE;

  LAYOUTS.forEach(([module, options], seed) => {
    describe(`on the ${module}, turned by ${options.rotation},`, () => {
      const random = seeded(seed + (target.real ? 100 : 0));
      const maybe = (value) => (random(0, 2) ? value : undefined);
      const images = {
        sheet: noisyImage(random, 45, 27, 4),
        sprite: noisyImage(random, 19, 21, 2, true),
        map: noisyImage(random, 530, 250, 2, true),
      };
      let desk;
      before(() => (desk = open(target, module, options, images)));

      it("draws a part of an image, flipped and scaled, in each mode and within a clip rectangle", () => {
        const { pixels, check, blit } = desk;
        for (let count = 0; count < runs; count++) {
          const name = count % 4 === 3 ? "map" : count % 2 ? "sprite" : "sheet";
          const { width, height } = images[name];
          const side = (size) => (name === "map" ? random(1, 90) : maybe(random(1, size)));
          const how = {
            x: maybe(random(-3, width - 4)),
            y: maybe(random(-3, height - 4)),
            width: side(width),
            height: side(height),
            flipX: maybe(!!random(0, 2)),
            flipY: maybe(!!random(0, 2)),
            scale: maybe(random(1, 5)),
            mode: MODES[random(0, 3)],
          };
          const clip = count % 3 === 2 ? [random(0, 9), random(0, 9), random(15, 60), random(15, 60)] : [];
          pixels.setClip(...clip);
          check(`lcd.setClip(${clip})`);
          // The second call finds what the first has kept.
          for (let call = 0; call < 2; call++)
            blit(name, images[name], random(-15, pixels.width - 20), random(-15, 25), how);
        }
        pixels.setClip();
        check("lcd.setClip()");
      });

      it("copies a rectangle into an image, which puts it back and has the stored layout", () => {
        const { sim, pixels, check } = desk;
        for (const box of [
          [8, 8, 16, 16],
          [-3, -5, pixels.width + 7, pixels.height + 9],
          [random(-9, 20), random(-9, 20), random(1, 50), random(1, 50)],
          [300, 0, 9, 9],
          [2, 2, 0, 5],
        ]) {
          const copy = copyOf(pixels, ...box);
          check(`var copy = lcd.getImage(${box}); lcd.fillRect(${box}); lcd.blit(copy, ${box.slice(0, 2)})`);
          pixels.blit(copy, 1, 2, "xor");
          check('lcd.blit(copy, 1, 2, "xor")');
          if (copy.width > 50) continue;
          const stored = sim.evaluate("[copy.format, copy.width, copy.height, copy.levels, [].slice.call(copy.data)]");
          const { data, ...fields } = imageModule(copy);
          assert.deepEqual(stored, [...Object.values(fields), [...Buffer.from(data, "base64")]]);
        }
      });

      it("draws on a canvas as on a display, and blits what it holds at that moment", () => {
        const { sim, pixels, check, blit } = desk;
        for (const [width, height] of [[random(9, 60), random(9, 60)], seed % 2 ? [192, 13] : [5, 192]]) {
          const canvas = new Pixels(width, height, pixels.levels);
          const draw = (...calls) => {
            for (const [method, ...values] of calls) canvas[method](...values);
            run(sim, calls.map((call) => callSource(call, "canvas")).join(";"));
          };
          const show = (x, y, mode?) => {
            pixels.blit(copyOf(canvas), x, y, mode);
            check(callSource(["blit", new Code("canvas"), x, y, mode]));
          };
          run(sim, `var canvas = lcd.createCanvas(${width}, ${height}).use(regions)`);
          draw(["clear", 3], ["fillRect", 2, 3, 200, 4, 1], ["drawLine", -4, -3, width, height + 5, 0]);
          show(3, 5);
          blit("canvas", copyOf(canvas), 4, 1, { width: 9, height: 9, scale: 2, flipX: true });
          draw(["drawText", 1, height - 9, "Canvas\nand more", 2, 0], ["setPixel", width - 1, height - 1, 0]);
          draw(["invertRect", 0, 1, 4, 300]);
          show(pixels.width - width, pixels.height - height - 1, "xor");
          blit("canvas", copyOf(canvas), 4, 1, { width: 9, height: 9, scale: 2, flipX: true });
          canvas.blit(transformed(images.sprite, { flipY: true } as never), 1, 2);
          canvas.blit(copyOf(canvas), 2, 1);
          run(sim, "canvas.blit(sprite, 1, 2, { flipY: true }); canvas.blit(canvas, 2, 1)");
          assert.equal(sim.evaluate("canvas.getPixel(4, 6)"), canvas.getPixel(4, 6));
          run(sim, "canvas.close()");
          show(0, 0, "over");
        }
      });
    });
  });

  it("draws a QR matrix at a scale in one call, and survives far and missing numbers", () => {
    const code = noisyImage(seeded(2), 25, 25, 2);
    const { pixels, check, blit } = open(target, "gfg192065b", {}, { code });
    blit("code", code, 70, 7, { scale: 2 });
    blit("code", code, -300, -400, { scale: 32, flipY: true });
    pixels.blit(transformed(code, { x: 1, scale: 2 } as never), 3, -1);
    check("lcd.blit(code, 3.9, -0.5, { x: 1.5, y: NaN, width: Infinity, height: 1e9, scale: 2.9 })");
    const nowhere = [
      "NaN, 0, {}",
      "0, -Infinity, {}",
      "1e12, 0, { scale: 9 }",
      "0, 0, { x: 25 }",
      "0, 0, { width: -4 }",
    ];
    check(nowhere.map((rest) => `lcd.blit(code, ${rest})`).join(";"));
    pixels.fillRect(0, 0, 4, 4, 0);
    check("lcd.blit(lcd.getImage(NaN, 0, 4, 4), 0, 0)");
  });

  it("gives a canvas shapes, fonts and text boxes of its own", () => {
    const extras = ["shapes", "fonts", "text"].map((name) => `.use(require("lcm-${name}"))`).join("");
    const more = `function withExtras(target) { return target${extras}; }
      function scene(target) { target.clear(1); target.fillCircle(20, 20, 15, 2); target.fillPolygon([40, 2, 70, 9, 45, 38]);
        target.setFont(require("lcm-font-proportional")); target.textBox(0, 38, 70, 30, "On and off the screen"); }`;
    const { sim } = open(target, "gfg128128da", { rotation: 90 }, {}, more);
    run(
      sim,
      "var canvas = withExtras(lcd.createCanvas(75, 70)); scene(canvas); lcd.clear(1); lcd.blit(canvas, 0, 0); lcd.flush()",
    );
    const fromCanvas = sim.ascii();
    assert.equal(sim.evaluate("typeof lcd.fillCircle"), "undefined");
    run(sim, "scene(withExtras(lcd)); lcd.flush()");
    assertPicture(fromCanvas, sim.ascii());
    assert.match(fromCanvas, /\+{20}/);
  });

  it("names what it refuses", () => {
    const more = 'var power = require("lcm-power"), canvas = lcd.createCanvas(8, 8);';
    const { sim } = open(target, "gfe122032i", {}, {}, more);
    for (const scale of [0, 33, -1])
      assertThrows(sim, `lcd.blit(ground, 0, 0, { scale: ${scale} })`, /scale must be 1 to 32/);
    assertThrows(sim, 'lcd.blit(ground, 0, 0, { mode: "or" })', /mode must be/);
    for (const image of ["null", "7", "{}"]) assertThrows(sim, `lcd.blit(${image}, 0, 0, {})`, /an image needs/);
    assertThrows(sim, "lcd.createCanvas(193, 8)", /width must be 1 to 192/);
    assertThrows(sim, "lcd.createCanvas(8)", /height must be 1 to 192/);
    assertThrows(sim, "lcd.getImage(0, 0, 8, -1)", /height must be 0 to 255/);
    assertThrows(sim, "canvas.use(power)", /a canvas takes only/);
    assertThrows(sim, "canvas.close(); canvas.close(); canvas.clear()", /the canvas is closed/);
  });

  it("is named by a blit that gets options without it", () => {
    const sim = target.simulate('var lcd = require("gfe122032i").connect();');
    assertThrows(sim, "lcd.blit(lcd.createImage(1, 1, [1]), 0, 0, { scale: 2 })", /need lcm-canvas/);
  });
});
