/** What the editor knows of the library. The build reads it from the declarations. */
import type { Module } from "../../modules/catalogue";

export type GlassKind = Module["glass"]["kind"];

/** A method or a property. */
export interface Member {
  readonly name: string;
  /** A method's parameters, in their brackets. */
  readonly parameters?: string;
  readonly description: string;
  /** The extra that adds it to a display. */
  readonly extra?: string;
  /** Those of its value, or of a method's result. */
  readonly members?: readonly Member[];
  /** For each parameter of a method that takes an object, or an array of objects. */
  readonly takes?: readonly (ShapeId | null)[];
}

/** An index into `Reference.shapes`. A shape can hold itself, as a menu's item does. */
export type ShapeId = number;

/** A key of an object that a program writes, such as an option. */
export interface Field {
  readonly name: string;
  readonly type: string;
  readonly description: string;
  readonly shape: ShapeId | null;
}

/** A module named `lcm-*`. */
export interface Extra {
  readonly name: string;
  readonly description: string;
  /** The glass on whose displays `use` takes it. A font, for one, has none. */
  readonly fits: readonly GlassKind[];
  /** What a program calls on the module itself. */
  readonly members: readonly Member[];
  /** The second argument of `use`. */
  readonly settings: ShapeId | null;
}

export interface Reference {
  /** A display's own members come first, and then those of the extras. */
  readonly displays: Readonly<Record<GlassKind, readonly Member[]>>;
  readonly extras: readonly Extra[];
  /** The first argument of `connect`. */
  readonly options: Readonly<Record<GlassKind, ShapeId | null>>;
  readonly shapes: readonly (readonly Field[])[];
}

export function useCall(extra: string): string {
  return `.use(require("${extra}"))`;
}
