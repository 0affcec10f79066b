import type { Viewer } from "../capabilities/view";
import { scanCommands, St7571 } from "./commands";
import { traits } from "./traits";

export const viewer: Viewer = {
  inverseCommand: St7571.Inverse,
  allLitCommand: St7571.AllPixelsOn,
  // The least duty.
  fewestBandRows: 16,
  viewCommands: (view, mirrorX, mirrorY) =>
    scanCommands(mirrorX, mirrorY, view.height).concat(
      [St7571.FirstCom, (mirrorY ? 0 : St7571.Lines - view.height) + view.bandStart, St7571.Duty, view.bandRows],
      traits.startLine((view.scrolledBy + view.bandStart) % St7571.Lines),
    ),
  stageFor: () => false,
};
