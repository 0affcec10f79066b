import assert from "node:assert/strict";
import { describeTargets, fakes, firmwares, targets } from "../support/targets";
import { noisyImage, runWithFiles, seeded } from "./support/images";
import { imageModule, Pixels } from "./support/pixels";
import { assertClean, assertPicture, moduleNamed, run, source } from "./support/rig";

const animationOf = (images) => ({ frames: images.map(imageModule), delays: images.map((_, index) => 50 + index) });

function open(target, module, options, files, more = "", desk = {}) {
  const requires = Object.keys(files).map((name) => `var ${name} = require("./${name}.js");`);
  const program = `var lcd = require("${module}").connect(${source(options)}); ${requires.join("")} ${more}`;
  const sim = runWithFiles(target, program, files, { module, ...desk });
  const pixels = Pixels.of(moduleNamed(module), options);
  /** `name` is the image's on the board. */
  const blit = (name, image, ...rest) => {
    const call = `lcd.blit(${name}, ${rest.map(source)})`;
    run(sim, `${call}; lcd.flush()`);
    pixels.blit(image, ...(rest as [number, number]));
    assertPicture(sim.ascii(), pixels.ascii(options), call);
    assertClean(sim);
  };
  return { sim, pixels, blit };
}

describeTargets("converted images", (target) => {
  for (const [module, options] of [
    ["gfg128128da", {}],
    ["gfg128128da", { rotation: 90 }],
    ["gfg192065b", { rotation: 180 }],
    ["gfe122032i", { rotation: 270 }],
  ] as const) {
    it(`are drawn whole or in part on the ${module} with ${source(options)}`, () => {
      const random = seeded(3);
      const icon = noisyImage(random, 41, 37, 4, true);
      const frames = [0, 1, 2, 3, 4, 5].map((index) => noisyImage(random, 100, 61, 4, index % 3 === 1));
      const map = noisyImage(random, 701, 203, 2);
      const files = { icon: imageModule(icon), film: animationOf(frames), map: imageModule(map) };
      const { blit } = open(target, module, options, files);
      blit("map", map, -301, -77);
      blit("film.frames[0]", frames[0], 0, 0);
      blit("film.frames[4]", frames[4], -9.5, -19);
      blit("film.frames[5]", frames[5], -85, 13, "xor");
      blit("film.frames[2]", frames[2], NaN, 0);
      blit("icon", icon, 3, 5);
      blit("map", map, -690, -190, "over");
      blit("map", map, 4000, 0);
    });
  }

  it("keep their fields for a program that reads, copies or replaces them", () => {
    const random = seeded(4);
    const frames = [0, 1, 2, 3].map((index) => noisyImage(random, 122, 150, 2, index === 1));
    const [film, logo] = [animationOf(frames), { ...imageModule(noisyImage(random, 60, 60, 2)), title: "Logo" }];
    const { sim, blit } = open(target, "gfe122032i", {}, { film, logo });
    assert.deepEqual(sim.evaluate("logo"), logo);
    assert.deepEqual(sim.evaluate("film.frames[1]"), film.frames[1]);
    assert.deepEqual(sim.evaluate("[film.delays, film.frames.length, !film.frames[0].mask]"), [film.delays, 4, true]);
    blit("Object.assign({}, film.frames[3])", frames[3], 0, -8);
    run(sim, "film.frames[1].data = film.frames[2].data");
    blit("film.frames[1]", { ...frames[2], opaque: frames[1].opaque }, 0, -3);
  });

  it("are drawn again after the cache has dropped them", () => {
    const random = seeded(5);
    const images = [0, 1, 2, 3, 4].map(() => noisyImage(random, 128, 128, 4));
    const files = Object.fromEntries(images.map((image, index) => [`p${index}`, imageModule(image)]));
    const { sim, blit } = open(target, "gfg128128da", {}, files);
    const keepsForm = (name) => sim.evaluate(`Object.keys(${name}).length`) > Object.keys(files[name]).length;
    images.forEach((image, index) => blit(`p${index}`, image, 0, 0));
    assert.deepEqual([keepsForm("p0"), keepsForm("p4")], [false, true]);
    blit("p0", images[0], 0, 0);
  });
});

describeTargets("images that a program holds itself", (target) => {
  const large = noisyImage(seeded(6), 400, 300, 4);
  const { data, ...fields } = imageModule(large);

  it("are drawn from a literal of 30 KB, and from as many bytes", () => {
    const bytes = `var bytes = new Uint8Array(${(data.length / 4) * 3}); for (var at = 0; at < literal.data.length; at += 4000)
      bytes.set(atob(literal.data.substr(at, 4000)), at / 4 * 3); var made = Object.assign({}, literal, { data: bytes });`;
    const { sim, blit } = open(target, "gfg128128da", {}, {}, `var literal = ${source({ ...fields, data })};`);
    blit("literal", large, -131, -67);
    run(sim, bytes);
    blit("made", large, -7, -170);
    run(sim, "made.width = 200; made.height = 600");
    const narrow = Array.from({ length: 200 * 600 }, (_, at) => {
      const [x, y] = [at % 200, Math.floor(at / 200)];
      const column = (y >> 3) * 200 + x;
      return large.pixels[(Math.floor(column / 400) * 8 + (y & 7)) * 400 + (column % 400)];
    });
    blit("made", { width: 200, height: 600, levels: 4, pixels: narrow }, -3, -43);
  });

  if (target.runtime === "espruino") {
    it("are decoded where they lie if their base64 is in one piece", () => {
      const image = noisyImage(seeded(9), 131, 299, 4);
      const program = `var flat = ${source(imageModule(image))}; flat.data = E.toFlatString(flat.data);`;
      const { blit } = open(target, "gfg128128da", {}, {}, program);
      for (const place of [
        [0, 0],
        [-2, -11.5],
        [5, -17, "xor"],
        [-70, -290, "over"],
        [9, 120],
        [0, NaN],
      ])
        blit("flat", image, ...place);
    });
  }

  it("may have their base64 in lines, and are refused where it is short", () => {
    const image = noisyImage(seeded(7), 122, 100, 2);
    const whole = imageModule(image);
    const wrapped = { ...whole, data: whole.data.replace(/.{76}/g, "$&\r\n") };
    const program = `var wrapped = ${source(wrapped)}, short = ${source({ ...whole, data: whole.data.slice(8) })};`;
    const { sim, blit } = open(target, "gfe122032i", {}, {}, program);
    blit("wrapped", image, 0, -65);
    const message = sim.evaluate("(function () { try { lcd.blit(short, 0, 0); } catch (e) { return e.message; } })()");
    assert.equal(message, "image data needs 1586 bytes");
  });
});

const onKaluma = (list) => list.filter(({ runtime }) => runtime === "kaluma");

describeTargets(
  "with as little C heap as a Pico W has",
  (target) => {
    /** Results of `atob` fill what the radio would take. */
    const RADIO = 'var radio = []; for (var n = 0; n < 43; n++) radio.push(atob("A".repeat(1332)));';
    /** The more objects a program has, the rarer are collections. */
    const OBJECTS = "var objects = []; for (n = 0; n < 2500; n++) objects.push({});";

    it("an animation plays, and a literal of 15 KB is drawn", () => {
      const random = seeded(8);
      const frames = [0, 1, 2].map(() => noisyImage(random, 128, 128, 4));
      const large = noisyImage(random, 240, 248, 4);
      const more = `${RADIO} ${OBJECTS} var literal = ${source(imageModule(large))};`;
      const { sim, blit } = open(target, "gfg128128da", {}, { film: animationOf(frames) }, more);
      run(sim, "for (n = 0; n < 12; n++) lcd.blit(film.frames[n % 3], 0, 0)");
      blit("film.frames[1]", frames[1], 0, 0);
      blit("literal", large, -50, -56);
    });
  },
  targets("kaluma"),
);

describe("Kaluma's C heap", () => {
  const decode = (bytes) => `atob("AAAA".repeat(${Math.round(bytes / 3)})).length`;
  const held = (count) =>
    `(function () { for (var all = []; all.length < ${count}; ) all.push(atob("A".repeat(4000))); })()`;
  const survives = (target, board, code) => {
    const sim = target.create({ module: "gfe122032i", board }).load(`${code}; console.log("alive");`);
    try {
      sim.run();
    } catch {
      return false;
    }
    return !sim.error && sim.output.includes("alive");
  };

  describeTargets(
    "on a Pico",
    (target) => {
      it("holds one text of 24 KB, or 17 results of 3 KB", () =>
        assert.deepEqual(
          [decode(24_000), held(17)].map((code) => survives(target, "pico", code)),
          [true, true],
        ));
    },
    [...onKaluma(fakes), ...onKaluma(firmwares)],
  );

  it("is refused by the fake where the firmware would crash", () => {
    const [fake] = onKaluma(fakes);
    const problem = (board, code) => fake.simulate(code, { module: "gfe122032i", board }).error?.message;
    assert.match(problem("pico", decode(28_000)), /atob would crash Kaluma.*C heap/);
    assert.match(problem("pico", held(20)), /atob would crash Kaluma/);
    assert.match(problem("pico-w", decode(10_000)), /Pico W has 15568 left/);
    assert.equal(problem("pico2", decode(28_000)), undefined);
    assert.equal(problem("pico-w", `for (var n = 0; n < 20; n++) ${decode(3000)};`), undefined);
  });
});
