/** Lends the frame's context to the user. The display and the user each keep their own colours, font and rotation. */
import { ODD_ROW } from "../features";
import { pageCount } from "./images";
import { Context } from "./lettering.kaluma";
import { LENT, type Painter } from "./painter.kaluma";
import type { Geometry } from "./types";

type Methods = Record<string, (...values: unknown[]) => unknown>;

export const lendContext = ({ gc, turn }: Painter, { width, height, turns }: Geometry): unknown => {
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
    const points = ODD_ROW && (name == "drawLine" ? 2 : +/^draw|^fill[RC]|Pixel/.test(name));
    context[name] = (...values) => {
      if (!turn(LENT)) for (const setting in settings) (gc as unknown as Methods)[setting](...settings[setting]);
      // The firmware's frame has whole pages. Upside down, the rows that the glass lacks come first.
      if (ODD_ROW) {
        const rotation = (settings.setRotation[0] as number) & 3;
        for (let point = rotation > 1 ? +points : 0; point--;)
          (values[2 * point + 3 - rotation] as number) += pageCount(height) * 8 - height;
      }
      const result = (gc as unknown as Methods)[name](...values);
      if (settings[name]) settings[name] = values;
      return ODD_ROW && /^get[WH]/.test(name) && result != width ? height : result;
    };
  });
  return context;
};
