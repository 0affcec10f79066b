import { exclusive } from "../hal/interrupts";
import { pause } from "../hal/system";
import { type CharacterBus, HALF, Word } from "./types";

/** Gives the bus its `sendWords` and `command`. */
export const addSenders = <AnyBus extends CharacterBus>(bus: AnyBus, send: CharacterBus["sendWords"]): AnyBus => {
  bus.sendWords = exclusive(send);
  bus.command = exclusive((bytes: readonly number[], waitUs?: number) => {
    send(bytes.map((byte) => ((byte & 0xff) << Word.ByteShift) | Word.Command | (byte & HALF && Word.Half)));
    if (waitUs) pause(waitUs);
  });
  return bus;
};
