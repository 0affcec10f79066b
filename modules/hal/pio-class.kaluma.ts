/** A state machine through Kaluma's own class, for a program that has loaded the `rp2` module. */
import type { Access } from "./state-machine.kaluma";

/** The class's list of free machines is left as it was. */
export const throughClass = (Class: Kaluma.PioClass, id: number): Access => {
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
    unbound: (name) => {
      const method = Class.prototype[name].bind({ pio: id >> 2, sm: id & 3 });
      return ((_pio: number, _sm: number, first: never, second: never) => method(first, second)) as never;
    },
  };
};
