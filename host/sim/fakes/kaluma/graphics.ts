/** Kaluma's `graphics` module. */
import type { Fake } from "../fake";
import type { Steps, Value } from "../js/code";
import { expect, int16, number, option, uint16, uint8 } from "./arguments";
import type { CHeap } from "./c-heap";
import { Canvas } from "./canvas";
import { type CustomFont, drawBitmap } from "./lettering";
import { nativeClass } from "./native-class";

const SHAPES = {
  drawLine: "x0 y0 x1 y1",
  drawRect: "x y w h",
  drawRoundRect: "x y w h r",
  fillRoundRect: "x y w h r",
  drawCircle: "x y r",
  fillCircle: "x y r",
} as const;

/** One bit for each pixel, in pages of vertical bytes. */
class PageCanvas extends Canvas {
  readonly bytes = new Uint8Array((this.deviceWidth * this.deviceHeight) >> 3);

  fillScreen(color: number): void {
    this.bytes.fill(color ? 0xff : 0);
  }

  protected store(x: number, y: number, color: number): void {
    const index = x + (y >> 3) * this.deviceWidth;
    if (index >= this.bytes.length)
      throw new Error(
        `drawing at (${x}, ${y}) would write past the context's ${this.bytes.length} bytes: its height must be a multiple of 8`,
      );
    this.bytes[index] = color ? this.bytes[index] | (1 << (y & 7)) : this.bytes[index] & ~(1 << (y & 7));
  }

  protected load(x: number, y: number): number {
    return (this.bytes[x + (y >> 3) * this.deviceWidth] >> (y & 7)) & 1;
  }
}

class CallbackCanvas extends Canvas {
  constructor(
    width: number,
    height: number,
    private readonly callbacks: Value,
  ) {
    super(width, height);
  }

  fillScreen(color: number): void {
    this.fillRect(0, 0, this.deviceWidth, this.deviceHeight, color);
  }

  /** Kaluma moves a rectangle that is off the screen onto its edge. */
  override fillRect(x: number, y: number, width: number, height: number, color: number): void {
    const corners = [this.toDevice(x, y), this.toDevice(x + width - 1, y + height - 1)];
    const [[left, right], [top, bottom]] = [this.deviceWidth, this.deviceHeight].map((size, axis) =>
      corners.map((corner) => Math.min(Math.max(corner[axis], 0), size - 1)).sort((a, b) => a - b),
    );
    this.callbacks?.fillRect?.(left, top, right - left + 1, bottom - top + 1, color);
  }

  protected store(x: number, y: number, color: number): void {
    this.callbacks?.setPixel?.(x, y, color);
  }

  protected load(x: number, y: number): number {
    return uint16(this.callbacks?.getPixel?.(x, y));
  }
}

function coordinates(args: Value[], names: string): number[] {
  return names.split(" ").map((name, index) => int16(number(args[index], name)));
}

function colour(value: Value): number {
  return uint16(number(value, "color"));
}

function contextMethods(font: CustomFont, cHeap: CHeap): Record<string, (canvas: Canvas, args: Value[]) => Value> {
  const shapes = Object.entries(SHAPES).map(([name, parameters]) => [
    name,
    (canvas: Value, args: Value[]) => canvas[name](...coordinates(args, parameters)),
  ]);
  const colours = (
    [
      ["Color", "color"],
      ["FillColor", "fillColor"],
      ["FontColor", "fontColor"],
    ] as const
  ).flatMap(([name, field]) => [
    [`set${name}`, (canvas: Canvas, [value]: Value[]) => void (canvas[field] = colour(value))],
    [`get${name}`, (canvas: Canvas) => canvas[field]],
  ]);
  return {
    ...Object.fromEntries([...shapes, ...colours]),
    getWidth: (canvas) => canvas.width,
    getHeight: (canvas) => canvas.height,
    getRotation: (canvas) => canvas.rotation,
    setRotation: (canvas, [rotation]) => void (canvas.rotation = uint8(number(rotation, "rotation")) & 3),
    color16: (_canvas, [red, green, blue]) => ((red & 0xf8) << 8) | ((green & 0xfc) << 3) | ((blue & 0xff) >> 3),
    clearScreen: (canvas) => canvas.fillScreen(0),
    fillScreen: (canvas, [value]) => canvas.fillScreen(colour(value)),
    setPixel: (canvas, args) => canvas.setPixel(...(coordinates(args, "x y") as [number, number]), colour(args[2])),
    getPixel: (canvas, args) => canvas.getPixel(...(coordinates(args, "x y") as [number, number])),
    fillRect: (canvas, args) =>
      canvas.fillRect(...(coordinates(args, "x y w h") as [number, number, number, number]), canvas.fillColor),
    setFontScale: (canvas, args) =>
      void (canvas.fontScale = coordinates(args, "scaleX scaleY").map((factor) => factor & 0xff)),
    setFont(canvas, args) {
      if (!args.length) return;
      if (typeof args[0] !== "object") throw new TypeError('"font" argument must be an object or null');
      if (args[0]) font.set(args[0]);
      canvas.usesCustomFont = Boolean(args[0]);
    },
    drawText: (canvas, args) =>
      font.drawText(canvas, ...(coordinates(args, "x y") as [number, number]), expect(args[2], "string", "text")),
    measureText: (canvas, [text]) => font.measureText(canvas, expect(text, "string", "text")),
    drawBitmap(canvas, args) {
      const [x, y] = coordinates(args, "x y");
      const data = args[2]?.data;
      if (typeof data === "string") cHeap.check("drawBitmap", data.length, (data.length >> 2) * 3);
      if (typeof args[2] === "object" && args[2]) drawBitmap(canvas, x, y, args[2], args[3]);
    },
  };
}

export function graphicsModule(fake: Fake, font: CustomFont, cHeap: CHeap): Value {
  const canvases = new WeakMap<object, Canvas>();
  const attach = <Kind extends Canvas>(context: object, canvas: Kind, options: Value): Kind => {
    canvas.rotation = uint8(option(options, "rotation", 0)) & 3;
    canvases.set(context, canvas);
    return canvas;
  };

  class GraphicsContext {
    constructor(...args: Value[]) {
      const [width, height] = coordinates(args, "width height");
      attach(this, new CallbackCanvas(width, height, args[2]), args[2]);
    }
  }

  const displays = new WeakMap<object, Value>();
  class BufferedGraphicsContext {
    buffer: Uint8Array;

    constructor(...args: Value[]) {
      const [width, height] = coordinates(args, "width height");
      const options = args[2];
      if (!options) throw new Error("without options, Kaluma leaves a context's bpp uninitialised: pass { bpp: 1 }");
      if (option(options, "bpp", 1) > 1) fake.lacking("colour graphics contexts")();
      this.buffer = attach(this, new PageCanvas(width, height), options).bytes;
      displays.set(this, options.display);
    }

    *display(): Steps {
      const callback = displays.get(this);
      return typeof callback === "function" ? yield* fake.realm.call(callback, undefined, [this.buffer]) : undefined;
    }
  }

  for (const [name, method] of Object.entries(contextMethods(font, cHeap))) {
    const onCanvas = function (this: object, ...args: Value[]): Value {
      const canvas = canvases.get(this);
      if (!canvas) throw new ReferenceError("Failed to get native handle");
      return method(canvas, args);
    };
    for (const { prototype } of [GraphicsContext, BufferedGraphicsContext])
      Object.assign(prototype, { [name]: onCanvas });
  }
  return {
    GraphicsContext: nativeClass(GraphicsContext),
    BufferedGraphicsContext: nativeClass(BufferedGraphicsContext),
  };
}
