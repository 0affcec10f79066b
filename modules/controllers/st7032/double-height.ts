/** Double height has no second line. The display goes on keeping that line's content, but none of it may be sent. */
import { type CharacterBus, Word } from "../../bus/types";
import { Hd44780 } from "../hd44780-commands";

export const holdSecondLineBack = (bus: CharacterBus, isDoubled: () => boolean): void => {
  const sendWords = bus.sendWords;
  // Everything must pass the filter below.
  bus.sendRun = 0;
  bus.sendWords = (words) => {
    if (!isDoubled()) return sendWords(words);
    const passed: number[] = [];
    let inSecondLine = false;
    words.forEach((word) => {
      if (!((word >> Word.RegisterBit) & 1))
        inSecondLine = word >> Word.ByteShift >= Hd44780.DdramAddress + Hd44780.SecondLine;
      if (!inSecondLine) passed.push(word);
    });
    if (passed.length) sendWords(passed);
  };
};
