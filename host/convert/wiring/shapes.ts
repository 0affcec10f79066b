/** SVG elements and circuit symbols. All text is escaped here. */
import type { Terminal } from "./circuit";

export type Attributes = Readonly<Record<string, string | number>>;

export const INK = "#1f2933";
export const FAINT = "#7b8794";
export const PAPER = "#ffffff";
export const WIRE_COLOURS: Readonly<Record<Terminal["kind"], string>> = {
  gpio: "#1860b4",
  ground: "#323f4b",
  low: "#b85c00",
  high: "#c81e1e",
};

function escape(value: string | number): string {
  return String(value).replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
}

/** `children` are elements; `text` is the way in for words. */
export function element(name: string, attributes: Attributes, children: readonly string[] = []): string {
  const start = [name, ...Object.entries(attributes).map(([key, value]) => `${key}="${escape(value)}"`)].join(" ");
  return children.length ? `<${start}>\n${children.join("\n")}\n</${name}>` : `<${start}/>`;
}

export function words(name: string, attributes: Attributes, content: string | number): string {
  return `${element(name, attributes).slice(0, -2)}>${escape(content)}</${name}>`;
}

/** Text whose middle is at height `y`. */
export function text(
  x: number,
  y: number,
  content: string | number,
  anchor: "start" | "middle" | "end",
  style: Attributes = {},
): string {
  return words("text", { x, y: y + 4, "text-anchor": anchor, ...style }, content);
}

export function box(
  x: number,
  y: number,
  width: number,
  height: number,
  fill: string,
  stroke = "none",
  radius = 4,
): string {
  return element("rect", { x, y, width, height, rx: radius, fill, stroke });
}

export function line(path: string, colour = INK): string {
  return element("path", { d: path, fill: "none", stroke: colour, "stroke-width": 2 });
}

export function dot(x: number, y: number, radius: number, fill: string, stroke = "none"): string {
  return element("circle", { cx: x, cy: y, r: radius, fill, stroke });
}

/** Each blanks the wire under it. */
const SYMBOLS = {
  capacitor: [box(-3, -3, 6, 6, PAPER, "none", 0), line("M-3 -9v18M3 -9v18")],
  resistor: [box(-16, -6, 32, 12, PAPER, "none", 0), line("M-16 -6H16V6H-16Z")],
};

/** A symbol to lay over a wire, centred on it. */
export function symbol(kind: keyof typeof SYMBOLS, x: number, y: number, upright = false): string {
  return element("g", { transform: `translate(${x} ${y})${upright ? " rotate(90)" : ""}` }, SYMBOLS[kind]);
}

export const TAG_WIDTH = 112;

/** Names a pin of the board or of a chip at the left end of a wire, which starts at `x`. */
export function tag(x: number, y: number, { label, number }: Omit<Terminal, "kind">, colour: string): string[] {
  return [
    box(x - TAG_WIDTH, y - 10, TAG_WIDTH, 20, colour, "none", 10),
    text(x - TAG_WIDTH + 10, y, label, "start", { fill: PAPER, "font-weight": "bold" }),
    text(x - 10, y, number ? `pin ${number}` : "pad", "end", { fill: PAPER }),
  ];
}
