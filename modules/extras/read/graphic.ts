/** Reading a graphic module's RAM. */
import type { GraphicCore } from "../../extension";
import { wholeInRange } from "../../hal/numbers";
import { needUp, type Reader } from "./access";

export const graphicReads = (core: GraphicCore, reader: Reader): object => {
  const addressing = core.driver.addressing;
  const width = core.geometry.width;
  /** The first column of the second chip, where there is one. */
  const seam = addressing.chipWidth || width;
  const readHalf = (half: number, page: number, from: number, to: number): number[] => {
    if (to <= from) return [];
    core.bus.command(addressing.locate(page, from, to - from));
    return reader.readRam(to - from, half ^ addressing.firstChip);
  };
  return {
    readStatus: reader.readStatus,
    waitReady: reader.waitReady,
    readBytes: (column: number, page: number, count: number) => {
      column = wholeInRange("column", column, 0, width - 1);
      needUp(core);
      page = wholeInRange("page", page, 0, (core.geometry.height - 1) >> 3);
      const end = column + wholeInRange("count", count, 0, width - column);
      return readHalf(0, page, column, Math.min(end, seam)).concat(readHalf(1, page, Math.max(column, seam), end));
    },
  };
};
