/** Kaluma's `rp2` module: the classes over its C half. */
import type { Fake } from "../fake";
import type { Steps, Value } from "../js/code";
import { assemblerClass } from "./pio-assembler";
import type { Rp2Native } from "./rp2-native";

const PIO = {
  FIFO_JOIN_NONE: 0,
  FIFO_JOIN_TX: 1,
  FIFO_JOIN_RX: 2,
  SHIFT_LEFT: 0,
  SHIFT_RIGHT: 1,
  TX_LESSTHAN: 0,
  RX_LESSTHAN: 1,
} as const;
const MACHINES = 4;

export function rp2Module(fake: Fake, native: Rp2Native): Value {
  class StateMachine {
    static ids = [0, 4, 1, 5, 2, 6, 3, 7];
    pio: number;
    sm: number;
    declare offset?: number;
    declare length?: number;

    static getAvailableId(): number | null {
      return StateMachine.ids[0] ?? null;
    }

    constructor(id: number, asm: Value, options?: Value) {
      StateMachine.ids.splice(StateMachine.ids.indexOf(id), 1);
      this.pio = id >= MACHINES ? 1 : 0;
      this.sm = id - this.pio * MACHINES;
      asm._pio ??= [];
      // A second machine with the same program gets no offset, as on Kaluma.
      if (!asm._pio[this.pio]) {
        const words = asm.toBinary();
        this.offset = native.pio_add_program(this.pio, words);
        this.length = words.length;
        asm._pio[this.pio] = { offset: this.offset };
      }
      const { sideset, sidesetOpt, sidesetPindirs, labels } = asm;
      const fromProgram = {
        sideset: sideset > 0,
        sidesetBits: sideset,
        sidesetOpt,
        sidesetPindirs,
        offset: this.offset,
      };
      const given = Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== undefined));
      native.pio_sm_init(this.pio, this.sm, {
        ...fromProgram,
        wrapTarget: labels.wrap_target ?? 0,
        wrap: labels.wrap ?? asm.code.length - 1,
        ...given,
      });
    }

    active(enabled: Value): void {
      native.pio_sm_set_enabled(this.pio, this.sm, enabled);
    }

    restart(): void {
      native.pio_sm_restart(this.pio, this.sm);
    }

    exec(instruction: Value): void {
      native.pio_sm_exec(this.pio, this.sm, instruction);
    }

    *put(data: Value): Steps<void> {
      yield* native.pio_sm_put(this.pio, this.sm, data);
    }

    *get(): Steps<number> {
      return yield* native.pio_sm_get(this.pio, this.sm);
    }

    setPins(values: Value, mask: Value = 0xffffffff): void {
      native.pio_sm_set_pins(this.pio, this.sm, values, mask);
    }

    rxfifo(): number {
      return native.pio_sm_rxfifo(this.pio, this.sm);
    }

    txfifo(): number {
      return native.pio_sm_txfifo(this.pio, this.sm);
    }

    clearFIFOs(): void {
      native.pio_sm_clear_fifos(this.pio, this.sm);
    }

    drainTXFIFO(): void {
      native.pio_sm_drain_txfifo(this.pio, this.sm);
    }
  }
  Object.assign(StateMachine.prototype, fake.lackingMembers("StateMachine", "irq"));
  return {
    PIO: { ...PIO },
    ASM: assemblerClass(),
    StateMachine,
    TEMPERATURE_ADC: 30,
    ...fake.lackingMembers("rp2", "dormant randomBigInt"),
  };
}
