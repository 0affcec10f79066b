/** The ST7032's icon RAM. */
import { type CharacterBus, Word } from "../../bus/types";
import { iconLevels } from "../icon-levels";

const ICONS = 80;
const ICONS_IN_BYTE = 5;

/** Checks the argument of `setIcons`, and gives the content of the RAM. */
export const iconBytes = (levels: ArrayLike<number | boolean>): number[] => {
  const dots = iconLevels(levels, ICONS, 1);
  const bytes: number[] = [];
  for (let at = 0; at < ICONS; at += ICONS_IN_BYTE)
    bytes.push(dots.slice(at, at + ICONS_IN_BYTE).reduce((byte, dot) => (byte << 1) | dot, 0));
  return bytes;
};

const asWords = (kind: Word, bytes: readonly number[]): number[] =>
  bytes.map((byte) => (byte << Word.ByteShift) | kind);

export const writeIcons = (bus: CharacterBus, commands: readonly number[], bytes: readonly number[]): void =>
  bus.sendWords(asWords(Word.Command, commands).concat(asWords(Word.Data, bytes)));
