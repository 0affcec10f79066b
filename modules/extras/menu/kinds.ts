/** What kind an item is, and which values it allows. */
import type { MenuItem } from "../../types/lcm-menu";

export const keyOf = (item: MenuItem): string => item.key || item.label;

export const isSwitch = (item: MenuItem): boolean => !item.choices && item.min === undefined;

export const allows = (item: MenuItem, value: unknown): boolean =>
  item.choices
    ? item.choices.some((choice) => choice === value)
    : isSwitch(item)
      ? typeof value == "boolean"
      : typeof value == "number" && value >= item.min! && value <= item.max!;

export const clamp = (value: number, lowest: number, highest: number): number =>
  value < lowest ? lowest : value > highest ? highest : value;
