import { HALF, Word } from "./types";

export const commandWords = (bytes: readonly number[]): number[] =>
  bytes.map((byte) => ((byte & 0xff) << Word.ByteShift) | Word.Command | (byte & HALF && Word.Half));
