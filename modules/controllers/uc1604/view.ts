/** The UC1604 never scrolls, flips or blanks its 65th row. Software puts there what the view should show. */
import type { View, Viewer } from "../capabilities/view";
import { mappingCommand, Uc1604 } from "./commands";
import { traits } from "./traits";

/** The row of a 65-row frame that must show on the fixed line. The other 64 follow it round the ring. */
const fixedRow = (view: View): number => (view.scrolledBy + (view.flippedY ? 0 : Uc1604.Lines)) % (Uc1604.Lines + 1);

export const viewer: Viewer = {
  inverseCommand: Uc1604.Inverse,
  allLitCommand: Uc1604.AllPixelsOn,
  // The chip needs 10. With 16, every module has the same limit.
  fewestBandRows: 16,
  viewCommands: (view, mirrorX, mirrorY) => {
    const hasFixed = view.height > Uc1604.Lines;
    const skipped = hasFixed && view.flippedY ? 1 : 0;
    const first = Math.max(view.bandStart - skipped, 0);
    const last = Math.min(view.bandStart + view.bandRows - 1 - skipped, Uc1604.LastLine);
    const start = hasFixed ? Math.min(fixedRow(view) + 1, Uc1604.Lines) % Uc1604.Lines : view.scrolledBy;
    // The band counts COM lines, which upright glass has from the bottom up.
    return traits
      .startLine(start)
      .concat([
        mappingCommand(mirrorX, mirrorY),
        Uc1604.PartialStart,
        mirrorY ? first : Uc1604.LastLine - last,
        Uc1604.PartialEnd,
        mirrorY ? last : Uc1604.LastLine - first,
        Uc1604.Partial | +(view.bandRows < view.height),
      ]);
  },
  stageFor: (view) => {
    const row = fixedRow(view);
    const outsideBand = view.flippedY ? view.bandStart > 0 : view.bandStart + view.bandRows < view.height;
    return (
      view.height > Uc1604.Lines &&
      (row < Uc1604.Lines || outsideBand) &&
      ((pages) => {
        const iconPage = pages.pageAt(Uc1604.IconPage);
        // The rows up to the fixed one move down by one. The 65th enters at the top, and the fixed one takes its place.
        for (let top = 0; row < Uc1604.Lines && top <= row; top += 8)
          pages.shiftPage(pages.pageAt(top / 8), iconPage, Math.min(row - top, 7));
        if (outsideBand) iconPage.fill(+view.inverted);
      })
    );
  },
};
