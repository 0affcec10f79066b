/**
 * The few facts that every controller states for the extras.
 * @startup
 */
import type { Chip, GraphicChip } from "../../types/chips";
import defer * as sbn1661 from "../sbn1661/traits";
import defer * as st7032 from "../st7032/traits";
import defer * as st7066 from "../st7066/traits";
import defer * as st7571 from "../st7571/traits";
import defer * as uc1604 from "../uc1604/traits";

export const enum Assumed {
  /** For a controller whose data sheet gives no figure: the longest that any of the others needs. */
  OffMs = 10,
}

export interface Traits {
  /** How long the supply must stay down before it may rise again. */
  readonly offMs: number;
  /** Where the contrast commands lie in another instruction table: the commands that select it, and that leave it. */
  readonly contrastTable: readonly [select: number, leave: number] | undefined;
}

export interface GraphicTraits extends Traits {
  /** The rows of RAM that the start line turns through. Glass may show fewer, or have a further row that stays in place. */
  readonly ringRows: number;
  /** The commands that show this row of RAM first. */
  startLine(line: number): number[];
}

export type TraitsOf<Name extends Chip> = Name extends GraphicChip ? GraphicTraits : Traits;

const TRAITS: { [Name in Chip]: () => TraitsOf<Name> } = {
  st7066: () => st7066.traits,
  st7032: () => st7032.traits,
  st7571: () => st7571.traits,
  uc1604: () => uc1604.traits,
  sbn1661: () => sbn1661.traits,
};

export const traitsOf = <Name extends Chip>(driver: { readonly chip: Name }): TraitsOf<Name> => TRAITS[driver.chip]();
