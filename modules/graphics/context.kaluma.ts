/** Shares the frame's context with the user. The display and the user each keep their own colours, font and rotation. */
import { Context } from "./bitmaps.kaluma";
import { USER_SETTINGS, type Painter } from "./painter.kaluma";
import type { Geometry } from "./types";

type Methods = Record<string, (...values: unknown[]) => unknown>;

export const shareContext = (painter: Painter, { width, height, turns }: Geometry): unknown => {
  const gc = painter.turn(0) as unknown as Methods;
  const context = Object.create(gc) as Methods;
  const settings = {
    setColor: [1],
    setFillColor: [1],
    setFontColor: [1],
    setFontScale: [1, 1],
    setFont: [null],
    setRotation: [turns],
  } as Record<string, unknown[]>;
  Object.keys(Context.prototype).forEach((name) => {
    const points = name == "drawLine" ? 2 : +/^draw|^fill[RC]|Pixel/.test(name);
    const givesSide = /^get[WH]/.test(name);
    context[name] = (...values) => {
      if (painter.turned != USER_SETTINGS) {
        painter.turn(USER_SETTINGS);
        for (const setting in settings) gc[setting](...settings[setting]);
      }
      // The firmware's frame has whole pages. Upside down, the rows that the glass lacks come first.
      const rotation = (settings.setRotation[0] as number) & 3;
      for (let point = rotation > 1 && height & 7 ? points : 0; point--;)
        (values[2 * point + 3 - rotation] as number) += -height & 7;
      const result = gc[name](...values);
      if (settings[name]) settings[name] = values;
      return givesSide && result != width ? height : result;
    };
  });
  return context;
};
