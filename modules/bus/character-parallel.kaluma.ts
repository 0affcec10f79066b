import bytesProgram from "./bytes.pio";
import { EXECUTION_US, plainWords } from "./character-plain";
import { needGpio, runHeader, takeMachine } from "./machine.kaluma";
import nibblesProgram from "./nibbles.pio";
import { type CharacterBus, Role, type Wiring, Word } from "./types";
import { commandWords } from "./words";

const TICKS_BETWEEN_BYTES = 67;
/** From the last word's leaving the FIFO to the end of its four instructions. */
const WORD_US = 290;
/** Where nibbles.pio sends a high nibble alone, from its first loop on. */
const HIGH_NIBBLE = 9;
const ONE_BYTE = 1 << 16;

export const createParallelBus = (wiring: Wiring): CharacterBus => {
  const narrow = wiring.roles[Role.Data].length < 8;
  const nothing = (): void => {};
  const bus = {
    command: (bytes) => bus.sendWords(commandWords(bytes)),
    claim: nothing,
    release: nothing,
    sendWords: plainWords(wiring),
  } as CharacterBus;
  const machine = takeMachine(
    wiring,
    bus,
    narrow ? nibblesProgram : bytesProgram,
    (EXECUTION_US * 1e3) / TICKS_BETWEEN_BYTES,
    WORD_US,
  );
  needGpio(wiring, machine ? machine.taken : []);
  if (!machine) return bus;
  const header = runHeader(machine, 0);
  const send = (words: Uint32Array): void => {
    if (!bus.held) machine.claim();
    machine.sm.put(words);
  };
  bus.claim = machine.claim;
  bus.release = machine.release;
  bus.finish = machine.drain;
  bus.sendRun = (address, data) => {
    const length = data.length;
    const words = new Uint32Array((length + 15) >> 2);
    words[0] = header + ONE_BYTE;
    words[1] = address;
    words[2] = header + length * ONE_BYTE + 1;
    new Uint8Array(words.buffer).set(data, 12);
    send(words);
  };
  bus.sendWords = (words) => {
    const runs = new Uint32Array(2 * words.length);
    for (let index = 0, at = 0, word; (word = words[index++]);) {
      runs[at++] =
        (narrow && word & Word.Half ? runHeader(machine, HIGH_NIBBLE) : header) +
        ONE_BYTE +
        ((word >> Word.RegisterBit) & 1);
      runs[at++] = word >> Word.ByteShift;
    }
    send(runs);
    machine.drain();
  };
  return bus;
};
