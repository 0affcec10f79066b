/** The typefaces of lists and of the proportional built-in font, which have no module to keep them. */
import type { FontChoice } from "../../types/lcm-fonts";
import { keep, touch } from "../../hal/cache";
import type { Typeface } from "../shared/typesetter/types";
import { prepare } from "./faces";
import defer * as fontLists from "./font-list";

type List = [choices: readonly FontChoice[], typeface: Typeface];

let lists: List[] = [];

const forget = (typeface: Typeface): void => {
  lists = lists.filter((list) => list[1] != typeface);
};

export const typefaceOf = (choices: readonly FontChoice[]): Typeface => {
  const known = lists.find(
    (list) => list[0].length == choices.length && list[0].every((choice, index) => choice === choices[index]),
  );
  if (known) {
    touch(known[1]);
    return known[1];
  }
  const own = choices.slice();
  const typeface = prepare(own, fontLists.lineUp(own));
  typeface.drop = forget.bind(0, typeface);
  lists.push([own, typeface]);
  keep(typeface);
  return typeface;
};
