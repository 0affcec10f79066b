/** Forms from the frame, and pages from a form. */
import type { GraphicCore } from "../../extension";
import type { Adapted } from "../../graphics/adapt.kaluma";
import { pageCount } from "../../graphics/pages";
import type { Form } from "../../graphics/types";
import defer * as parts from "./parts";
import defer * as transforms from "./transform.kaluma";

export const pagesOf = (form: Form): Uint8Array => (form as Adapted).bytes;

/** Takes whole numbers for the size. */
export const copyFrame = (core: GraphicCore, x: number, y: number, width: number, height: number): Form => {
  const geometry = core.geometry;
  const frame = { bytes: core.surface.frame, across: geometry.width, down: geometry.height };
  const part = x >= x && y >= y && parts.partOf(core.user, 0, 0, { x, y, width, height }, [0, 0, width, height]);
  if (part) return transforms.transformForm(core, frame, part, width, height);
  const across = geometry.turns & 1 ? height : width;
  const down = width + height - across;
  return { bytes: new Uint8Array(across * pageCount(down) * geometry.planes), across, down } as Adapted;
};
