/** Colours chosen to resemble each sheet's glass type and backlight. They are not measurements. */
import type { Module } from "../../../modules/catalogue";
import { UNDEFINED_DOT, type Glass } from "../panel";

export type Rgb = readonly [number, number, number];

export interface Palette {
  /** Between the dots. */
  readonly background: Rgb;
  /** By drive level. */
  readonly levels: readonly Rgb[];
  readonly unwritten: Rgb;
}

const BACKGROUNDS: Readonly<Record<Module["tint"], Rgb>> = {
  blue: [28, 62, 216],
  gray: [198, 208, 200],
  white: [230, 235, 232],
};
const YELLOW_GREEN: Rgb = [168, 200, 56];
const DARK_DOT: Rgb = [20, 28, 48];
const BRIGHT_DOT: Rgb = [236, 244, 255];
/** No glass has this colour, so RAM that nothing wrote stands out. */
const UNWRITTEN: Rgb = [208, 96, 160];
/** A scanned dot shows faintly even at level 0. */
const RESTING_DRIVE = 0.07;
const UNLIT_DIMMING = 0.7;

function mix(from: Rgb, to: Rgb, share: number): Rgb {
  const channel = (index: number): number => Math.round(from[index] + (to[index] - from[index]) * share);
  return [channel(0), channel(1), channel(2)];
}

export function palette(module: Module, glass: Pick<Glass, "on" | "backlight">): Palette {
  const lit = (colour: Rgb): Rgb => (glass.backlight === false ? mix(colour, [0, 0, 0], UNLIT_DIMMING) : colour);
  const background = lit(module.backlight.colour === "yellow-green" ? YELLOW_GREEN : BACKGROUNDS[module.tint]);
  const driven = lit(module.negative ? BRIGHT_DOT : DARK_DOT);
  const count = module.glass.kind === "graphic" ? module.glass.levels : 2;
  const levels = Array.from({ length: count }, (_, level) =>
    mix(background, driven, glass.on ? Math.max(RESTING_DRIVE, level / (count - 1)) : 0),
  );
  return { background, levels, unwritten: UNWRITTEN };
}

export function dotColour(colours: Palette, dot: number): Rgb {
  return dot === UNDEFINED_DOT ? colours.unwritten : (colours.levels[dot] ?? colours.background);
}
