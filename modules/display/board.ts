/** Finds out which board this is. The option `board` helps, but never against what can be detected. @startup */
import { fail } from "../hal/errors";
import { boardId, hasRadio, processor } from "../hal/system";
import type { BoardKind } from "./types";

export const findBoard = (kinds: readonly BoardKind[], name?: string): BoardKind => {
  if (kinds[0].boardIds.includes(boardId())) return kinds[0];
  const alike = kinds.filter((kind) => kind.standIns.split(",").includes(name!));
  if (!alike[0]) fail("unknown board " + boardId() + ": set the option board to one like it, such as pico");
  // On another chip, only the runtime's own functions are safe.
  return (
    alike.find((kind) => kind.processor == processor()) || Object.assign({}, alike[0], { mhz: 0, chip: {}, units: [] })
  );
};

export const usablePins = (kind: BoardKind, name?: string): string =>
  kind.usable + (("" + name).endsWith("-clone") && !hasRadio() ? kind.spare : "");
