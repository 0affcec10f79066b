/** The parallel bus of a character module: PIO, or plain JavaScript. @startup */
import bytesProgram from "./bytes.pio";
import defer * as byHand from "./character-plain";
import { needGpio } from "./gpio.kaluma";
import defer * as machines from "./machine.kaluma";
import nibblesProgram from "./nibbles.pio";
import { runHeader } from "./pio-runs.kaluma";
import { markSlow } from "./slow-path";
import { type CharacterBus, EXECUTION_US, Role, type Wiring, Word } from "./types";
import { addSenders } from "./words";

const TICKS_BETWEEN_BYTES = 67;
const TICKS_BETWEEN_NIBBLES = 2;
/** Where nibbles.pio sends a high nibble alone, from its first loop on. */
const HIGH_NIBBLE = 9;
const ONE_BYTE = 1 << 16;

export const createParallelBus = (wiring: Wiring): CharacterBus => {
  const narrow = wiring.roles[Role.Data].length < 8;
  const bus = {} as CharacterBus;
  const tickNs = Math.max((EXECUTION_US * 1e3) / TICKS_BETWEEN_BYTES, wiring.leastCycleNs / TICKS_BETWEEN_NIBBLES);
  const machine = machines.takeMachine(wiring, bus, narrow ? nibblesProgram : bytesProgram, tickNs);
  if (typeof machine == "string") {
    needGpio(wiring, []);
    markSlow(wiring, machine);
    bus.claim = bus.release = () => {};
    return addSenders(bus, byHand.plainWords(wiring));
  }
  needGpio(wiring, machine.taken);
  const { put, pio, sm, drain } = machine;
  const header = runHeader(machine, 0);
  const begin = (): void => (bus.held ? drain() : machine.claim());
  // Runs of one length tend to follow each other, so the last one's buffer is kept.
  let length = 0;
  let run: Uint32Array;
  let bytes: Uint8Array;
  bus.claim = machine.claim;
  bus.release = machine.release;
  bus.begin = begin;
  bus.finish = drain;
  bus.sendRun = (address, data) => {
    if (data.length != length) {
      length = data.length;
      run = new Uint32Array((length + 15) >> 2);
      bytes = new Uint8Array(run.buffer);
      run[0] = header + ONE_BYTE;
      run[2] = header + length * ONE_BYTE + 1;
    }
    run[1] = address;
    bytes.set(data, 12);
    put(pio, sm, run);
  };
  return addSenders(bus, (words) => {
    const runs = new Uint32Array(2 * words.length);
    for (let index = 0, at = 0, word; (word = words[index++]);) {
      runs[at++] =
        (narrow && word & Word.Half ? runHeader(machine, HIGH_NIBBLE) : header) +
        ONE_BYTE +
        ((word >> Word.RegisterBit) & 1);
      runs[at++] = word >> Word.ByteShift;
    }
    begin();
    put(pio, sm, runs);
    drain();
  });
};
