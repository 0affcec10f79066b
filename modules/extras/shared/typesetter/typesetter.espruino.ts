/** Runs the typesetter's kernel. A display has one, whichever of the text extras comes first. */
import { coreOf, type DotStages, type Face, type GraphicCore, type KernelSurface } from "../../../extension";
import { copyInto, flatBytes, type Kernel } from "../../../hal/kernel.espruino";
import type { GraphicDisplay } from "../../../types/display";
import { BuiltIn } from "../lettering";
import { dotStages } from "../stages";
import type { Typeface } from "./types";
import * as layout from "./typesetter.s";

export interface KernelTypeface extends Typeface {
  /** Laid out as data.s says. The kernel has the built-in font's. */
  readonly records?: string;
  hasGlyph?(point: number): boolean;
}

export interface KernelFace extends Face {
  /** The built-in font has none. */
  readonly typeface?: string;
  /** The character that ends each text for the kernel. */
  readonly styleMark: string;
  readonly hasGlyph?: (point: number) => boolean;
}

/** Runs an entry of the kernel on a text. */
export type Run = (entry: Espruino.Native, face: KernelFace, text: unknown, a?: number, b?: number, c?: number) => void;

export const enum Result {
  LineWidth,
  TextHeight,
  LineEnd,
}

export interface Typesetter {
  readonly memory: ArrayBuffer;
  /** By `Result`. */
  readonly results: Int32Array;
  entry(offset: number): Espruino.Native;
  readonly run: Run;
  /** Copies a text and its style mark into the kernel's buffer. */
  readonly load: (marked: string) => void;
  /** Makes a face the display's. */
  choose(face: KernelFace): void;
  readonly drawText: GraphicDisplay["drawText"];
}

const LATIN_BYTES = 955;
/** The kernel's first word is its link to the display. */
const LINK_BYTES = 4;

/** Once there is a kernel, this is a view on its copy. */
let code = new Uint8Array(E.toArrayBuffer(atob(layout.CODE) as never), LINK_BYTES);

const loadTypesetter = (surface: KernelSurface): Kernel => {
  const kernel = surface.link("", layout.DATA + layout.LATIN + LATIN_BYTES);
  copyInto(kernel.memory, LINK_BYTES, code);
  copyInto(kernel.memory, layout.DATA + layout.LATIN, surface.fontColumns());
  code = new Uint8Array(kernel.memory, LINK_BYTES, code.length);
  return kernel;
};

export const BUILT_IN_TYPEFACE = { height: BuiltIn.CellHeight, baseline: BuiltIn.Baseline } as KernelTypeface;

export const createFace = (typeface: KernelTypeface, scale: number, turns: number): KernelFace => ({
  typeface: typeface.records,
  styleMark: String.fromCharCode(scale | (turns << layout.TURNS_SHIFT)),
  lineHeight: typeface.height * scale,
  baseline: typeface.baseline * scale,
  turns,
  hasGlyph: typeface.hasGlyph,
});

/** Puts a text with its style mark where the kernel finds it. The caller must keep the result until the kernel has run. */
const stage = (buffer: Uint8Array, bounds: Int32Array, marked: string): Uint8Array => {
  const bytes = marked.length < layout.TEXT_BYTES ? buffer : flatBytes(marked.length, true)!;
  bytes.set(marked as never);
  if (bytes != buffer) bounds[1] = (bounds[0] = E.getAddressOf(bytes, true)) + marked.length - 1;
  return bytes;
};

/** For a text that is too long for the buffer, or that has carriage returns or characters to compose. */
const slowRunner =
  (shared: DotStages, buffer: Uint8Array, bounds: Int32Array): Run =>
  (entry, face, value, a, b, c) => {
    let text = "" + value;
    const run = (staged: Uint8Array): unknown => staged && entry(a, b, c, face.typeface);
    if (text.length + 1 >= layout.TEXT_BYTES && !run(stage(buffer, bounds, text + face.styleMark))) return;
    text = text.split("\r").join("");
    if (shared.decode) text = shared.decode(text, face.hasGlyph);
    run(stage(buffer, bounds, text + String.fromCharCode(face.styleMark.charCodeAt(0) | layout.CLEANED)));
  };

// The hot functions have small scopes of their own, as Espruino searches a scope name by name.

const runner =
  (load: (text: string) => void, otherwise: Run): Run =>
  (entry, face, text, a, b, c) =>
    (load(text + face.styleMark), entry(a, b, c, face.typeface)) && otherwise(entry, face, text, a, b, c);

const drawing = (
  shared: DotStages,
  kernel: Espruino.Native,
  staged: Float64Array,
  load: (text: string) => void,
  run: Run,
): Pick<Typesetter, "choose" | "drawText"> => {
  let typeface: string | undefined;
  let styleMark: string;
  return {
    choose: (face) => {
      shared.face = face;
      typeface = face.typeface;
      styleMark = face.styleMark;
    },
    drawText: (x, y, text, level, background) => {
      load(text + styleMark);
      staged[0] = background!;
      if (kernel(x, y, level, typeface)) run(kernel, shared.face as KernelFace, text, x, y, level);
    },
  };
};

const createTypesetter = (shared: DotStages, kernel: Kernel): Typesetter => {
  const memory = kernel.memory;
  const buffer = new Uint8Array(memory, layout.DATA + layout.TEXT, layout.TEXT_BYTES);
  const bounds = new Int32Array(memory, layout.DATA + layout.LONG_START, 2);
  const load = buffer.set.bind(buffer) as unknown as (text: string) => void;
  const entry = (offset: number): Espruino.Native => kernel.entry(offset, "double,double,double,JsVar");
  const slowly = slowRunner(shared, buffer, bounds);
  const staged = new Float64Array(memory, layout.DATA + layout.BACKGROUND_GIVEN, 1);
  const typesetter = Object.assign(drawing(shared, entry(layout.draw), staged, load, slowly), {
    run: runner(load, slowly),
    results: new Int32Array(memory, layout.DATA + layout.RESULTS, 3),
    memory,
    entry,
    load,
  });
  typesetter.choose(createFace(BUILT_IN_TYPEFACE, 1, 0));
  return typesetter;
};

export const typesetterOf = (display: GraphicDisplay): Typesetter => {
  const shared = dotStages(display) as DotStages & { typesetter?: Typesetter };
  const surface = (coreOf(display) as GraphicCore).surface as KernelSurface;
  return shared.typesetter || (shared.typesetter = createTypesetter(shared, loadTypesetter(surface)));
};

/** Until then the blitter draws the built-in font by itself. */
export const fillDrawStage = (display: GraphicDisplay): void =>
  ((coreOf(display) as GraphicCore).surface as KernelSurface).fillDrawStage(typesetterOf(display).drawText);
