import type { BoardPin } from "../../../../boards";
import type { Listener, Tap } from "../../board/wire";
import type { Level } from "../../panel";

/** What a device needs of a simulation. */
export interface Wires {
  attach(pin: BoardPin, listener?: Listener): Tap;
  pin(pin: BoardPin): Level;
  after(ms: number, callback: () => void): void;
}
