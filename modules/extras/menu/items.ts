/** What a menu's items are, and which values they allow. It knows no display. */
import { fail } from "../../extension";
import type { MenuItem, MenuValue, MenuValues } from "../../types/lcm-menu";

const FIELDS = "label items action live choices min max step unit value key";

export const keyOf = (item: MenuItem): string => item.key || item.label;

export const isSetting = (item: MenuItem): boolean => !(item.items || item.action || item.live);

export const isSwitch = (item: MenuItem): boolean => !item.choices && item.min === undefined;

const decimalsIn = (value: number): number => (("" + value).split(".")[1] || "").length;

/** A number item's values have as many decimals as its step or its least value. */
export const decimalsOf = (item: MenuItem): number => {
  const step = item.step || 1;
  return step % 1 || item.min! % 1 ? Math.max(decimalsIn(step), decimalsIn(item.min!)) : 0;
};

export const allows = (item: MenuItem, value: unknown): boolean =>
  item.choices
    ? item.choices.some((choice) => choice === value)
    : isSwitch(item)
      ? typeof value == "boolean"
      : typeof value == "number" && value >= item.min! && value <= item.max!;

export const clamp = (value: number, lowest: number, highest: number): number =>
  value < lowest ? lowest : value > highest ? highest : value;

/** A choice or a number, this many steps on. */
export const stepped = (item: MenuItem, value: MenuValue, steps: number): MenuValue => {
  const choices = item.choices;
  if (choices) return choices[clamp(choices.indexOf(value) + steps, 0, choices.length - 1)];
  const scale = Math.pow(10, decimalsOf(item));
  return clamp(Math.round(((value as number) + steps * (item.step || 1)) * scale) / scale, item.min!, item.max!);
};

/** Checks a tree of items, and notes each setting's item and first value under its key. */
export const collectSettings = (
  items: readonly MenuItem[],
  stored: Readonly<Record<string, unknown>>,
  values: MenuValues,
  byKey: Record<string, MenuItem>,
): void => {
  if (!Array.isArray(items) || !items.length) fail("a menu needs an array of items");
  items.forEach((item: MenuItem) => {
    if (!item || typeof item.label != "string") fail("a menu item needs a label");
    const need = (holds: unknown, what: string): unknown => holds || fail('menu item "' + item.label + '" ' + what);
    for (const field in item) need(FIELDS.split(" ").includes(field), "has no field " + field + ": use " + FIELDS);
    if (item.items) return collectSettings(item.items, stored, values, byKey);
    if (!isSetting(item)) return need(typeof (item.action || item.live) == "function", "needs a function");
    const key = keyOf(item);
    const first = item.value !== undefined ? item.value : item.choices ? item.choices[0] : item.min;
    if (item.choices) need(Array.isArray(item.choices) && item.choices.length, "needs an array of choices");
    else if (isSwitch(item)) need(allows(item, first), "needs items, action, live, choices, min or a boolean value");
    else need(allows(item, item.min) && !(item.step! <= 0), "needs min <= max and a step above 0");
    need(allows(item, first), "does not allow its value " + first);
    need(!Object.keys(byKey).includes(key), "shares its key with another: give it a key");
    byKey[key] = item;
    values[key] = (allows(item, stored[key]) ? stored[key] : first) as MenuValue;
  });
};
