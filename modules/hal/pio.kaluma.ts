/**
 * Claims a PIO state machine and loads its program, once for all uploads.
 *
 * An upload forgets what is in PIO's program memory but frees none of it, and the memory cannot be read. So each
 * program's address is noted in the receive FIFO of a machine that never runs. The notes last exactly as long as the
 * programs do: until the chip is reset.
 *
 * @startup
 */
import { registry } from "./registry";
import { giveBack, openStateMachine, type StateMachine } from "./state-machine.kaluma";

/** Keep only the functions that you need of it: the whole holds on to all of the firmware's. */
export interface ClaimedMachine extends StateMachine {
  readonly id: number;
  /** Where the program starts: the `offset` for `configure`. */
  readonly origin: number;
  /** Stops the machine, and lets others claim it. */
  readonly release: () => void;
}

/** PIO1 comes first, which leaves PIO0's memory to the user. 0 is the user's first choice, and 4 is the radio's. */
const IDS = [6, 5, 3, 2, 1];
/** The last that `getAvailableId` offers. */
const NOTEBOOK = 7;
const NOTES = "pioNotes";
const MOST_NOTES = 8;
/** The Pico SDK's PICO_ERROR_INSUFFICIENT_RESOURCES. Its other errors mean that it will not take the program at all. */
const MEMORY_FULL = -9;

/** A note is a program's hash, its block and its address. */
const enum Note {
  Addresses = 32,
  HashModulus = 524287,
  Bits = 25,
}
const enum Instruction {
  SetX = 0xe020,
  InFiveFromX = 0x4025,
  Push = 0x8000,
}
export const enum Pio {
  ShiftLeft = 0,
  JoinTx = 1,
  JoinRx = 2,
}

/** Kaluma's class, if the program has loaded the module. `require` gives a loaded module even when no list has it. */
const loadedClass = (): Kaluma.PioClass | undefined => {
  const runtime = global.process as Kaluma.Process;
  const names = runtime.builtin_modules;
  runtime.builtin_modules = [];
  try {
    return require("rp2").StateMachine;
  } catch {
    return undefined;
  } finally {
    runtime.builtin_modules = names;
  }
};

/** This empties the notebook. */
const readNotes = (notebook: StateMachine): number[] =>
  Array.from({ length: notebook.method("rxfifo")() }, notebook.method("get"));

const writeNotes = (notebook: StateMachine, notes: readonly number[]): void => {
  const exec = notebook.method("exec");
  notebook.configure({ offset: 0, inShiftDir: Pio.ShiftLeft, fifoJoin: Pio.JoinRx });
  for (const note of notes.slice(-MOST_NOTES)) {
    for (let shift = Note.Bits; (shift -= 5) >= 0;) {
      exec(Instruction.SetX | ((note >> shift) & 31));
      exec(Instruction.InFiveFromX);
    }
    exec(Instruction.Push);
  }
};

/** Gives the program's address in the machine's block, or the Pico SDK's error, which is less than 0. */
const findOrAdd = (machine: StateMachine, block: number, program: readonly number[], notes: number[]): number => {
  const hash = program.reduce((sum, word) => (sum * 251 + word) % Note.HashModulus, 1);
  const base = (2 * hash + block) * Note.Addresses;
  const note = notes.find((each) => each >= base && each < base + Note.Addresses);
  if (note) return note - base;
  const origin = machine.addProgram(new Uint16Array(program));
  if (origin >= 0) notes.push(base + origin);
  return origin;
};

const take = (machine: StateMachine, id: number, origin: number, freeIds?: number[]): ClaimedMachine => {
  registry["pio" + id] = true;
  if (freeIds) freeIds.splice(freeIds.indexOf(id), 1);
  return Object.assign(machine, { id, origin, release: giveBack.bind(0, machine.method("active"), id, freeIds) });
};

/** Gives a free machine with the program, or says why there is none. Forced instructions need no program. */
export const claimMachine = (program?: readonly number[]): ClaimedMachine | string => {
  const Class = loadedClass();
  const isFree = (id: number): boolean => !registry["pio" + id] && (!Class || Class.ids.includes(id));
  const notebook = program && isFree(NOTEBOOK) && openStateMachine(NOTEBOOK, Class);
  const notes = program && ((registry[NOTES] = registry[NOTES] || (notebook ? readNotes(notebook) : [])) as number[]);
  let claimed: ClaimedMachine | undefined;
  let reason = "no PIO state machine or memory is free";
  for (const id of IDS.filter(isFree)) {
    const machine = openStateMachine(id, Class);
    // Every free one stops, as an earlier upload may have left it running on the same pins.
    machine.method("active")(false);
    if (claimed) continue;
    const origin = notes ? findOrAdd(machine, id >> 2, program, notes) : 0;
    if (origin >= 0) claimed = take(machine, id, origin, Class && Class.ids);
    else if (origin != MEMORY_FULL) reason = "the firmware refused the PIO program, with error " + origin;
    if (!program) break;
  }
  if (notebook) writeNotes(notebook, notes!);
  return claimed || reason;
};
