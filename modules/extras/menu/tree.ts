/** Checks a tree of items: at the start, and whenever the program has added one. @startup */
import { fail } from "../../extension";
import type { MenuItem, MenuValue, MenuValues } from "../../types/lcm-menu";
import { allows, isSwitch, keyOf } from "./kinds";
import type { MenuState } from "./types";

const FIELDS = "label items action live choices min max step wrap unit value key hidden";

/** Notes every item, and gives each new setting its first value. A tree with a fault changes nothing. */
export const checkTree = (state: MenuState): void => {
  const fields = FIELDS.split(" ");
  const stored = Object.assign({}, state.settings.values, state.values);
  const checked: MenuItem[] = [];
  const byKey: Record<string, MenuItem> = {};
  const values: MenuValues = {};

  const checkItem = (item: MenuItem): unknown => {
    if (!item || typeof item.label != "string") fail("a menu item needs a label");
    const need = (holds: unknown, what: string): unknown => holds || fail('menu item "' + item.label + '" ' + what);
    for (const field in item) if (!fields.includes(field)) need(false, "has no field " + field + ": use " + FIELDS);
    if (item.hidden)
      need(item.hidden === true || typeof item.hidden == "function", "needs true or a function as hidden");
    checked.push(item);
    if (item.items) return need(Array.isArray(item.items), "needs an array of items") && item.items.forEach(checkItem);
    if (item.action) need(typeof item.action == "function", "needs a function");
    if (item.live) need(typeof item.live == "function", "needs a function");
    if (item.action || item.live) return;
    const key = keyOf(item);
    const first = item.value !== undefined ? item.value : item.choices ? item.choices[0] : item.min;
    if (item.choices) need(Array.isArray(item.choices) && item.choices.length, "needs an array of choices");
    else if (isSwitch(item)) need(allows(item, first), "needs items, action, live, choices, min or a boolean value");
    else need(allows(item, item.min) && !(item.step! <= 0), "needs min <= max and a step above 0");
    need(allows(item, first), "does not allow its value " + first);
    need(!Object.keys(byKey).includes(key), "shares its key with another: give it a key");
    byKey[key] = item;
    values[key] = (allows(item, stored[key]) ? stored[key] : first) as MenuValue;
  };

  if (!Array.isArray(state.items)) fail("a menu needs an array of items");
  state.items.forEach(checkItem);
  state.checked = checked;
  state.byKey = byKey;
  Object.assign(state.values, values);
};
