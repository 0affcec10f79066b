import type { GraphicBus } from "../bus/types";
import type { GraphicDriver } from "../controllers/types";
import type { Core, GraphicGlass } from "../display/types";
import type { Geometry } from "../types/contract";
import type { GraphicDisplay } from "../types/display";
import type { DotStages } from "./stages";
import type { StoredImage } from "./stored-image";

export type { Geometry, StoredImage };

export const enum Mode {
  Copy,
  Over,
  Xor,
}

export type Drawing = Pick<
  GraphicDisplay,
  "clear" | "setPixel" | "getPixel" | "fillRect" | "drawLine" | "drawText" | "blit" | "flush"
>;

/** An image in the frame's layout. What it holds differs by runtime. */
export type Form = object;

export interface FormSettings {
  /** @internal On Espruino, defragments the heap rather than give the form in bands. */
  readonly inOnePiece?: boolean;
  /** @internal On Kaluma, hears of the bytes that the form gains later. */
  readonly onGrowth?: (bytes: number) => void;
}

/** A frame buffer that notes what changes. */
export interface Surface {
  readonly frame: Uint8Array;
  /** @internal Its `flush` sends at once where `core.direct` is set, and otherwise calls `core.flush`. */
  readonly drawing: Drawing;
  /** @internal Sends what changed, or everything. The panel is up. */
  send(all?: boolean): void;
  /** Upright pages from one level for each pixel. */
  packLevels(width: number, height: number, levels: ArrayLike<number>): Uint8Array;
  /** Gives a whole image the layout of a frame. */
  arrange(image: StoredImage, geometry: Geometry, settings: FormSettings): Form;
  /** @internal Sends the whole frame to a panel that has just started, or zeros before the first `flush`. */
  restore(): void;
  /** @internal */
  createContext(): unknown;
}

export interface GraphicCore extends Core<GraphicGlass, GraphicBus, GraphicDriver, GraphicDisplay> {
  geometry: Geometry;
  surface: Surface;
  /** Absent until an extra fills a stage. */
  stages?: DotStages;
  /** @internal A surface of this one's kind for a core that has no bus. On Kaluma, `changes` hears what is drawn on it. */
  createCanvasSurface(canvas: GraphicCore, changes?: object): Surface;
  /** @internal The slow way of `flush`, through the hooks. */
  flush(all?: boolean): void;
  /** @internal Whether the user has called `flush`. Until then a start leaves the glass blank. */
  flushed?: boolean;
}
