/** One PIO state machine, through the C half of Kaluma's `rp2` module. Loading the module itself takes 6 KB of heap. */

export interface StateMachine {
  /** Stops the machine, empties its FIFOs and sets it up. Its pins go to PIO until the next upload. */
  configure(settings: Kaluma.PioSettings): void;
  /** Adds a program to the machine's block, and gives its address there, or less than 0. The memory never comes back. */
  addProgram(code: Uint16Array): number;
  /** Gives a method of Kaluma's class, bound to this machine. */
  method<Name extends keyof Methods>(name: Name): Methods[Name];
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

/** Kaluma's class, if the program has loaded the module. `require` gives a loaded module even when no list has it. */
export const loadedClass = (): Kaluma.PioClass | undefined => {
  const runtime = global.process as Kaluma.Process;
  const names = runtime.builtin_modules;
  runtime.builtin_modules = [];
  try {
    return require("rp2").StateMachine as unknown as Kaluma.PioClass;
  } catch {
    return undefined;
  } finally {
    runtime.builtin_modules = names;
  }
};

const throughBinding = (pio: number, sm: number): StateMachine => {
  const binding = (global.process as Kaluma.Process).binding("rp2");
  const bound = (name: string): never => binding["pio_sm_" + name].bind(0, pio, sm) as never;
  return {
    configure: bound("init"),
    addProgram: binding["pio_add_program"].bind(0, pio) as never,
    method: (name) => bound(name == "active" ? "set_enabled" : name == "setPins" ? "set_pins" : name),
  };
};

/** The class's list of free machines is left as it was. */
const throughClass = (Class: Kaluma.PioClass, id: number): StateMachine => {
  const construct = (code: Uint16Array | undefined, settings?: Kaluma.PioSettings): number => {
    const ids = Class.ids;
    // With `_pio` the program counts as loaded in both blocks.
    const assembly = { code: [0], labels: {}, toBinary: () => code!, _pio: code ? [] : [true, true] };
    Class.ids = [];
    const offset = new Class(id, assembly, settings).offset;
    Class.ids = ids;
    return offset;
  };
  return {
    configure: (settings) => construct(undefined, settings),
    addProgram: construct,
    method: (name) => Class.prototype[name].bind({ pio: id >> 2, sm: id & 3 }) as never,
  };
};

/** Asking for the binding again would drop the program's `irq` handlers, so a loaded class is used instead. */
export const openStateMachine = (id: number, Class?: Kaluma.PioClass): StateMachine =>
  Class ? throughClass(Class, id) : throughBinding(id >> 2, id & 3);
