/** `drawText`. It has a small scope and few tokens, for the reasons that drawing.espruino.ts gives. */
import type { Kernel } from "../hal/kernel.espruino";
import defer * as longText from "./long-text.espruino";
import type { Drawing, GraphicCore } from "./types";

type DrawText = Drawing["drawText"];

export interface Lettering {
  readonly drawText: DrawText;
  /** From now on `draw` draws every text. It takes the place of `drawText` on the display, unless a wrapper stands there. */
  fillDrawStage(draw: DrawText): void;
}

const refuse = (): number => 1;

/** The `$` marks the end of the text. The kernel gives 0 once it has drawn. */
export const createLettering = (
  kernel: Espruino.Native,
  load: (text: string) => void,
  blitter: Kernel,
  core: GraphicCore,
): Lettering => {
  let otherwise: DrawText = (x, y, text) => longText.drawRest(blitter, load, text);
  const drawText: DrawText = (x, y, text, level, background) =>
    kernel(x, y, level, background, load(text + "$")) && otherwise(x, y, text, level, background);
  return {
    drawText,
    fillDrawStage: (draw) => {
      kernel = load = refuse;
      otherwise = draw;
      if (core.user.drawText == drawText) core.user.drawText = draw;
    },
  };
};
