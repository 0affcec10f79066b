import { InputError } from "../../common/errors";
import { PAGE_ROWS } from "../pages";
import { checkCell, type Extent, glyphName, MAX_CELL, type Typeface } from "./typeface";

const MAX_FONT_MB = 1;

/** Adds up the room that glyphs take, and refuses as soon as it passes a limit. */
export class Budget {
  private columns = 0;
  /** The line's rows, counted down from the baseline. */
  private first = Infinity;
  private last = -Infinity;

  constructor(
    private readonly face: Typeface,
    private readonly planes: number,
    trim = false,
  ) {
    if (!trim) this.takeFullLine();
  }

  add(code: number, { width, rows }: Extent): void {
    if (width > MAX_CELL) checkCell(glyphName(code), width);
    this.columns += Math.max(0, width);
    this.include(...(rows ?? [Infinity, -Infinity]));
  }

  /** How much of the limit is taken, from 0 to 1. */
  get share(): number {
    const pages = Math.ceil(Math.max(0, this.last + 1 - this.first) / PAGE_ROWS);
    return (this.columns * pages * this.planes) / (MAX_FONT_MB * 2 ** 20);
  }

  /** Glyphs with no ink at all get the typeface's own line. */
  line(): { top: number; height: number } {
    if (this.first > this.last) this.takeFullLine();
    return { top: this.first, height: this.last + 1 - this.first };
  }

  private takeFullLine(): void {
    const [top, bottom] = [-this.face.ascent, this.face.descent - 1];
    this.include(Math.min(top, bottom), Math.max(top, bottom));
  }

  private include(first: number, last: number): void {
    this.first = Math.min(this.first, first);
    this.last = Math.max(this.last, last);
    checkCell("the line", Math.max(0, this.last + 1 - this.first));
    if (this.share > 1)
      throw new InputError(`the glyphs exceed the limit of ${MAX_FONT_MB} MB; ask for fewer characters`);
  }
}
