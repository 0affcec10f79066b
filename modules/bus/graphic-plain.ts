import { highBitFirst, latch, restLevel, setRegister } from "./plain";
import { type GraphicBus, Role, type Wiring } from "./types";

export type Writer = (bytes: ArrayLike<number>, chip: number) => void;

export const plainWriter = (wiring: Wiring): Writer => {
  const data = highBitFirst(wiring);
  return (bytes, chip) => {
    const strobe = wiring.roles[Role.Strobe][chip];
    const rest = restLevel(wiring, strobe);
    // A serial clock latches as it rises, a strobe as it returns to rest.
    const level = data.length > 1 ? rest : 1;
    for (let index = 0; index < bytes.length; index++) {
      for (let shift = 8; shift; ) latch(data, strobe, level, bytes[index] >> (shift -= data.length));
    }
    digitalWrite(strobe, rest);
  };
};

export const prepareWith = (wiring: Wiring, write: Writer): GraphicBus["prepare"] => (commands, chip) => (first, views) =>
  views.forEach((view) => {
    setRegister(wiring, 0);
    write([first++].concat(commands.slice(1)), chip);
    if (!view) return;
    setRegister(wiring, 1);
    write(view, chip);
  });
