import { GIFEncoder } from "gifenc";
import type { Module } from "../../../modules/catalogue";
import type { Glass } from "../panel";
import { renderIndexed, type RenderOptions } from "./rgba";

/** GIF counts in hundredths of a second, and viewers slow down anything under two. */
const TICK_MS = 10;
const SHORTEST_FRAME_MS = 20;
const LONGEST_FRAME_MS = 0xffff * TICK_MS;
const LAST_FRAME_MS = 1000;

function sameDots(a?: Uint8Array, b?: Uint8Array): boolean {
  return a && b ? a.every((dot, at) => dot === b[at]) : a === b;
}

function toMs(timeNs: number): number {
  return Math.round(timeNs / 1e6 / TICK_MS) * TICK_MS;
}

/** Encodes an animation as it goes. A picture that stays the same is one frame. */
export class GifRecorder {
  private readonly encoder = GIFEncoder();
  private showing?: { glass: Glass; sinceMs: number };

  constructor(
    private readonly module: Module,
    private readonly options?: RenderOptions,
  ) {}

  /** The glass shows this from `timeNs` on. */
  add(glass: Glass, timeNs: number): void {
    const { showing } = this;
    const nowMs = toMs(timeNs);
    if (!showing) {
      this.showing = { glass, sinceMs: nowMs };
      return;
    }
    const old = showing.glass;
    if (
      old.on === glass.on &&
      old.backlight === glass.backlight &&
      sameDots(old.dots, glass.dots) &&
      sameDots(old.icons, glass.icons)
    )
      return;
    if (nowMs - showing.sinceMs >= SHORTEST_FRAME_MS) {
      this.write(old, nowMs - showing.sinceMs);
      showing.sinceMs = nowMs;
    }
    showing.glass = glass;
  }

  /** The last picture stays until `endNs`, and for at least a second, before the animation repeats. */
  finish(endNs = 0): Uint8Array {
    if (!this.showing) throw new Error("an animation needs at least one picture");
    this.write(this.showing.glass, Math.max(LAST_FRAME_MS, toMs(endNs) - this.showing.sinceMs));
    this.encoder.finish();
    return this.encoder.bytes();
  }

  private write(glass: Glass, forMs: number): void {
    const { width, height, indices, colours } = renderIndexed(this.module, glass, this.options);
    this.encoder.writeFrame(indices, width, height, { palette: colours, delay: Math.min(forMs, LONGEST_FRAME_MS) });
  }
}
