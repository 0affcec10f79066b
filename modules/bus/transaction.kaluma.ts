/** Selects a graphic panel around a transfer. */
import { catchUp, defer, type Lock } from "../hal/interrupts.kaluma";
import type { Pin } from "../hal/types";
import type { GraphicBus } from "./types";

/** It takes its turn as `exclusive` would, which saves a call. The small scope keeps the search for each name short. */
export const transactMethod =
  (
    turn: Lock,
    bus: GraphicBus,
    write: typeof digitalWrite,
    select: Pin | undefined,
    claim: () => void,
    drain: (() => void) | false,
    giveBack: (() => void) | false | undefined,
  ): GraphicBus["transact"] =>
  (work) => {
    if (turn.sending) return defer(turn, bus.transact.bind(0, work));
    turn.sending = true;
    try {
      if (!bus.held) claim();
      else if (drain) drain();
      if (select != null) write(select, 0);
      work();
      if (drain) drain();
    } finally {
      if (select != null) write(select, 1);
      if (giveBack) giveBack();
      turn.sending = false;
      if (turn.waiting) catchUp(turn);
    }
  };
