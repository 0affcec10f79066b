import bytesProgram from "./bytes.pio";
import { EXECUTION_US, plainWords } from "./character-plain";
import { machinePins, needGpio, takeMachine } from "./machine.kaluma";
import nibblesProgram from "./nibbles.pio";
import { type CharacterBus, Role, type Wiring } from "./types";
import { commandWords } from "./words";

const TICKS_BETWEEN_BYTES = 31;
const TICKS_IN_WORD = 37;

export const createParallelBus = (wiring: Wiring): CharacterBus => {
  const bus = {
    command: (bytes) => {
      bus.sendWords(commandWords(bytes));
      machine?.drain();
    },
  } as CharacterBus;
  const program = wiring.roles[Role.Data].length < 8 ? nibblesProgram : bytesProgram;
  const machine = takeMachine(wiring, bus, program, (EXECUTION_US * 1e3) / TICKS_BETWEEN_BYTES, TICKS_IN_WORD);
  needGpio(wiring, machine ? machinePins(wiring) : []);
  bus.claim = () => machine?.claim();
  bus.release = () => machine?.release();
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
