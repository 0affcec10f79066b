import { pause } from "../hal/system";
import { highBitFirst, latch, settle } from "./plain";
import { type CharacterBus, EXECUTION_US, Role, type Wiring, Word } from "./types";

export const plainWords = (wiring: Wiring): CharacterBus["sendWords"] => {
  const data = highBitFirst(wiring);
  const strobe = wiring.roles[Role.Strobe][0];
  return (words) =>
    words.forEach((word) => {
      settle(wiring.roles[Role.Register], (word >> Word.RegisterBit) & 1);
      latch(data, strobe, 0, word >> (16 - data.length));
      if (data.length < 8 && !(word & Word.Half)) latch(data, strobe, 0, word >> Word.ByteShift);
      pause(EXECUTION_US);
    });
};
