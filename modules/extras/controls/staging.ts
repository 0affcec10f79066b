/** What the UC1604 and the SBN1661 cannot do to the picture, software does on its way to the panel. */
import { type GraphicCore, hasController, type Hook } from "../../extension";
import { RING_ROWS } from "../shared/scroll";
import { convertBytes, shiftPage } from "./pages";
import { fixedRow, type View } from "./scan";

const ICON_PAGE = 8;

/** Turns the frame into what the panel's RAM must hold. */
type Stage = () => void;

const pageOf = (core: GraphicCore, index: number): Uint8Array =>
  core.surface.frame.subarray(index * core.geometry.width, (index + 1) * core.geometry.width);

const sbn1661Stage = (core: GraphicCore, view: View): Stage | false =>
  (view.allLit || view.inverted || view.flippedX || view.flippedY) &&
  (() => {
    const frame = core.surface.frame;
    if (view.allLit) return void frame.fill(0xff);
    if (view.flippedY) frame.reverse();
    if (view.flippedX != view.flippedY)
      for (let index = 0; index < core.geometry.height / 8; index++) pageOf(core, index).reverse();
    if (view.flippedY || view.inverted) convertBytes(frame, view.flippedY, view.inverted);
  });

const uc1604Stage = (core: GraphicCore, view: View): Stage | false => {
  const height = core.geometry.height;
  const row = fixedRow(view);
  // The chip drives the fixed line whatever the band.
  const outside = view.flippedY ? view.bandStart > 0 : view.bandStart + view.bandRows < height;
  return (
    height == RING_ROWS + 1 &&
    (row < RING_ROWS || outside) &&
    (() => {
      // The rows up to the fixed one move down by one. The 65th enters at the top, and the fixed one takes its place.
      for (let top = 0; row < RING_ROWS && top <= row; top += 8)
        shiftPage(pageOf(core, top / 8), pageOf(core, ICON_PAGE), Math.min(row - top, 7));
      if (outside) pageOf(core, ICON_PAGE).fill(+view.inverted);
    })
  );
};

/**
 * Gives a function to call when the view has changed, which tells whether the frame must be sent again.
 * Unless a view needs staging, flushing costs nothing more.
 */
export const createStaging = (core: GraphicCore, view: View): (() => boolean) => {
  let stage: Stage | false = false;
  let spare: Uint8Array | false = false;
  let unhooks: (() => void)[] = [];
  const sendStaged: Hook = (next) => {
    const frame = core.surface.frame;
    (spare as Uint8Array).set(frame);
    try {
      (stage as Stage)();
      next(true);
    } finally {
      frame.set(spare as Uint8Array);
    }
  };
  return () => {
    const before = stage;
    stage = hasController(core, "sbn1661") ? sbn1661Stage(core, view) : uc1604Stage(core, view);
    spare = stage && (spare || new Uint8Array(core.surface.frame.length));
    unhooks.forEach((unhook) => unhook());
    unhooks = stage ? [core.hook("flush", sendStaged), core.hook("restore", sendStaged)] : [];
    return !!(before || stage);
  };
};
