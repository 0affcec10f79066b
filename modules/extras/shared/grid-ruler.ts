/** Measures text whose characters all have one size. */
import { characterAt, LONG_CHARACTER } from "./encoding";
import { linesOf, type Ruler } from "./metrics";

/** A display's core, whose stages may be filled later. */
interface Decoding {
  readonly stages?: { decode?: (text: string) => string };
}

export const gridRuler = (core: Decoding, cellWidth: number, lineHeight: number): Ruler => ({
  lineHeight,
  cellWidth,
  linesOf: (text) => linesOf(core.stages && core.stages.decode ? core.stages.decode("" + text) : text),
  advanceOf: () => cellWidth,
  fitting: (line, room) => {
    const most = room > 0 ? Math.min(line.length, Math.floor(room / cellWidth)) : 0;
    const start = line.substr(0, most);
    if (!LONG_CHARACTER.test(start)) return [start, most * cellWidth];
    let at = 0;
    let count = 0;
    for (; at < line.length && count < most; count++) at += characterAt(line, at).length;
    return [line.substr(0, at), count * cellWidth];
  },
});
