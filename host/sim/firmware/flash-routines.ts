/** Stand-ins for the boot ROM's flash routines, since the emulator has no flash chip to talk to. */
import type { Chip } from "../board/chip";
import { ERASED } from "./image";

const TABLE_POINTER = 0x14;
const BKPT = 0xbe00;
const BX_LR = 0x4770;
/** Keeps the stand-ins' breakpoints apart from the firmware's own. */
const FIRST_BREAKPOINT = 0xf0;

const nothing = (): void => {};

/** By their two-letter codes in the ROM's function table. */
const ROUTINES: readonly (readonly [string, (chip: Chip) => void])[] = [
  ["IF", nothing],
  ["EX", nothing],
  ["FC", nothing],
  ["CX", nothing],
  [
    "RE",
    ({
      flash,
      core: {
        registers: [offset, count],
      },
    }) => flash.fill(ERASED, offset, offset + count),
  ],
  [
    "RP",
    (chip) => {
      const [offset, data, count] = chip.core.registers;
      for (let index = 0; index < count; index++) chip.flash[offset + index] &= chip.readUint8(data + index);
    },
  ],
];

/** `other` is called at any other breakpoint. */
export function replaceFlashRoutines(chip: Chip, other: (breakpoint: number) => void): void {
  const rom = new Uint16Array(chip.bootrom.buffer);
  for (let entry = rom[TABLE_POINTER / 2] / 2; rom[entry]; entry += 2) {
    const code = String.fromCharCode(rom[entry] & 0xff, rom[entry] >> 8);
    const index = ROUTINES.findIndex(([name]) => name === code);
    if (index >= 0) rom.set([BKPT | (FIRST_BREAKPOINT + index), BX_LR], rom[entry + 1] >> 1);
  }
  chip.onBreak = (breakpoint) => {
    const routine = ROUTINES[breakpoint - FIRST_BREAKPOINT];
    if (routine) routine[1](chip);
    else other(breakpoint);
  };
}
