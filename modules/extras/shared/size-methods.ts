/** The methods that both lcm-text and lcm-fonts give a graphic display. */
import { coreOf } from "../../extension";
import { lazyMethod } from "../../hal/lazy";
import type { GraphicDisplay } from "../../types/display";
import type { TextMethods } from "../../types/lcm-text";
import defer * as sizes from "./dot-size";
import defer * as placing from "./place-text";
import { reserve } from "./typesetter/reserve";

export const sizeMethods = (display: GraphicDisplay): Pick<TextMethods, "measureText" | "placeText"> => {
  reserve(display);
  return {
    measureText: lazyMethod(coreOf(display), "measureText", () => sizes.dotMeasurer(display)),
    placeText: lazyMethod(coreOf(display), "placeText", () => placing.placeMethod(display)),
  };
};
