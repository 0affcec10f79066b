import { Word } from "../bus/types";
import { Hd44780 } from "../controllers/hd44780-commands";
import { type CellsFactory, Put } from "./types";

const SECOND_LINE = Hd44780.DdramAddress | Hd44780.SecondLine;
const FIRST_KATAKANA = 0xff61;
const KATAKANA_CODE = 0xa1;
const KATAKANAS = 63;
const QUESTION_MARK = 63;

export const createCells: CellsFactory = (rom, split) => {
  const table = atob(rom);
  const size = table.length / 3;
  const points = new Uint16Array(table.buffer, 0, size);
  const shadow = new Uint8Array(256);
  const encoder = new TextEncoder("ascii");
  // All but the custom slots and the ASCII that both ROMs have. A surrogate pair is one character.
  // eslint-disable-next-line no-control-regex
  const special = /[\ud800-\udbff].|[^\x00-\x07 -[\]-}]/g;
  const romCharacter = (character: string): string => {
    const point = character.charCodeAt(0);
    const index = points.indexOf(point);
    const katakana = point - FIRST_KATAKANA;
    return String.fromCharCode(katakana >= 0 && katakana < KATAKANAS ? KATAKANA_CODE + katakana : index < 0 ? QUESTION_MARK : table[2 * size + index]);
  };
  let words: number[] = [];
  return {
    shadow,
    put: (address, text, limit, mode) => {
      let codes = text as Uint8Array;
      if (mode != Put.Codes) {
        text = (text as string).slice(0, 2 * limit).replace(special, romCharacter);
        codes = encoder.encode(mode ? text.padEnd(limit) : text);
        if (codes.length < limit) limit = codes.length;
      }
      const queue = words;
      let count = queue.length;
      let next = 0;
      for (let index = 0; index < limit; index++, address++) {
        const code = codes[index];
        if (mode != Put.Show || code != shadow[address]) {
          if (address != next || address == split) {
            queue[count++] = ((address < split || address >= SECOND_LINE ? address : address - split + SECOND_LINE) << Word.ByteShift) | Word.Command;
          }
          queue[count++] = ((shadow[address] = code) << Word.ByteShift) | Word.Data;
          next = address + 1;
        }
      }
      return limit;
    },
    take: () => {
      const queue = words;
      words = [];
      return queue;
    },
  };
};
