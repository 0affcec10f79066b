import bytesProgram from "./bytes.pio";
import { EXECUTION_US, plainWords } from "./character-plain";
import { needGpio, takeMachine } from "./machine.kaluma";
import nibblesProgram from "./nibbles.pio";
import { type CharacterBus, Role, type Wiring } from "./types";
import { commandWords } from "./words";

const TICKS_BETWEEN_BYTES = 31;
/** From the last word's leaving the FIFO to the end of its instruction. */
const WORD_US = 100;

export const createParallelBus = (wiring: Wiring): CharacterBus => {
  const bus = { command: (bytes) => bus.sendWords(commandWords(bytes)) } as CharacterBus;
  const program = wiring.roles[Role.Data].length < 8 ? nibblesProgram : bytesProgram;
  const machine = takeMachine(wiring, bus, program, (EXECUTION_US * 1e3) / TICKS_BETWEEN_BYTES, WORD_US);
  const nothing = (): void => {};
  needGpio(wiring, machine ? machine.taken : []);
  bus.claim = machine ? machine.claim : nothing;
  bus.release = machine ? machine.release : nothing;
  bus.sendWords = machine
    ? (words) => {
        const wide = new Uint32Array(words.length);
        wide.set(words);
        if (!bus.held) machine.claim();
        machine.sm.put(wide);
        machine.drain();
      }
    : plainWords(wiring);
  return bus;
};
