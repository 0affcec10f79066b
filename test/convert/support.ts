import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const root = join(__dirname, "../..");

/** Runs `lcm` from source. */
export function lcm(...args) {
  return spawnSync(process.execPath, ["--import", "tsx", "host/cli/main.ts", ...args], { cwd: root, encoding: "utf8" });
}

/** Gives the suite a scratch folder, and a function that names files in it. */
export function scratchFolder() {
  let folder;
  before(() => void (folder = mkdtempSync(join(tmpdir(), "lcm-convert-"))));
  after(() => rmSync(folder, { recursive: true }));
  return (name) => join(folder, name);
}

export function assertRefused({ status, stderr }, ...patterns) {
  assert.equal(status, 2, stderr);
  assert.equal(stderr.trimEnd().split("\n").length, 1, stderr);
  for (const pattern of patterns) assert.match(stderr, pattern);
}

/** Each glyph of a font module as rows of "#" and ".", read as docs/formats.md describes. */
export function glyphRows({ height, codes, widths, data }) {
  const bytes = Buffer.from(data, "base64");
  let offset = 0;
  const glyphs = codes.map((code, index) => {
    const width = widths[index];
    const dot = (x, y) => (bytes[offset + (y >> 3) * width + x] & (1 << (y & 7)) ? "#" : ".");
    const rows = Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => dot(x, y)).join(""));
    offset += width * Math.ceil(height / 8);
    return [String.fromCodePoint(code), rows];
  });
  assert.equal(offset, bytes.length);
  return Object.fromEntries(glyphs);
}

export function bdfGlyph(code, advance, box, rows) {
  return [
    `STARTCHAR c${code}`,
    `ENCODING ${code}`,
    "SWIDTH 500 0",
    `DWIDTH ${advance} 0`,
    `BBX ${box}`,
    "BITMAP",
    ...rows,
    "ENDCHAR",
  ].join("\n");
}

export function bdfFont(glyphs, properties = ["FONT_ASCENT 4", "FONT_DESCENT 1"]) {
  const block = properties.length ? [`STARTPROPERTIES ${properties.length}`, ...properties, "ENDPROPERTIES"] : [];
  return [
    "STARTFONT 2.1",
    "FONT test",
    "SIZE 5 75 75",
    "FONTBOUNDINGBOX 4 6 0 -2",
    ...block,
    `CHARS ${glyphs.length}`,
    ...glyphs,
    "ENDFONT",
    "",
  ].join("\n");
}

export const SMALL_BDF = bdfFont([
  bdfGlyph(0x20ac, 4, "3 3 1 1", ["E0", "C0", "E0"]),
  bdfGlyph(0x4c, 4, "3 4 0 0", ["80", "80", "80", "E0"]),
  bdfGlyph(0x2c, 2, "1 2 0 -1", ["80", "80"]),
  bdfGlyph(0x20, 3, "0 0 0 0", []),
]);
