/** The SBN1661 only scrolls. Software inverts, lights and flips the picture. */
import type { Viewer } from "../capabilities/view";
import { Sbn1661 } from "./commands";
import { traits } from "./traits";

export const viewer: Viewer = {
  inverseCommand: undefined,
  allLitCommand: undefined,
  fewestBandRows: undefined,
  viewCommands: (view) =>
    traits.startLine(view.flippedY ? (Sbn1661.Lines - view.scrolledBy) % Sbn1661.Lines : view.scrolledBy),
  stageFor: (view) =>
    (view.allLit || view.inverted || view.flippedX || view.flippedY) &&
    ((pages) => {
      const frame = pages.frame;
      if (view.allLit) return void frame.fill(0xff);
      if (view.flippedY) frame.reverse();
      if (view.flippedX != view.flippedY)
        for (let index = 0; index < Sbn1661.Lines / 8; index++) pages.pageAt(index).reverse();
      if (view.flippedY || view.inverted) pages.convertBytes(frame, view.flippedY, view.inverted);
    }),
};
