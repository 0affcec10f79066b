/** Seeded programs for the runtimes' built-in graphics. Each draws, and gives the buffer. */
import fc from "fast-check";

const coordinate = fc.integer({ min: -12, max: 44 });
const size = fc.integer({ min: 0, max: 20 });
const bit = fc.constantFrom(0, 1);
const bytes = (length) => fc.array(fc.nat(255), { minLength: length, maxLength: length });
const text = fc.string({ maxLength: 5, unit: fc.constantFrom(..."Agj1~ \n°") }).map((value) => JSON.stringify(value));
/** The fakes' built-in fonts have the real cells but other glyphs. */
const blanks = fc.string({ maxLength: 5, unit: fc.constantFrom(..." \n") }).map((value) => JSON.stringify(value));
const call = (name, ...args) => fc.tuple(...args).map((values) => `g.${name}(${values.join()});`);
const box = [coordinate, coordinate, coordinate, coordinate];
const corners = fc.array(coordinate, { minLength: 8, maxLength: 8 }).map((values) => `[${values}]`);

const GRAPHICS = {
  kaluma: {
    create: 'var g = new (require("graphics").BufferedGraphicsContext)(32, 24, { bpp: 1 });',
    result: 'g.buffer.join() + JSON.stringify(g.measureText("Ag\\nA"))',
    calls: [
      call("setRotation", fc.nat(3)),
      call("setColor", bit),
      call("setFillColor", bit),
      call("setFontScale", fc.constantFrom(1, 2), fc.constantFrom(1, 3)),
      call("setPixel", fc.constantFrom(1.9, -0.5, 65538, "NaN", 1e10), coordinate, bit),
      call("drawLine", ...box),
      call("drawRect", ...box),
      call("fillRect", ...box),
      call("drawCircle", coordinate, coordinate, size),
      call("fillCircle", coordinate, coordinate, size),
      call("drawRoundRect", coordinate, coordinate, size, size, size),
      call("fillRoundRect", coordinate, coordinate, size, size, size),
      fc
        .tuple(bytes(7), call("drawText", coordinate, coordinate, text))
        .map(
          ([seed, draw]) =>
            `g.setFont({ bitmap: new Uint8Array(1536).map((_, i) => [${seed}][i % 7]), width: 10, height: 3, advanceX: 7, advanceY: 4 }); ${draw}`,
        ),
      call(
        "drawBitmap",
        coordinate,
        coordinate,
        bytes(6).map((data) => `{ width: 11, height: 3, data: new Uint8Array([${data}]) }`),
        fc
          .record({ color: bit, scaleX: fc.constantFrom(1, 2), flipX: fc.boolean(), flipY: fc.boolean() })
          .map((options) => JSON.stringify(options)),
      ),
    ],
  },
  espruino: {
    create: "var g = Graphics.createArrayBuffer(32, 24, 1, { vertical_byte: true, msb: false });",
    result:
      'new Uint8Array(g.buffer).join() + JSON.stringify([g.getModified(), g.getWidth(), g.stringWidth("Ag\\nA")])',
    calls: [
      call("setRotation", fc.nat(3), bit),
      call("setColor", bit),
      call("setBgColor", bit),
      call("setClipRect", ...box),
      call("getModified", bit),
      call("setPixel", coordinate, coordinate),
      call("lineTo", coordinate, coordinate),
      call("drawLine", ...box),
      call("drawRect", ...box),
      call("fillRect", ...box),
      call("clearRect", ...box),
      call("drawEllipse", ...box),
      call("fillEllipse", ...box),
      call("drawCircle", coordinate, coordinate, size),
      call("fillCircle", coordinate, coordinate, size),
      call("drawPoly", corners, bit),
      call("fillPoly", corners),
      call("setFont", fc.constantFrom('"4x6"', '"6x8"', '"6x8:2"', '"4x6:1x2"')),
      call("setFontAlign", fc.constantFrom(-1, 0, 1), fc.constantFrom(-1, 0, 1), fc.nat(4)),
      fc
        .tuple(
          call(
            "setFontCustom",
            bytes(7).map((seed) => `E.toString({ data: [${seed}], count: 60 })`),
            fc.constant(32),
            fc.constant(3),
            fc.constant(5),
          ),
          call("drawString", text, coordinate, coordinate, bit),
        )
        .map((steps) => steps.join("")),
      call("drawString", blanks, coordinate, coordinate, bit),
      // The firmware's clipping and modified area for images are a shortcut of its own.
      call(
        "drawImage",
        bytes(5).map((data) => `{ width: 11, height: 3, buffer: new Uint8Array([${data}]).buffer }`),
        coordinate,
        coordinate,
      ).map((draw) => `g.setClipRect(0, 0, 99, 99); ${draw} g.getModified(true);`),
    ],
  },
};

export function graphicsCases(runtime) {
  const { create, result, calls } = GRAPHICS[runtime];
  const steps = fc.array(fc.oneof(...calls), { minLength: 1, maxLength: 10, size: "max" });
  return fc.sample(steps, { seed: 1, numRuns: 100 }).map((each) => create + each.join("") + result);
}
