/** The panel's memory as the display knows it, and the changes that are yet to be sent. @seldom */
import { Word } from "../bus/types";
import { Hd44780 } from "../controllers/hd44780-commands";
import { type CellsFactory, Put, ROM_BLOCK } from "./types";

const SECOND_LINE = Hd44780.DdramAddress | Hd44780.SecondLine;
const QUESTION_MARK = 63;

/** The one loop over cells. It gets all that it needs as arguments, which Kaluma finds at once. */
const eachRun = (
  old: Uint8Array | false,
  codes: Uint8Array,
  limit: number,
  first: number,
  split: number,
  send: (address: number, data: Uint8Array) => void,
): void => {
  for (let from = 0, to; from < limit; from = to) {
    const address = first + from;
    const end = address < split && split < first + limit ? split - first : limit;
    to = end;
    if (old) {
      to = from;
      while (to < end && codes[to] !== old[to]) to++;
    }
    if (to > from) {
      const isOnItsLine = address < split || address >= SECOND_LINE;
      send(
        isOnItsLine ? address : address - split + SECOND_LINE,
        to - from < codes.length ? codes.slice(from, to) : codes,
      );
    } else {
      do to++;
      while (to < limit && codes[to] === (old as Uint8Array)[to]);
    }
  }
};

export const createCells: CellsFactory = (rom, split) => {
  const table = atob(rom);
  const size = table.length / 3;
  const points = new Uint16Array(table.buffer, 0, size);
  const shadow = new Uint8Array(256);
  const memory = shadow.buffer;
  const encoder = new TextEncoder("ascii");
  // All but the custom slots and the ASCII that all ROMs have. A surrogate pair is one character.
  // eslint-disable-next-line no-control-regex
  const special = /[\ud800-\udbff].|[^\x00-\x07 -[\]-}]/g;
  const anySpecial = /[^ -[\]-}]/;
  const romCharacter = (character: string): string => {
    const point = character.charCodeAt(0);
    const index = points.indexOf(point);
    const inBlock = point - points[0];
    if (character == "\r") return "";
    return String.fromCharCode(
      inBlock >= 0 && inBlock < ROM_BLOCK
        ? table[2 * size] + inBlock
        : index < 0
          ? QUESTION_MARK
          : table[2 * size + index],
    );
  };
  // An interrupt may print at any moment, so runs join and leave the queue in one native call.
  const words: number[] = [];
  const queueRun = (address: number, data: Uint8Array): void => {
    const run = [(address << Word.ByteShift) | Word.Command];
    for (let index = 0, length = data.length; index < length;)
      run[index + 1] = (data[index++] << Word.ByteShift) | Word.Data;
    Array.prototype.push.apply(words, run);
  };
  return {
    shadow,
    put: (address, value, limit, mode, sendRun) => {
      let codes = value as Uint8Array;
      if (mode != Put.Codes) {
        let text = "" + value;
        // A surrogate pair or a CRLF takes one cell.
        if (text.length > limit) text = text.slice(0, 2 * limit);
        if (anySpecial.test(text)) text = text.replace(special, romCharacter);
        if (text.length < limit) {
          if (mode) text = text.padEnd(limit);
          else limit = text.length;
        }
        codes = encoder.encode(text);
      }
      const old = mode == Put.Show && new Uint8Array(memory.slice(address, address + limit));
      shadow.set(codes.length > limit ? codes.slice(0, limit) : codes, address);
      eachRun(old, codes, limit, address, split, sendRun || queueRun);
      return limit;
    },
    take: words.splice.bind(words, 0) as () => number[],
  };
};
