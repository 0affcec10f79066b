/** A first program for each module, made to fit its glass. */
import { catalogue, type CharacterGlass, type GraphicGlass, type Module } from "../../../modules/catalogue";
import { type Example, firstProgramName, OWN_GROUP } from "../library";

const CELL = { width: 6, height: 8 };
const GREETING = "Hello, Pico!";
const BAR_HEIGHT = 4;

function characterProgram({ cols, rows }: CharacterGlass): string {
  const greeting = cols < GREETING.length || rows < 2 ? "Hello!" : GREETING;
  const lines = rows < 2 ? `"${greeting} " + seconds + " s"` : `"${greeting}", seconds + " s"`;
  return `var seconds = 0;

function draw() {
  lcd.show([${lines}]);
  seconds++;
}

draw();
setInterval(draw, 1000);
`;
}

function graphicProgram({ width, height, levels }: GraphicGlass): string {
  const left = Math.floor((width - GREETING.length * CELL.width) / 2);
  const top = Math.floor(height / 2) - CELL.height - BAR_HEIGHT;
  const shades = `for (var level = 0; level < lcd.levels; level++) {
  lcd.fillRect(level * ${width / levels}, 0, ${width / levels}, 20, level);
}
`;
  return `var ticks = 0;

${levels > 2 ? shades : ""}lcd.drawText(${left}, ${top}, "${GREETING}");

function draw() {
  var ink = lcd.levels - 1;
  lcd.drawText(${left}, ${top + CELL.height + BAR_HEIGHT}, (ticks / 10).toFixed(1) + " s", ink, 0);
  lcd.fillRect(0, ${height - BAR_HEIGHT}, lcd.width, ${BAR_HEIGHT}, 0);
  lcd.fillRect(0, ${height - BAR_HEIGHT}, (ticks * 2) % lcd.width, ${BAR_HEIGHT}, ink);
  lcd.flush();
  ticks++;
}

draw();
setInterval(draw, 100);
`;
}

function firstProgram({ name, glass }: Module): Example {
  const body = glass.kind === "graphic" ? graphicProgram(glass) : characterProgram(glass);
  return {
    name: firstProgramName(name),
    title: `Hello, ${name}`,
    group: "First programs",
    text: `var lcd = require("${name}").connect();\n${body}`,
    files: {},
  };
}

export const firstPrograms: readonly Example[] = catalogue.map(firstProgram);

export const blankProgram: Example = {
  name: "program.js",
  title: "Your program",
  group: OWN_GROUP,
  text: 'var lcd = require("gfg192065b").connect();\n\nlcd.flush();\n',
  files: {},
};
