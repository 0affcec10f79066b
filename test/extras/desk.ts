/** What the tests of the text and shape extras share. */
import assert from "node:assert/strict";
import { readGlyphs } from "../../tools/build/fonts";

export const glyphs = readGlyphs();

/** A connected display named `lcd`, with these extras. */
export function connect(target, module, extras, { options = {}, first = "", ...more } = {}) {
  const uses = extras.map((name) => `lcd.use(require("lcm-${name}"));`).join("");
  const sim = target.simulate(
    `var lcd = require("${module}").connect(${JSON.stringify(options)}); ${first}; ${uses}`,
    more,
  );
  assert.equal(sim.error, undefined);
  const escaped = (code) => code.replace(/[^\0-~]+/g, (text) => escapes(text, target.runtime));
  const value = (code) => sim.evaluate(escaped(code));
  const run = (code) => {
    value(`${code}; 0`);
    assert.deepEqual([sim.error, sim.violations], [undefined, []]);
  };
  return {
    sim,
    run,
    value,
    /** The message of the error that the code throws. */
    thrown: (code) =>
      value(`(function () { try { ${code} } catch (error) { return error.message; } return "no error"; })()`),
    /** The bytes that the panel takes while the code runs. */
    bytes(code) {
      const total = () => sim.panel.report().bytes.command + sim.panel.report().bytes.data;
      const before = total();
      run(code);
      return total() - before;
    },
    /** Clears a graphic display, draws, and gives the glass as rows of levels. */
    draw(code) {
      run(`lcd.clear(); ${code}; lcd.flush()`);
      return levels(sim);
    },
  };
}

function escapes(text, runtime) {
  const hex = (number, digits) => number.toString(16).padStart(digits, "0");
  if (runtime === "espruino") return [...Buffer.from(text)].map((byte) => `\\x${hex(byte, 2)}`).join("");
  return text
    .split("")
    .map((unit) => `\\u${hex(unit.charCodeAt(0), 4)}`)
    .join("");
}

export const levels = (sim) => sim.dump().trimEnd().split("\n");

/** Rows of levels from a function of each pixel. */
export const picture = (width, height, levelAt) =>
  Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => Number(levelAt(x, y))).join(""));

/** The top left corner of two-level glass as ASCII art. */
export const corner = (rows, width, height) =>
  rows.slice(0, height).map((row) => row.slice(0, width).replace(/0/g, ".").replace(/1/g, "#"));

/** Whether a pixel is inked by lines of text that start at (0, 0). `rowsOf` gives a character's whole cell. */
export function inked(text, rowsOf = builtIn, scale = 1) {
  const rows = text
    .split("\n")
    .flatMap((line) => rowsOf(" ").map((_, y) => [...line].map((character) => rowsOf(character)[y]).join("")));
  return (x, y) => rows[Math.floor(y / scale)]?.[Math.floor(x / scale)] === "#";
}

export const builtIn = (character) => glyphs.get(character.codePointAt(0)).map((row) => `${row}.`);

/** The cells of a character module: a ROM code as a number, or a custom glyph as its rows of "#" and ".". */
export function cells(sim) {
  const lines = levels(sim);
  const dots = (byte) => parseInt(byte, 16).toString(2).padStart(5, "0").replace(/0/g, ".").replace(/1/g, "#");
  const slots = Object.fromEntries(
    lines
      .filter((line) => line.startsWith("cgram"))
      .map((line) => [line[6], line.slice(9).split(" ").map(dots).join(" ")]),
  );
  const cell = (code) => (code < 16 ? slots[code % 8] : code);
  return lines
    .filter((line) => !line.startsWith("cgram"))
    .map((line) => line.split(" ").map((code) => cell(parseInt(code, 16))));
}

export const custom = (character) => glyphs.get(character.codePointAt(0)).join(" ");

/** The rows as text. A custom glyph reads as the one of `letters` that it draws, or else "¤", and a ROM code beyond ASCII as "{df}". */
export function reading(sim, letters = "") {
  const read = (cell) => {
    if (typeof cell === "string")
      return [...letters].find((letter) => glyphs.has(letter.codePointAt(0)) && custom(letter) === cell) ?? "¤";
    return cell >= 0x20 && cell < 0x7e && cell !== 0x5c ? String.fromCharCode(cell) : `{${cell.toString(16)}}`;
  };
  return cells(sim).map((row) => row.map(read).join("").trimEnd());
}
