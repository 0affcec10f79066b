/** Where lcm-console shows its lines. */
import type { CharacterDisplay, GraphicDisplay } from "../../types/display";
import defer * as capability from "../../controllers/capabilities/traits";
import { coreOf } from "../../extension";
import { Kept, type ViewedCore } from "../shared/scroll";
import { around } from "../../hal/numbers";
import { BuiltIn } from "../shared/lettering";
import { remember, send } from "../shared/settings";

export interface Screen {
  readonly lineCells: number;
  readonly lineCount: number;
  /** The last `fresh` lines are new, and `lost` lines have left at the top. */
  advance(fresh: number, lost: number): void;
  /** The console has become empty. */
  forget(): void;
}

export const cellScreen = (display: CharacterDisplay, linesNow: () => string[]): Screen => ({
  lineCells: display.cols,
  lineCount: display.rows,
  advance: () => display.show(linesNow()),
  forget: () => {},
});

/** Where the start line can move whole text lines, a new line overwrites the one that has left, and only it is drawn. */
export const dotScreen = (display: GraphicDisplay, linesNow: () => string[]): Screen => {
  const core = coreOf(display) as ViewedCore;
  const traits = capability.traitsOf(core.driver);
  const turns = core.geometry.turns;
  const lineCount = Math.floor(display.height / BuiltIn.CellHeight);
  const canScroll = !(turns & 1) && traits.ringRows == lineCount * BuiltIn.CellHeight;
  // Upside down, the row that does not scroll is the first.
  const top = turns == 2 ? display.height % BuiltIn.CellHeight : 0;
  /** Which text line of the frame shows first. */
  let origin = 0;

  const paint = (from: number): void =>
    linesNow().forEach((line, index) => {
      if (index < from) return;
      const y = top + ((origin + index) % lineCount) * BuiltIn.CellHeight;
      display.fillRect(0, y, display.width, BuiltIn.CellHeight, 0);
      display.drawText(0, y, line);
    });
  const scrollTo = (line: number): void => {
    const commands = traits.startLine(around(turns ? -line : line, lineCount) * BuiltIn.CellHeight);
    origin = line;
    remember(core, "logged", line ? commands : []);
    send(core, commands);
  };
  const forget = (): void => {
    if (origin) scrollTo(0);
  };

  core.beforeView = () => {
    if (!origin) return;
    forget();
    paint(0);
    display.flush();
  };
  return {
    lineCells: Math.floor(display.width / BuiltIn.CellWidth),
    lineCount,
    forget,
    advance: (fresh, lost) => {
      const scrolls = lost && canScroll && !core.kept[Kept.View];
      const from = linesNow().length - fresh;
      // The first line clears what was there.
      if (!from) display.fillRect(0, 0, display.width, display.height, 0);
      if (scrolls) origin = (origin + lost) % lineCount;
      paint(lost && !scrolls ? 0 : from);
      try {
        display.flush();
      } finally {
        if (scrolls) scrollTo(origin);
      }
    },
  };
};
