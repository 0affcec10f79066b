import { highBitFirst, latch, settle } from "./plain";
import { restLevel } from "./rest";
import { type GraphicBus, Role, type Wiring } from "./types";

export type Writer = (bytes: ArrayLike<number>, chip: number) => void;

export const plainWriter =
  (wiring: Wiring): Writer =>
  (bytes, chip) => {
    const data = highBitFirst(wiring);
    const strobe = wiring.roles[Role.Strobe][chip];
    const rest = restLevel(wiring, strobe);
    for (let bit = 0; bit < bytes.length * 8; bit += data.length) {
      // A serial clock latches as it rises, a strobe as it returns to rest.
      latch(data, strobe, data.length > 1 ? rest : 1, bytes[bit >> 3] >> (8 - data.length - (bit & 7)));
    }
    digitalWrite(strobe, rest);
  };

export const prepareWith =
  (wiring: Wiring, write: Writer): GraphicBus["prepare"] =>
  (commands, chip, views, before) =>
  () => {
    const head = commands.slice();
    let index = 0;
    if (before) before();
    do {
      settle(wiring.roles[Role.Register], 0);
      write(head, chip);
      if (!views[0]) return;
      head[0]++;
      settle(wiring.roles[Role.Register], 1);
      write(views[index], chip);
    } while (views[++index]);
  };
