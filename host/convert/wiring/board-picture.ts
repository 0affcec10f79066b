/** The board from above, USB at the top, with the pins in use lit. */
import type { Board } from "../../../boards";
import { pinLabel, type Terminal } from "./circuit";
import { type Attributes, box, dot, FAINT, PAPER, text, WIRE_COLOURS } from "./shapes";

export const BOARD_PICTURE_WIDTH = 250;
const BODY = { left: 60, width: 104, fill: "#dcefdc", edge: "#3f7d44" };
const USB = { width: 36, height: 24, fill: "#cbd2d9" };
const PITCH = 23;
const FIRST_PIN = 36;
const PAD_RADIUS = 10;

export function boardPicture(
  { header }: Board,
  used: readonly Terminal[],
  x: number,
  top: number,
): { shapes: string[]; bottom: number } {
  const perSide = Math.ceil(header.length / 2);
  const bottom = top + FIRST_PIN + perSide * PITCH;
  const [left, right, middle] = [0, BODY.width, BODY.width / 2].map((offset) => x + BODY.left + offset);
  const pins = header.flatMap((pin, index) => {
    const onLeft = index < perSide;
    const y = top + FIRST_PIN + (onLeft ? index : header.length - 1 - index) * PITCH;
    const padX = onLeft ? left + PAD_RADIUS + 4 : right - PAD_RADIUS - 4;
    const kind = used.find(({ number }) => number === index + 1)?.kind;
    const colour = kind && WIRE_COLOURS[kind];
    const style: Attributes = colour ? { fill: colour, "font-weight": "bold" } : { fill: FAINT, "font-size": 10 };
    return [
      dot(padX, y, PAD_RADIUS, colour ?? PAPER),
      text(padX, y, index + 1, "middle", { "font-size": 10, fill: colour ? PAPER : FAINT }),
      text(onLeft ? left - 6 : right + 6, y, pinLabel(pin), onLeft ? "end" : "start", style),
    ];
  });
  const body = [
    box(left, top + 8, BODY.width, bottom - top - 8, BODY.fill, BODY.edge, 8),
    box(middle - USB.width / 2, top, USB.width, USB.height, USB.fill, FAINT, 2),
    text(middle, top + USB.height / 2, "USB", "middle", { "font-size": 10 }),
  ];
  return { shapes: [...body, ...pins], bottom };
}
