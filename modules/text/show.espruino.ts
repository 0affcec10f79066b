import { splitLines } from "./lines";
import { Put, type ShowFactory } from "./types";

/** It has a small scope of its own, as Espruino searches a scope name by name. */
export const showMethod: ShowFactory = (core, cells, cols, starts) => (texts) => {
  if (!(texts && (texts as unknown[]).map)) texts = splitLines(texts);
  for (const row in starts) cells.put(starts[row], texts[row] == null ? "" : (texts[row] as string), cols, Put.Show);
  core.commit();
};
