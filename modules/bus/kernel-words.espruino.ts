/** What lasts of a character module's parallel bus. */
import type { CharacterBus } from "./types";

export const nothing = (): void => {};

export const sendMethod =
  (load: Uint16Array["set"], kernel: Espruino.Native): CharacterBus["sendWords"] =>
  (words) => (load(words), kernel(words.length));
