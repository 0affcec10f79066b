/** The weights of a variable font. HarfBuzz gives their outlines, as opentype.js misplaces the parts of composite glyphs. */
import type { PathCommand } from "opentype.js";
import { InputError } from "../../common/errors";
import type { Outlines } from "./outline";
import { joinTables, type Tables } from "./sfnt";

const WEIGHT_AXIS = "wght";
const REGULAR = 400;
/** The coordinates of each command, in HarfBuzz's order. */
const COORDINATES: Readonly<Record<string, readonly string[]>> = {
  M: ["x", "y"],
  L: ["x", "y"],
  Q: ["x1", "y1", "x", "y"],
  C: ["x1", "y1", "x2", "y2", "x", "y"],
};

interface Axis {
  readonly tag: string;
  readonly minValue: number;
  readonly defaultValue: number;
  readonly maxValue: number;
}

interface Choice {
  /** Absent for a font that has only one. */
  readonly weight?: number;
  readonly isDefault: boolean;
  readonly notes: readonly string[];
}

/** A font's own default is often its thinnest weight, so the regular one comes first. */
export function chooseWeight(axes: readonly Axis[] = [], wanted?: number): Choice {
  const axis = axes.find(({ tag }) => tag === WEIGHT_AXIS);
  if (!axis && wanted !== undefined) throw new InputError("the font has one weight; leave out --weight");
  if (!axis) return { isDefault: true, notes: [] };
  const has = (weight: number): boolean => weight >= axis.minValue && weight <= axis.maxValue;
  const choices = `--weight can be ${axis.minValue} to ${axis.maxValue}`;
  const weight = wanted ?? (has(REGULAR) ? REGULAR : axis.defaultValue);
  if (!has(weight)) throw new InputError(`the font has no weight ${weight}; ${choices}`);
  const notes = wanted === undefined ? [`gave its weight ${weight}; ${choices}`] : [];
  return { weight, isDefault: weight === axis.defaultValue, notes };
}

export async function outlinesAt(tables: Tables, weight: number): Promise<Outlines> {
  const harfbuzz = await import("harfbuzzjs");
  const face = new harfbuzz.Face(new harfbuzz.Blob(joinTables(tables)));
  const font = new harfbuzz.Font(face);
  font.setVariations([new harfbuzz.Variation(WEIGHT_AXIS, weight)]);
  const outline = (index: number, scaleX: number, scaleY: number): PathCommand[] =>
    font.glyphToJson(index).map(({ type, values }) => {
      const coordinates = values.map((value, at) => [COORDINATES[type][at], value * (at % 2 ? scaleY : scaleX)]);
      return { type, ...Object.fromEntries(coordinates) };
    });
  return {
    advance: (index) => font.glyphHAdvance(index),
    design: (index) => outline(index, 1, 1),
    scaled: (index, size) => outline(index, size / face.upem, -size / face.upem),
  };
}
