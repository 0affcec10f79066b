import { splitLines } from "./lines";
import { Put, type ShowFactory } from "./types";

/** Where the bus takes runs, one row is on its way while the next is compared. */
export const showMethod: ShowFactory = (core, cells, cols, starts) => (texts) => {
  const bus = core.bus;
  const sendRun = core.up && !core.stale ? bus.sendRun : 0;
  if (!(texts && (texts as unknown[]).map)) texts = splitLines(texts);
  if (sendRun) core.stale = true;
  for (let row = 0, start; (start = starts[row]); row++)
    cells.put(start, texts[row] == null ? "" : (texts[row] as string), cols, Put.Show, sendRun);
  if (sendRun) {
    core.stale = false;
    if (bus.finish) bus.finish();
  }
  core.commit();
};
