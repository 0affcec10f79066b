/** One PIO state machine, through the C half of Kaluma's `rp2` module. Loading the module itself takes 6 KB of heap. */
import defer * as pioClass from "./pio-class.kaluma";
import { registry } from "./registry";

export interface StateMachine {
  /** Stops the machine, empties its FIFOs and sets it up. Its pins go to PIO until the next upload. */
  configure(settings: Kaluma.PioSettings): void;
  /** Adds a program to the machine's block, and gives its address there, or less than 0. The memory never comes back. */
  addProgram(code: Uint16Array): number;
  /** Gives a method of Kaluma's class, bound to this machine. */
  method<Name extends keyof Methods>(name: Name): Methods[Name];
  /** The same, for a hot path: it takes the block and the machine in it first, and half the time. */
  unbound<Name extends keyof Methods>(name: Name): Unbound<Name>;
}

/** `put` and `get` block without a timeout. Each member is quoted, as the build must not shorten it. */
export interface Methods {
  ["active"]: (on: boolean) => void;
  ["put"]: (words: number | Uint32Array) => void;
  ["get"]: () => number;
  ["exec"]: (instruction: number) => void;
  ["setPins"]: (levels: number, mask: number) => void;
  ["txfifo"]: () => number;
  ["rxfifo"]: () => number;
}

export type Unbound<Name extends keyof Methods> = (
  pio: number,
  sm: number,
  ...values: Parameters<Methods[Name]>
) => ReturnType<Methods[Name]>;

export type Access = Omit<StateMachine, "method">;

const throughBinding = (pio: number, sm: number): Access => {
  const binding = (global.process as Kaluma.Process).binding("rp2");
  return {
    configure: binding["pio_sm_init"].bind(0, pio, sm) as never,
    addProgram: binding["pio_add_program"].bind(0, pio) as never,
    unbound: (name) =>
      binding["pio_sm_" + (name == "active" ? "set_enabled" : name == "setPins" ? "set_pins" : name)] as never,
  };
};

/** Asking for the binding again would drop the program's `irq` handlers, so a loaded class is used instead. */
export const openStateMachine = (id: number, Class?: Kaluma.PioClass): StateMachine => {
  const machine = (Class ? pioClass.throughClass(Class, id) : throughBinding(id >> 2, id & 3)) as StateMachine;
  machine.method = (name) => (machine.unbound(name) as Unbound<"get">).bind(0, id >> 2, id & 3) as never;
  return machine;
};

/** Stops a claimed machine, and lets others claim it. It stands here so that the code which claims machines can be freed. */
export const giveBack = (activate: Methods["active"], id: number, freeIds?: number[]): void => {
  activate(false);
  delete registry["pio" + id];
  if (freeIds) freeIds.push(id);
};
