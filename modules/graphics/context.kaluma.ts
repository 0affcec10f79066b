/** Lends the frame's context to the user. The display and the user each keep their own colours, font and rotation. */
import { pageCount } from "./images";
import type { Geometry } from "./types";

type Methods = Record<string, (...values: never[]) => unknown>;

/** `lend` gives whether the user's settings are still in force, and notes that they will be. */
export const lendContext = (gc: Kaluma.Context, { width, height, turns }: Geometry, lend: () => boolean): Kaluma.Context => {
  const context = Object.create(gc) as Methods;
  const native = gc as unknown as Methods;
  const settings = { setColor: [1], setFillColor: [1], setFontColor: [1], setFontScale: [1, 1], setFont: [null], setRotation: [turns] } as Record<string, unknown[]>;
  // The firmware's frame has whole pages. Upside down, the rows that the glass lacks come first.
  const missing = pageCount(height) * 8 - height;
  for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(gc))) {
    const points = name == "drawLine" ? 2 : +/^draw|^fill[RC]|Pixel/.test(name);
    context[name] = (...values: number[]) => {
      const rotation = (settings.setRotation[0] as number) & 3;
      if (!lend()) for (const setting in settings) native[setting](...(settings[setting] as never[]));
      if (rotation > 1) for (let point = 0; point < points; point++) values[2 * point + 3 - rotation] += missing;
      const result = native[name](...(values as never[]));
      if (settings[name]) settings[name] = values;
      return name == "getWidth" || name == "getHeight" ? (result == width ? width : height) : result;
    };
  }
  return context as unknown as Kaluma.Context;
};
