import type { Module } from "../../../modules/catalogue";
import { renderRgba } from "../../sim/render";
import type { Picture } from "../worker/messages";
import { byId, create } from "./dom";

/** In CSS pixels. */
const MOST_HEIGHT = 480;
const MOST_DOT_PITCH = 6;
/** Large enough that rounding the dot pitch leaves the proportions alone. */
const TRIAL_SCALE = 8;
/** With so few pixels to a dot, a gap of a whole pixel would make the dots look faint. Smaller dots have no gap. */
const HALF_GAP_SCALES = [3, 4, 5];

/** The module with its dot pitch stretched to whole pixels down, as `scale` makes it across. */
function onPixelGrid(module: Module, scale: number): Module {
  const { dotPitch, dotSize } = module;
  const down = Math.max(1, Math.round((scale * dotPitch[1]) / dotPitch[0]));
  return {
    ...module,
    dotPitch: [scale, down],
    dotSize: [(scale * dotSize[0]) / dotPitch[0], (down * dotSize[1]) / dotPitch[1]],
  };
}

class Screen {
  readonly canvas = create("canvas", { role: "img", hidden: true });
  private picture?: Picture;
  /** In dot pitches. */
  private size?: { width: number; height: number };

  constructor(readonly module: Module) {}

  /** Each dot takes a whole number of the screen's pixels, or the grid would show stripes. */
  draw(room: number, picture = this.picture): void {
    if (!picture) return;
    const { canvas, module } = this;
    this.picture = picture;
    if (!this.size) {
      const { width, height } = renderRgba(module, picture.glass, { scale: TRIAL_SCALE });
      this.size = { width: width / TRIAL_SCALE, height: height / TRIAL_SCALE };
    }
    const pitch = Math.min(room / this.size.width, MOST_HEIGHT / this.size.height, MOST_DOT_PITCH);
    const scale = Math.max(1, Math.floor(pitch * devicePixelRatio));
    const oversampling = HALF_GAP_SCALES.includes(scale) ? 2 : 1;
    const { width, height, data } = renderRgba(onPixelGrid(module, scale), picture.glass, {
      scale: scale * oversampling,
    });
    Object.assign(canvas, { width, height, hidden: false, ariaLabel: `${module.title}: ${picture.description}` });
    canvas.style.width = `${width / oversampling / devicePixelRatio}px`;
    canvas.getContext("2d")?.putImageData(new ImageData(data, width, height), 0, 0);
  }
}

export class GlassView {
  private readonly holder = byId("glass");
  private screens: Screen[] = [];
  private pending: (Picture | undefined)[] = [];

  constructor() {
    new ResizeObserver(() =>
      requestAnimationFrame(() => this.screens.forEach((screen) => screen.draw(this.holder.clientWidth))),
    ).observe(this.holder);
  }

  /** Without glass, the room of the last stays, so that the page does not jump between two runs. */
  setModules(modules: readonly Module[], whyNone: string): void {
    this.holder.style.minHeight = `${this.holder.offsetHeight}px`;
    this.pending = [];
    this.screens = modules.map((module) => new Screen(module));
    const empty = create("p", {}, whyNone);
    this.holder.replaceChildren(...(modules.length ? this.screens.map(({ canvas }) => canvas) : [empty]));
  }

  /** Only the latest picture is drawn, and none while the page is hidden. */
  show(pictures: readonly (Picture | undefined)[]): void {
    if (!pictures.some(Boolean)) return;
    if (!this.pending.length) requestAnimationFrame(() => this.drawPending());
    this.pending = pictures.map((picture, index) => picture ?? this.pending[index]);
  }

  private drawPending(): void {
    if (this.pending.length) this.holder.style.minHeight = "";
    this.pending
      .splice(0)
      .forEach((picture, index) => picture && this.screens[index].draw(this.holder.clientWidth, picture));
  }
}
