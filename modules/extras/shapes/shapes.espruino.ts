/** Each shape is one call of a kernel. What that refuses is checked here, and drawn another way if it may show. */
import { FAR, type GraphicCore, type KernelSurface } from "../../extension";
import { DOUBLES, flatBytes, type Kernel } from "../../hal/kernel.espruino";
import type { GraphicDisplay } from "../../types/display";
import type { ShapeMethods } from "../../types/lcm-shapes";
import { checkCoordinate, checkCurveRadius, checkPoints, checkRadius } from "./checks";
import * as shapes from "./shapes.s";

type Native = Espruino.Native;
type Four = (x: number, y: number, third: number, fourth: number) => void;

/** As in polygons.s. */
const enum Path {
  Polyline,
  Outline,
  Filled,
}

/** What a native call has no room for. */
const enum Staged {
  Fifth,
  Level,
  Thickness,
}

// These have small scopes and few tokens, like the display's own methods.

const withFifth =
  (kernel: Native, staged: Float64Array, otherwise: Four): ShapeMethods["drawRoundRect"] =>
  (x, y, third, fourth, fifth, level) =>
    kernel(x, y, third, fourth, ((staged[Staged.Fifth] = fifth), (staged[Staged.Level] = level!))) &&
    otherwise(x, y, third, fourth);

const withLevel =
  (kernel: Native, staged: Float64Array, otherwise: Four): ShapeMethods["drawRect"] =>
  (x, y, third, fourth, level) =>
    kernel(x, y, third, fourth, ((staged[Staged.Fifth] = 0), (staged[Staged.Level] = level!))) &&
    otherwise(x, y, third, fourth);

const circleMethod =
  (kernel: Native, staged: Float64Array, otherwise: (x: number, y: number, radius: number) => void) =>
  (x: number, y: number, radius: number, level?: number): unknown =>
    kernel(x, y, radius, radius, (staged[Staged.Level] = level!)) && otherwise(x, y, radius);

const ringArcMethod =
  (kernel: Native, staged: Float64Array): ShapeMethods["fillRingArc"] =>
  (x, y, radius, thickness, start, end, level) =>
    kernel(x, y, radius, start, staged.set([end, level!, thickness])) && checkCurveRadius(radius);

const fillRing = (
  fillRingArc: ShapeMethods["fillRingArc"],
  x: number,
  y: number,
  radius: number,
  thickness: number,
  level?: number,
): void => fillRingArc(x, y, radius, thickness, 0, 360, level);

/** Arrays and typed arrays have `fill`. The built-ins come as arguments, which Espruino finds sooner. */
const pathMethod =
  (
    kernel: Native,
    kind: Path,
    Doubles: Float64ArrayConstructor,
    addressOf: typeof E.getAddressOf,
    otherwise: (kind: Path, points: ArrayLike<number>, level?: number) => void,
  ): ShapeMethods["drawPolygon"] =>
  (points, level) => {
    const numbers = points && (points as Partial<number[]>).fill && new Doubles(points);
    if (!numbers || kernel(addressOf(numbers, true), points.length, kind, level)) otherwise(kind, points, level);
  };

/** The kernel gets the box cut down so far that no corner comes into sight. The radius is the fifth number. */
const drawFarBox = (
  kernel: Native,
  staged: Float64Array,
  x: number,
  y: number,
  width: number,
  height: number,
): void => {
  // Arithmetic on the RP2040 would turn a NaN into an infinity.
  if ([x, y, width, height].some(isNaN)) return;
  const left = Math.floor(x);
  const top = Math.floor(y);
  const across = Math.floor(width);
  const down = Math.floor(height);
  if (!(across > 0 && down > 0 && left < FAR && top < FAR && left + across > 0 && top + down > 0)) return;
  const wanted = staged[Staged.Fifth];
  const radius = wanted >= 1 ? Math.floor(Math.min(wanted, (across - 1) / 2, (down - 1) / 2)) : 0;
  const near = (edge: number): number => Math.max(-3 * FAR, Math.min(edge, 3 * FAR));
  checkRadius(radius);
  staged[Staged.Fifth] = radius;
  kernel(near(left), near(top), near(left + across - 1), near(top + down - 1));
};

const drawFarCircle = (box: Four, staged: Float64Array, x: number, y: number, given: number): void => {
  if (!(given >= 0)) return;
  checkRadius(given);
  const radius = (staged[Staged.Fifth] = Math.floor(given));
  if (isFinite(x) && isFinite(y)) box(Math.floor(x) - radius, Math.floor(y) - radius, 2 * radius + 1, 2 * radius + 1);
};

/** With a radius that is allowed, a refused curve is nowhere. */
const refuseEllipse: Four = (x, y, radiusX, radiusY) => [radiusX, radiusY].forEach(checkCurveRadius);
const refuseArc: Four = (x, y, radius) => checkCurveRadius(radius);

/** For bad points, for very few, and for a heap without a gap for their copy. */
const drawPathSlowly = (
  display: GraphicDisplay,
  kernel: Native,
  kind: Path,
  points: ArrayLike<number>,
  level?: number,
): void => {
  checkPoints(points);
  const count = points.length;
  const whole: number[] = [];
  for (let at = 0; at < count; at++) {
    whole.push(Math.floor(points[at]));
    if (!isNaN(whole[at])) checkCoordinate(whole[at]);
    else if (kind != Path.Polyline) return;
  }
  if (kind == Path.Filled) {
    const numbers = new Float64Array(flatBytes(count * 8, true)!.buffer);
    numbers.set(whole);
    kernel(E.getAddressOf(numbers, true), count, kind, level);
  } else {
    for (let at = kind == Path.Polyline ? 2 : 0; at < count; at += 2) {
      const before = (at || count) - 2;
      display.drawLine(whole[before], whole[before + 1], whole[at], whole[at + 1], level);
    }
  }
};

/** It makes no closure that stays, for which Espruino would keep all its variables. */
const methodsOn = (display: GraphicDisplay, kernel: Kernel): ShapeMethods => {
  const staged = new Float64Array(kernel.memory, shapes.SHAPE, 3);
  const entry = (offset: number): Native => kernel.entry(offset, DOUBLES);
  const farBox = (offset: number): Four => drawFarBox.bind(0, kernel.entry(offset, "int,int,int,int"), staged);
  const farOutline = farBox(shapes.draw_far_box);
  const farFilled = farBox(shapes.fill_far_box);
  const outline = entry(shapes.draw_box);
  const path = kernel.entry(shapes.path, "int,int,int,double");
  const slowly = drawPathSlowly.bind(0, display, path);
  const addressOf = E.getAddressOf;
  const fillRingArc = ringArcMethod(entry(shapes.fill_ring), staged);
  return {
    drawRect: withLevel(outline, staged, farOutline),
    drawRoundRect: withFifth(outline, staged, farOutline),
    fillRoundRect: withFifth(entry(shapes.fill_box), staged, farFilled),
    drawCircle: circleMethod(entry(shapes.draw_circle), staged, drawFarCircle.bind(0, farOutline, staged)),
    fillCircle: circleMethod(entry(shapes.fill_circle), staged, drawFarCircle.bind(0, farFilled, staged)),
    drawEllipse: withLevel(entry(shapes.draw_ellipse), staged, refuseEllipse),
    fillEllipse: withLevel(entry(shapes.fill_ellipse), staged, refuseEllipse),
    drawArc: withFifth(entry(shapes.draw_arc), staged, refuseArc),
    fillArc: withFifth(entry(shapes.fill_arc), staged, refuseArc),
    fillRing: fillRing.bind(0, fillRingArc),
    fillRingArc,
    drawPolyline: pathMethod(path, Path.Polyline, Float64Array, addressOf, slowly),
    drawPolygon: pathMethod(path, Path.Outline, Float64Array, addressOf, slowly),
    fillPolygon: pathMethod(path, Path.Filled, Float64Array, addressOf, slowly),
  };
};

export const shapeMethods = (core: GraphicCore): ShapeMethods =>
  methodsOn(core.user!, (core.surface as KernelSurface).link(shapes.CODE, shapes.SIZE));
