/** Instruction tables, written with the sheets' bit patterns. */

export interface Operation<Chip> {
  readonly name: string;
  /** Eight characters, bit 7 first: 0 and 1 must match, "#" is a bit of the value and "-" is ignored. */
  readonly pattern: string;
  /** The value is the next command byte instead. */
  readonly twoBytes?: boolean;
  /** It can harm the module. */
  readonly reserved?: boolean;
  /** It is a reset, which begins a start-up. */
  readonly resynchronises?: boolean;
  run?(chip: Chip, value: number, timeNs: number): void;
}

export interface Decoded<Chip> extends Operation<Chip> {
  readonly value: number;
}

/** Indexed by the command byte. */
export type InstructionTable<Chip> = readonly (Decoded<Chip> | undefined)[];

export function oneByte<Chip>(pattern: string, name: string, run?: Operation<Chip>["run"]): Operation<Chip> {
  return { pattern, name, run };
}

export function twoBytes<Chip>(pattern: string, name: string, run?: Operation<Chip>["run"]): Operation<Chip> {
  return { pattern, name, run, twoBytes: true };
}

export function reserved<Chip>(operation: Operation<Chip>): Operation<Chip> {
  return { ...operation, reserved: true };
}

export function resynchronising<Chip>(operation: Operation<Chip>): Operation<Chip> {
  return { ...operation, resynchronises: true };
}

/** The first pattern that matches a byte wins. */
export function instructionTable<Chip>(operations: readonly Operation<Chip>[]): InstructionTable<Chip> {
  return Array.from({ length: 256 }, (_, byte) => {
    const bits = [...byte.toString(2).padStart(8, "0")];
    const match = operations.find(({ pattern }) =>
      bits.every((bit, at) => pattern[at] === bit || "#-".includes(pattern[at])),
    );
    return match && { ...match, value: parseInt(`0${bits.filter((_, at) => match.pattern[at] === "#").join("")}`, 2) };
  });
}

export function bit(value: number, position: number): boolean {
  return Boolean((value >> position) & 1);
}
