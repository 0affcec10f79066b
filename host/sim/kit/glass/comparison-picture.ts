/** One picture of the expected glass, the actual one and their difference, each under its title. */
import type { Module } from "../../../../modules/catalogue";
import { CELL_HEIGHT, CELL_WIDTH } from "../../models/character-glass";
import { ROM_A00 } from "../../models/roms";
import type { Glass } from "../../panel";
import { renderRgba, type RgbaImage } from "../../render";

const CHANNELS = 4;
const WHITE = 0xff;
const RED = [224, 0, 0];
/** How much of its colour a dot keeps where both agree. */
const FADE = 0.25;
const TITLE = { scale: 2, margin: 8, height: 32 } as const;

function difference(expected: RgbaImage, actual: RgbaImage): RgbaImage {
  const data = actual.data.map((value) => WHITE - (WHITE - value) * FADE);
  for (let at = 0; at < data.length; at += CHANNELS) {
    if (RED.some((_, channel) => expected.data[at + channel] !== actual.data[at + channel])) data.set(RED, at);
  }
  return { ...actual, data };
}

function drawTitle({ width, data }: RgbaImage, title: string, left: number, top: number): void {
  const pitch = CELL_WIDTH + 1;
  for (let y = 0; y < CELL_HEIGHT * TITLE.scale; y++) {
    for (let x = 0; x < title.length * pitch * TITLE.scale; x++) {
      const [column, row] = [x, y].map((value) => Math.floor(value / TITLE.scale));
      const bits = ROM_A00[title.charCodeAt(Math.floor(column / pitch)) * CELL_HEIGHT + row] << 1;
      const at = ((top + TITLE.margin + y) * width + left + TITLE.margin + x) * CHANNELS;
      if ((bits >> (CELL_WIDTH - (column % pitch))) & 1) data.set([0, 0, 0], at);
    }
  }
}

/** Wide glass is stacked, and other glass stands side by side. */
export function comparisonPicture(module: Module, expectedGlass: Glass, actualGlass: Glass): RgbaImage {
  const [expected, actual] = [expectedGlass, actualGlass].map((glass) => renderRgba(module, glass));
  const parts = Object.entries({ expected, actual, difference: difference(expected, actual) });
  const stacked = actual.width > 2 * actual.height;
  const [stepX, stepY] = stacked ? [0, actual.height + TITLE.height] : [actual.width + TITLE.margin, 0];
  const width = actual.width + (parts.length - 1) * stepX;
  const height = TITLE.height + actual.height + (parts.length - 1) * stepY;
  const sheet = { width, height, data: new Uint8ClampedArray(width * height * CHANNELS).fill(WHITE) };
  const rowBytes = actual.width * CHANNELS;
  parts.forEach(([title, { data }], index) => {
    const [left, top] = [index * stepX, index * stepY];
    drawTitle(sheet, title, left, top);
    for (let y = 0; y < actual.height; y++) {
      const row = data.subarray(y * rowBytes, (y + 1) * rowBytes);
      sheet.data.set(row, ((top + TITLE.height + y) * width + left) * CHANNELS);
    }
  });
  return sheet;
}
