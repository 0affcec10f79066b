/** A graphic panel's commands and data as words for PIO. @seldom */
import { type Machine, runHeader } from "./pio-runs.kaluma";
import type { Earlier, GraphicBus, Views } from "./types";

/** Of the PIO programs. */
const LOOP_LENGTH = 4;

/** This gets all that it needs as arguments: Kaluma finds those at once, and any other name only by searching. */
const sendWords = (
  put: Machine["put"],
  pio: number,
  sm: number,
  words: Uint32Array,
  bytes: Uint8Array,
  dataAt: number,
  first: number,
  views: Views,
  before: Earlier,
): void => {
  let index = 0;
  let view = views[0];
  if (before) before();
  do {
    bytes[4] = first++;
    if (view) bytes.set(view, dataAt);
    put(pio, sm, words);
  } while ((view = views[++index]));
};

export const prepareWords =
  (machine: Machine): GraphicBus["prepare"] =>
  (commands, chip, views, before) => {
    const count = commands.length;
    const length = views[0] ? views[0].length : 0;
    const dataAt = (count + 7) >> 2;
    const words = new Uint32Array(dataAt + (length && (length + 7) >> 2));
    const bytes = new Uint8Array(words.buffer);
    const header = runHeader(machine, chip * LOOP_LENGTH);
    words[0] = header + (count << 16);
    if (length) words[dataAt] = header + (length << 16) + 1;
    bytes.set(commands, 4);
    return sendWords.bind(
      0,
      machine.put,
      machine.pio,
      machine.sm,
      words,
      bytes,
      dataAt * 4 + 4,
      commands[0],
      views,
      before,
    );
  };
