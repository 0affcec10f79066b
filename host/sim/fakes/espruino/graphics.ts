/** Espruino's `Graphics` class, for array buffers. */
import type { Fake } from "../fake";
import type { Value } from "../js/code";
import { Canvas, Flag, NOTHING_MODIFIED, type Point, ROTATIONS } from "./canvas";
import { CUSTOM_FONT, drawImage, drawString, fontHeight, FontKind, SCALE, stringWidth, TURNS_SHIFT } from "./lettering";
import { flatten, isBuffer, isPlain, isString, text, toInteger } from "./values";

const LACKING = `asBMP asImage asURL blendColor blendRect blit drawCircleAA drawImages drawLineAA drawPolyAA dump fillPolyAA filter findFont
  floodFill getFont getFonts getVectorFontPolys imageMetrics quadraticBezier scroll setFontPBF setFontVector setOffset setTheme
  stringMetrics toColor transformVertices wrapString`;
const TOP_LEFT = 0x0f;
const LARGEST_SIZE = 32767;

type Method = (canvas: Canvas, ...args: Value[]) => Value;

function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

function reset({ state }: Canvas): void {
  const clip = { clipLeft: 0, clipTop: 0, clipRight: state.width - 1, clipBottom: state.height - 1 };
  Object.assign(state, {
    color: 2 ** state.bpp - 1,
    background: 0,
    font: FontKind["4x6"] + 1,
    alignment: TOP_LEFT,
    cursorX: 0,
    cursorY: 0,
    ...clip,
  });
}

function point(x: Value, y: Value): Point {
  return [toInteger(x), toInteger(y)];
}

function points(values: Value): Point[] {
  return Array.from({ length: values.length >> 1 }, (_unused, index) => [
    Number(values[2 * index]),
    Number(values[2 * index + 1]),
  ]);
}

function toColor({ state }: Canvas, red: Value, green?: Value, blue?: Value): number {
  const parts = isString(red)
    ? (
        String(red)
          .slice(1)
          .match(red.length === 4 ? /./g : /../g) ?? []
      ).map((digits) => parseInt(digits, 16) / (16 ** digits.length - 1))
    : [red, green, blue].map(Number);
  if (!parts.every(Number.isFinite)) return toInteger(red) & (2 ** state.bpp - 1);
  return parts.reduce((sum, part) => sum + clamp(Math.trunc(part * 256), 0, 255), 0) >= 384 ? 0xffffffff : 0;
}

function shapeMethods(fake: Fake): Record<string, Method> {
  function corners([first, ...rest]: Value[]): [number, number, number, number] {
    if (!isPlain(first)) return [...point(first, rest[0]), ...point(rest[1], rest[2])];
    if (first.r) fake.lacking("rounded rectangles")();
    const [x, y] = point(first.x1 ?? first.x, first.y1 ?? first.y);
    return [x, y, ...point(first.w >= 0 ? x + first.w : first.x2, first.h >= 0 ? y + first.h : first.y2)];
  }
  const ellipse =
    (filled: boolean): Method =>
    (canvas, x1, y1, x2, y2) =>
      canvas.ellipse(point(x1, y1), point(x2, y2), filled);
  const circle =
    (filled: boolean): Method =>
    (canvas, ...args) => {
      const [x, y, radius] = [0, 1, 2].map((index) => toInteger(args[index]));
      canvas.ellipse([x - radius, y - radius], [x + radius, y + radius], filled);
    };
  const moveTo: Method = ({ state }, x, y) => void ([state.cursorX, state.cursorY] = point(x, y));
  const lineTo: Method = (canvas, x, y) => {
    canvas.drawLine([canvas.state.cursorX, canvas.state.cursorY], point(x, y));
    moveTo(canvas, x, y);
  };
  return {
    moveTo,
    lineTo,
    clear(canvas, resets) {
      if (resets) reset(canvas);
      canvas.fillDevice(0, 0, canvas.state.width - 1, canvas.state.height - 1, canvas.state.background);
    },
    setPixel(canvas, x, y, color) {
      canvas.fillRect(
        ...point(x, y),
        ...point(x, y),
        color === undefined ? canvas.state.color : toColor(canvas, color),
      );
      moveTo(canvas, x, y);
    },
    getPixel: (canvas, x, y) => canvas.getPixel(...point(x, y)),
    fillRect: (canvas, ...args) => canvas.fillRect(...corners(args), canvas.state.color),
    clearRect: (canvas, ...args) => canvas.fillRect(...corners(args), canvas.state.background),
    drawRect(canvas, ...args) {
      const [x1, y1, x2, y2] = corners(args);
      for (const x of [x1, x2]) canvas.fillRect(x, y1, x, y2, canvas.state.color);
      for (const y of [y1, y2]) canvas.fillRect(x1, y, x2, y, canvas.state.color);
    },
    drawLine: (canvas, x1, y1, x2, y2) => canvas.drawLine(point(x1, y1), point(x2, y2)),
    drawEllipse: ellipse(false),
    fillEllipse: ellipse(true),
    drawCircle: circle(false),
    fillCircle: circle(true),
    drawPoly(canvas, values, closed) {
      const path = points(values).map((corner) => corner.map((value) => value + 0.5));
      path.forEach((corner, index) => (index ? lineTo : moveTo)(canvas, ...corner));
      if (closed && path.length)
        canvas.drawLine([canvas.state.cursorX, canvas.state.cursorY], point(path[0][0], path[0][1]));
    },
    fillPoly: (canvas, values) => canvas.fillPolygon(points(values)),
    drawImage(canvas, image, x, y, options) {
      if (options !== undefined || !drawImage(canvas, image, ...point(x, y)))
        fake.lacking("scaled, rotated and colour images")();
    },
  };
}

function fontMethods(fake: Fake): Record<string, Method> {
  return {
    setFont(canvas, id, size) {
      const [name, scaleX = size, scaleY] = String(id).split(/:|(?<=:\d+)x/);
      const scale = scaleY
        ? toInteger(scaleX) | (toInteger(scaleY) << SCALE.BITS) | SCALE.BOTH
        : Math.max(1, toInteger(scaleX));
      if (name.startsWith("Vector")) fake.lacking("the vector font")();
      if (name === "" || name === "4x6" || name === "6x8")
        return void (canvas.state.font = FontKind[name || "4x6"] + scale);
      if (!canvas.object[`setFont${name}`]) throw new Error(`Unknown font "${name}"`);
      canvas.object[`setFont${name}`]();
      canvas.state.font = (new Canvas(canvas.object).state.font & ~SCALE.MASK) + scale;
    },
    setFontBitmap: ({ state }) => void (state.font = FontKind["4x6"] + 1),
    setFontCustom({ object, state }, bitmap, first, widths, height) {
      if (!isString(bitmap)) throw new Error("Font bitmap must be a String");
      if (height >> 16 > 1) fake.lacking("fonts with gray levels")();
      object[CUSTOM_FONT] = {
        bits: flatten(bitmap),
        first: toInteger(first),
        widths: isString(widths) ? flatten(widths) : toInteger(widths),
        height: height & 0xff,
      };
      state.font = FontKind.custom + Math.max(1, (height >> 8) & 0xff);
    },
    setFontAlign({ state }, x, y, rotation) {
      const [across, down] = [x, y].map((side) => clamp(toInteger(side), -1, 1) & 3);
      state.alignment = across | (down << 2) | (clamp(toInteger(rotation), 0, 3) << TURNS_SHIFT);
    },
    getFontHeight: fontHeight,
    stringWidth: (canvas, value) => stringWidth(canvas, text(value)),
    drawString: (canvas, value, x, y, solid) => drawString(canvas, text(value), ...point(x, y), Boolean(solid)),
  };
}

const STATE_METHODS: Record<string, Method> = {
  reset,
  getWidth: ({ state }) => (state.flags & Flag.SWAP_XY ? state.height : state.width),
  getHeight: ({ state }) => (state.flags & Flag.SWAP_XY ? state.width : state.height),
  getBPP: ({ state }) => state.bpp,
  getColor: ({ state }) => state.color & (2 ** state.bpp - 1),
  getBgColor: ({ state }) => state.background & (2 ** state.bpp - 1),
  setColor: (canvas, red, green, blue) => void (canvas.state.color = toColor(canvas, red, green, blue)),
  setBgColor: (canvas, red, green, blue) => void (canvas.state.background = toColor(canvas, red, green, blue)),
  setRotation({ state }, turns, reflect) {
    const mapping = ROTATIONS[toInteger(turns)] ?? 0;
    const mirror = !reflect ? 0 : mapping & Flag.SWAP_XY ? Flag.INVERT_Y : Flag.INVERT_X;
    state.flags = (state.flags & ~(Flag.SWAP_XY | Flag.INVERT_X | Flag.INVERT_Y)) | (mapping ^ mirror);
  },
  setClipRect(canvas, x1, y1, x2, y2) {
    const { state } = canvas;
    const ends = [canvas.toDevice(...point(x1, y1)), canvas.toDevice(...point(x2, y2))];
    [[state.clipLeft, state.clipRight], [state.clipTop, state.clipBottom]] = [state.width, state.height].map(
      (size, axis) => ends.map((end) => clamp(end[axis], 0, size - 1)).sort((a, b) => a - b),
    );
  },
  getModified({ state }, resets) {
    const { x1, y1, x2, y2 } = state;
    if (resets) Object.assign(state, NOTHING_MODIFIED);
    return x1 <= x2 ? { x1, y1, x2, y2 } : undefined;
  },
};

export function graphicsClass(fake: Fake): Value {
  class Graphics {
    static createArrayBuffer(...args: Value[]): Value {
      const [width, height, bpp] = [0, 1, 2].map((index) => toInteger(args[index]));
      const { vertical_byte: vertical, msb = true, zigzag, interleavex, buffer } = args[3] ?? {};
      if ([width, height].some((size) => size < 1 || size > LARGEST_SIZE)) throw new Error("Invalid Size");
      if (![1, 2, 4, 8, 16, 24, 32].includes(bpp)) throw new Error("Invalid BPP");
      if (vertical && bpp !== 1) throw new Error("vertical_byte only works for 1bpp ArrayBuffers");
      if (vertical && height & 7) throw new Error("height must be a multiple of 8 when using vertical_byte");
      if (buffer !== undefined && !isBuffer(buffer)) throw new Error("'buffer' should be ArrayBuffer");
      if (bpp > 8 || interleavex) fake.lacking("colour and interleaved Graphics")();
      const canvas = new Canvas(
        Object.assign(new Graphics(), {
          buffer: buffer ?? new fake.realm.global.ArrayBuffer((width * height * bpp + 7) >> 3),
        }),
      );
      const flags = (zigzag ? Flag.ZIGZAG : 0) | (vertical ? Flag.VERTICAL_BYTE : 0) | (msb ? Flag.MSB : 0);
      Object.assign(canvas.state, { width, height, bpp, flags }, NOTHING_MODIFIED);
      reset(canvas);
      canvas.pack();
      return canvas.object;
    }
  }
  const define = (name: string, value: Value): void =>
    void Object.defineProperty(Graphics.prototype, name, { value, writable: true, configurable: true });
  for (const [name, method] of Object.entries({ ...STATE_METHODS, ...shapeMethods(fake), ...fontMethods(fake) })) {
    define(name, function (this: Value, ...args: Value[]): Value {
      const canvas = new Canvas(this);
      const result = method(canvas, ...args);
      canvas.pack();
      return /^get|Width$/.test(name) ? result : this;
    });
  }
  for (const [name, standIn] of Object.entries(fake.lackingMembers("Graphics", LACKING))) define(name, standIn);
  return Object.assign(Graphics, fake.lackingMembers("Graphics", "createCallback createImage getInstance"));
}
