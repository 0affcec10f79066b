/** The ST7571's icon line. */
import type { GraphicBus } from "../../bus/types";
import type { Connection } from "../capabilities/settings";
import { iconLevels } from "../icon-levels";
import type { GraphicDriver } from "../types";
import { St7571 } from "./commands";

/** Gives a function that shows these levels, or without any turns the line off. */
export const iconWriter = (panel: Connection, levels?: ArrayLike<number | boolean>): (() => void) => {
  const bus = panel.bus as GraphicBus;
  const planes = panel.options.gray === false ? 1 : 2;
  const bytes = new Uint8Array(St7571.Columns * planes);
  if (!levels) return () => bus.command([St7571.Icons]);
  iconLevels(levels, St7571.Columns, 2 * planes - 1).forEach((level, x) => {
    bytes[x * planes] = level >> (planes - 1);
    bytes[x * planes + planes - 1] = level & 1;
  });
  const commands = (panel.driver as GraphicDriver).addressing.locate(0, 0, bytes.length);
  // Turning the icons on selects their page.
  commands[0] = St7571.Icons | 1;
  return () => bus.transact(bus.prepare(commands, 0, [bytes]));
};
