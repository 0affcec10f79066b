/** Made-up fonts, and a plain model of the text that docs/fonts.md and docs/formats.md describe. */

export function seeded(seed) {
  return (count) => ((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) >>> 8) % count;
}

/** A font of random coverages. `cells` gives each character's rows, and `module` is what a program would load. */
export function randomFont(random, characters, { height, baseline = undefined, widest, levels = 2, marks = {} }) {
  const sorted = [...new Set<string>(characters)].sort((a, b) => a.codePointAt(0) - b.codePointAt(0));
  const cells = new Map(
    sorted.map((character) => {
      const width = 1 + random(widest);
      const dot = () => (levels > 2 ? random(4) : 3 * random(2));
      return [character, Array.from({ length: height }, () => Array.from({ length: width }, dot))];
    }),
  );
  const plane = (bit) => {
    const bytes = [];
    for (const rows of cells.values())
      for (let top = 0; top < height; top += 8)
        for (let x = 0; x < rows[0].length; x++)
          bytes.push(rows.slice(top, top + 8).reduce((byte, row, y) => byte | (((row[x] >> bit) & 1) << y), 0));
    return Buffer.from(bytes).toString("base64");
  };
  const module = {
    format: 1,
    height,
    baseline,
    codes: sorted.map((character) => character.codePointAt(0)),
    widths: [...cells.values()].map((rows) => rows[0].length),
    marks: Object.entries(marks).flatMap(([character, offset]) => [character.codePointAt(0), offset]),
    data: plane(1),
    ...(levels > 2 ? { format: 2, levels, lowBits: plane(0) } : {}),
  };
  return { cells, height, baseline, marks, module: JSON.stringify(module) };
}

/** The cells of a list of fonts, on one baseline. */
export function lineOf(fonts) {
  const baselineOf = (font) => font.baseline ?? Math.round(font.height * 0.8);
  const lowest = Math.max(...fonts.map(baselineOf));
  const height = Math.max(...fonts.map((font) => lowest - baselineOf(font) + font.height));
  const blank = (width) => Array(width).fill(0);
  const cellOf = (character) => {
    const font = fonts.find(({ cells }) => cells.has(character));
    if (!font && !" ?".includes(character)) return cellOf("?");
    if (!font) return Array(height).fill(blank(Math.ceil(height / 2)));
    const rows = font.cells.get(character);
    return Array.from({ length: height }, (_, y) => rows[y - lowest + baselineOf(font)] ?? blank(rows[0].length));
  };
  /** That of a glyph with no advance, from the pen. */
  const offsetOf = (character) => fonts.find(({ cells }) => cells.has(character))?.marks[character];
  const advanceOf = (character) => (offsetOf(character) === undefined ? cellOf(character)[0].length : 0);
  const widthOf = (line) => [...line].reduce((sum, character) => sum + advanceOf(character), 0);
  return { height, cellOf, offsetOf, advanceOf, widthOf };
}

/** A display's pixels in the user's axes. */
export class Sheet {
  rows;
  clip = [0, 0, Infinity, Infinity];

  constructor(width, height, levelAt: (x: number) => number = () => 0) {
    this.rows = Array.from({ length: height }, () => Array.from({ length: width }, (_, x) => levelAt(x)));
  }

  /** `darkest` is the glass's highest level. */
  write(line, x, y, text, { scale = 1, turns = 0, level, background = undefined, darkest }) {
    text.split("\n").forEach((characters, index) => {
      const fill = (left, rows, next) => {
        for (let down = 0; down < line.height * scale; down++) {
          const row = rows[Math.floor(down / scale)];
          for (let across = 0; across < row.length * scale; across++) {
            let [dx, dy] = [left * scale + across, index * line.height * scale + down];
            for (let turn = 0; turn < turns; turn++) [dx, dy] = [-dy, dx];
            this.change(x + dx, y + dy, (old) => next(old, row[Math.floor(across / scale)]));
          }
        }
      };
      fill(0, Array(line.height).fill(Array(line.widthOf(characters))), (old) => background ?? old);
      let pen = 0;
      for (const character of characters) {
        fill(pen + (line.offsetOf(character) ?? 0), line.cellOf(character), (old, coverage) => {
          const share = darkest > 1 ? coverage / 3 : coverage >> 1;
          return Math.round(old * (1 - share) + level * share);
        });
        pen += line.advanceOf(character);
      }
    });
  }

  change(x, y, next) {
    const [left, top, width, height] = this.clip;
    if (x >= left && y >= top && x < left + width && y < top + height && this.rows[y]?.[x] !== undefined)
      this.rows[y][x] = next(this.rows[y][x]);
  }

  /** As the upright glass shows it, when the display is turned clockwise. */
  glass(rotation = 0) {
    let rows = this.rows;
    for (let turned = 0; turned < rotation; turned += 90) {
      const before = rows;
      rows = before[0].map((_, x) => before.map((row) => row[x]).reverse());
    }
    return rows.map((row) => row.join(""));
  }
}
