/** The methods that both lcm-text and lcm-fonts give a graphic display. */
import { coreOf } from "../../extension";
import { lazyMethod } from "../../hal/lazy";
import type { GraphicDisplay } from "../../types/display";
import type { TextMethods } from "../../types/lcm-text";
import defer * as dots from "./dots";
import defer * as placing from "./place-text";
import { reserve } from "./typesetter/reserve";

export const sizeMethods = (display: GraphicDisplay): Pick<TextMethods, "measureText" | "placeText"> => {
  reserve(display);
  return {
    measureText: lazyMethod(coreOf(display), "measureText", () => dots.dotMeasurer(display)),
    placeText: lazyMethod(coreOf(display), "placeText", () => placing.placeMethod(display)),
  };
};
