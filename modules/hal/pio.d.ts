/** Kaluma's PIO: the `rp2` module, and the C functions behind it. */

declare namespace Kaluma {
  /** What `new StateMachine` takes, with the settings that it would derive from an `ASM`. */
  interface PioSettings {
    freq?: number;
    /** Where the program starts. `wrapTarget` and `wrap` count from there. */
    offset?: number;
    wrapTarget?: number;
    wrap?: number;
    inBase?: number | string;
    inCount?: number;
    outBase?: number | string;
    outCount?: number;
    setBase?: number | string;
    jmpPin?: number | string;
    sideset?: boolean;
    sidesetBase?: number | string;
    sidesetBits?: number;
    sidesetOpt?: boolean;
    inShiftDir?: number;
    outShiftDir?: number;
    autopush?: boolean;
    pushThreshold?: number;
    fifoJoin?: number;
  }
  interface PioPlace {
    pio: number;
    sm: number;
  }
  interface PioClass {
    new (
      id: number,
      assembly: { code: ArrayLike<number>; labels: object; toBinary?(): Uint16Array; _pio?: unknown[] },
      settings?: PioSettings,
    ): { offset: number };
    /** The machines that no constructor has taken. */
    ids: number[];
    prototype: Record<string, (this: PioPlace, ...values: never[]) => number>;
  }
  interface PioBinding {
    [name: string]: (pio: number, sm: number, ...values: never[]) => number;
  }
  interface Process {
    readonly arch: string;
    builtin_modules: string[];
    binding(name: "rp2"): PioBinding;
    memoryUsage(): { heapTotal: number; heapUsed: number };
  }
}
