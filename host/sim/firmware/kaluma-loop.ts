import { type Chip, FLASH_START, RAM_START } from "../board/chip";

/** Offsets in the structures of Kaluma's include/io.h. A list is a head and a tail pointer. */
const Loop = { TIME: 8, TIMERS: 16, TTYS: 24, WATCHES: 32, SIZE: 72 } as const;
const Handle = { PREVIOUS: 0, NEXT: 4, TYPE_AND_FLAGS: 12, FIRST_FIELD: 20 } as const;
const Timer = { DEADLINE: 32 } as const;
const Watch = { MODE: 20, PIN: 21, DEBOUNCE_TIME: 24, LAST_VALUE: 36 } as const;
const ACTIVE_TTY = 0x0101;
/** By the pin's level. */
const LEVEL_MODES = [1, 2];

/**
 * Kaluma never sleeps: its event loop spins. Reading the loop's state from RAM tells how long it would spin for nothing.
 * An image has no symbols, so the loop is found by the shape of its data.
 */
export class KalumaLoop {
  private constructor(
    private readonly chip: Chip,
    private readonly address: number,
  ) {}

  static find(chip: Chip): KalumaLoop | undefined {
    const word = (address: number): number => chip.readUint32(address);
    const end = RAM_START + chip.sram.length - Loop.SIZE;
    for (let address = RAM_START; address < end; address += 8) {
      const tty = word(address + Loop.TTYS);
      if (tty < RAM_START || tty >= end || tty % 4 || tty !== word(address + Loop.TTYS + 4)) continue;
      const alone = !word(tty + Handle.PREVIOUS) && !word(tty + Handle.NEXT);
      const hasCallback = word(tty + Handle.FIRST_FIELD) >>> 28 === FLASH_START >>> 28;
      if (alone && hasCallback && chip.readUint16(tty + Handle.TYPE_AND_FLAGS) === ACTIVE_TTY)
        return new KalumaLoop(chip, address);
    }
    return undefined;
  }

  /** Each turn of the loop starts by storing the time here, in milliseconds. */
  get timeAddress(): number {
    return this.address + Loop.TIME;
  }

  setTime(ms: number): void {
    this.chip.sramView.setUint32(this.timeAddress - RAM_START, ms, true);
  }

  get timerCount(): number {
    return this.handles(Loop.TIMERS).length;
  }

  /** The first millisecond in which the loop has work, if no pin changes. */
  get nextWorkMs(): number {
    const { chip } = this;
    const polling = this.handles(Loop.WATCHES).some((watch) => {
      const level = Number(chip.gpio[chip.readUint8(watch + Watch.PIN)]?.inputValue ?? false);
      return (
        chip.readUint32(watch + Watch.DEBOUNCE_TIME) ||
        level !== chip.readUint8(watch + Watch.LAST_VALUE) ||
        chip.readUint8(watch + Watch.MODE) === LEVEL_MODES[level]
      );
    });
    if (polling) return 0;
    return Math.min(...this.handles(Loop.TIMERS).map((timer) => chip.readUint32(timer + Timer.DEADLINE) + 1));
  }

  private handles(list: number): number[] {
    const handles = [];
    for (
      let handle = this.chip.readUint32(this.address + list);
      handle;
      handle = this.chip.readUint32(handle + Handle.NEXT)
    )
      handles.push(handle);
    return handles;
  }
}
