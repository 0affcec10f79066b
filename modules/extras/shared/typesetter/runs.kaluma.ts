/** Cuts a text in a typeface into runs. */
import type { RunFace } from "./face.kaluma";

const LAST_SINGLE_UNIT = 0xffff;

export const decoded = ({ stages, typeface }: RunFace, text: string): string =>
  stages.decode ? stages.decode(text, typeface.hasGlyph) : text;

/** As much of a line as the firmware can draw at once. */
export const runAt = ({ longest }: RunFace, line: string, at: number): string =>
  line.substr(at, line.codePointAt(at + longest - 1)! > LAST_SINGLE_UNIT ? longest + 1 : longest);
