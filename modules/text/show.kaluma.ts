import type { CharacterBus } from "../bus/types";
import { exclusive } from "../hal/interrupts";
import { splitLines } from "./lines";
import defer * as pipeline from "./pipeline";
import { type Cells, Put, type ShowFactory, type TextCore } from "./types";

type Texts = readonly unknown[];

/** Where the bus takes runs, one row is on its way while the next is compared. */
const rowPutter =
  (core: TextCore, { begin, finish }: CharacterBus, put: Cells["put"], cols: number, starts: readonly number[]) =>
  (texts: Texts, sendRun: CharacterBus["sendRun"]): void => {
    if (sendRun) {
      core.stale = true;
      if (begin) begin();
    }
    for (let row = 0, rows = starts.length; row < rows; row++) {
      const text = texts[row];
      put(starts[row], text == null ? "" : (text as string), cols, Put.Show, sendRun);
    }
    if (sendRun) {
      if (finish) finish();
      core.stale = false;
    }
  };

export const showMethod: ShowFactory = (core, cells, cols, starts) => {
  const bus = core.bus;
  const noteRows = rowPutter(core, bus, cells.put, cols, starts);
  const sendRows = exclusive(noteRows);
  return (texts) => {
    if (!(texts && (texts as Texts).map)) texts = splitLines(texts);
    if (core.stages) texts = pipeline.screen(core, texts as Texts);
    const sendRun = core.up && !core.stale && bus.sendRun;
    (sendRun ? sendRows : noteRows)(texts as Texts, sendRun || 0);
    core.commit();
  };
};
