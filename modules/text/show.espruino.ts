import type { CharacterDisplay } from "../types/display";
import { splitLines } from "./lines";
import defer * as pipeline from "./pipeline";
import { type Cells, Put, type ShowFactory, type TextCore } from "./types";

/** It has a small scope of its own, as Espruino searches a scope name by name. */
const showWith =
  (put: Cells["put"], starts: readonly number[], cols: number, core: TextCore): CharacterDisplay["show"] =>
  (texts) => {
    if (!(texts && (texts as unknown[]).map)) texts = splitLines(texts);
    if (core.stages) texts = pipeline.screen(core, texts as unknown[]);
    for (const row in starts) put(starts[row], texts[row] == null ? "" : (texts[row] as string), cols, Put.Show);
    core.commit();
  };

export const showMethod: ShowFactory = (core, cells, cols, starts) => showWith(cells.put, starts, cols, core);
