/**
 * The pins of switches beside the panel: contacts, and transistors for its light and its supply.
 * @startup
 */
import { type Core, fail } from "../../../extension";
import type { Pin } from "../../../hal/types";
import type { PinValue } from "../../../types/display";

/** A contact would short a pin that drives a transistor, so each kind refuses the other's pins. */
export interface SwitchedCore extends Core {
  contactPins?: Pin[];
  transistorPins?: Pin[];
}

/** Takes the names that `pins` takes, and throws unless the board has that pin and neither the display nor a contact uses it. */
export const sparePin = (core: SwitchedCore, value: PinValue): Pin => {
  const name = ("" + value).toUpperCase().replace(/^GP|^D/, "");
  const usable = core.wiring.usable;
  if (!usable.split(",").includes(name)) fail("pin " + value + " is reserved or absent: use " + usable);
  // On Espruino, +"0" is a float, which is no pin.
  const pin = isNaN(+name) ? name : parseInt(name);
  if (core.wiring.roles.join().split(",").includes(name)) fail("pin " + value + " is wired to the panel: use another");
  if (core.contactPins && core.contactPins.includes(pin)) fail("pin " + pin + " has a contact already");
  return pin;
};

export const claimTransistorPin = (core: SwitchedCore, value: PinValue): Pin => {
  const pin = sparePin(core, value);
  core.transistorPins = [pin].concat(core.transistorPins || []);
  return pin;
};
