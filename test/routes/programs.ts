/** A first program for each module, and how to tell that it is on the glass. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DIST } from "../../host/bundler/built";
import { giFarModules } from "../../modules/catalogue";

export const NAMES = giFarModules.map(({ name }) => name);

const isText = (name) => /^gf[ac]/.test(name);

/** Statements that draw on `lcd`. */
export const drawing = (name) => (isText(name) ? 'lcd.print("Hello");' : "lcd.fillRect(3, 5, 20, 9); lcd.flush();");

export const program = (name, request = name) =>
  `var lcd = require(${JSON.stringify(request)}).connect();\n${drawing(name)}\n`;

/** The files to paste above a program in Kaluma's IDE. */
export const pasted = (...names) =>
  names.map((name) => readFileSync(join(DIST, "kaluma/paste", `${name}.js`), "utf8")).join("");

export function assertShown(simulation, name, panel = simulation.panel) {
  assert.equal(simulation.error?.message, undefined);
  assert.equal([...simulation.violations, ...simulation.warnings][0]?.message, undefined);
  const rows = panel.dump().trimEnd().split("\n");
  if (isText(name)) {
    assert.deepEqual(rows, [`48 65 6c 6c 6f${" 20".repeat(11)}`, `20${" 20".repeat(15)}`]);
  } else {
    const dark = name === "gfg128128da" ? "3" : "1";
    assert.ok(rows.length >= 32, rows[0]);
    assert.deepEqual(
      rows,
      rows.map((row, y) => Array.from(row, (_, x) => (x >= 3 && x < 23 && y >= 5 && y < 14 ? dark : "0")).join("")),
    );
  }
}
