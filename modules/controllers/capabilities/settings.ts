/**
 * The settings that only some controllers have: contrast, bias, the icon line and the like.
 * @startup
 */
import type { Bus } from "../../bus/types";
import type { Chip, Chips } from "../../types/chips";
import type { GraphicOptions } from "../../types/display";
import type { CharacterControls, DriveControls, GraphicControls } from "../../types/lcm-controls";
import defer * as st7032 from "../st7032/settings";
import defer * as st7571 from "../st7571/settings";
import defer * as uc1604 from "../uc1604/settings";
import type { Driver } from "../types";

/** The connected panel, as a controller's settings see it. */
export interface Connection {
  readonly options: GraphicOptions;
  readonly driver: Driver;
  readonly bus: Bus;
  /** Sends commands now if the panel is up, and again at every start. They replace those of the same name. */
  keepCommands(name: string, commands: readonly number[]): void;
  /** The same for the icon line, which `write` sends through the bus. */
  keepIcons(write: () => void): void;
}

type Methods = DriveControls & CharacterControls & GraphicControls;

/** Each checks its arguments, except that the contrast comes checked. */
export type Setters<Name extends Chip = Chip> = {
  [Setting in Chips[Name]["settings"]]: OmitThisParameter<Methods[Setting]>;
};

const SETTERS: { [Name in Chip]: (panel: Connection) => Setters<Name> } = {
  st7066: () => ({}),
  st7032: (panel) => st7032.setters(panel),
  st7571: (panel) => st7571.setters(panel),
  uc1604: (panel) => uc1604.setters(panel),
  sbn1661: () => ({}),
};

export const settersOf = (panel: Connection): Partial<Setters> => SETTERS[panel.driver.chip](panel);
