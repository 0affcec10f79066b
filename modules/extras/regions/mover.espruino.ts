/** A second copy of the blitter holds a picture of the frame, which the first then draws within its clip rectangle. */
import { type GraphicCore, type KernelSurface, Mode } from "../../extension";
import { flatString } from "../../hal/kernel.espruino";
import { blit, clear, CLIP_LEFT, FRAME, IMAGE_SIZE, STATE } from "../../kernels/blitter.s";
import type { Box, Mover } from "./types";

const BLIT_TYPES = "double,double,int,int";

export const createMover = (core: GraphicCore): Mover => {
  const geometry = core.geometry;
  const canvas = (core.surface as KernelSurface).canvas;
  const turns = geometry.turns;
  const clip = new Int32Array(canvas.memory, STATE + CLIP_LEFT, 4);
  const draw = canvas.entry(blit, BLIT_TYPES);
  const fillAll = canvas.entry(clear, "double");
  new Uint16Array(canvas.memory, STATE + IMAGE_SIZE).set(
    turns & 1 ? [geometry.height, geometry.width] : [geometry.width, geometry.height],
  );
  const own = flatString(new Uint8Array(canvas.memory));
  const spare = flatString(new Uint8Array(canvas.memory, 0, STATE + FRAME + canvas.frame.length));
  const copy = E.nativeCall(blit + 1, "int(" + BLIT_TYPES + ")", spare);
  const imageIn = (storage: string): number => E.getAddressOf(storage, true) + STATE + IMAGE_SIZE;

  const confine = (box: Box, work: () => void): void => {
    const swap = turns & 1;
    const across = [box[swap], box[2 + swap]];
    const down = [box[1 - swap], box[3 - swap]];
    const outer = [clip[0], clip[1], clip[2], clip[3]];
    clip.set([
      turns % 3 ? geometry.width - across[1] : across[0],
      turns > 1 ? geometry.height - down[1] : down[0],
      turns % 3 ? geometry.width - across[0] : across[1],
      turns > 1 ? geometry.height - down[0] : down[1],
    ]);
    try {
      work();
    } finally {
      clip.set(outer);
    }
  };
  return {
    confine,
    move: (box, dx, dy, inverted) => {
      copy(0, 0, imageIn(own), Mode.Copy);
      confine(box, () => {
        if (inverted) fillAll(3);
        draw(dx, dy, imageIn(spare), inverted ? Mode.Xor : Mode.Copy);
      });
    },
  };
};
