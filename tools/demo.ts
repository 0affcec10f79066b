/** `npm start`: runs a demo on each module under both runtimes, draws the glass, and writes it to out/. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runtimes } from "../boards";
import { giFarModules, type Module } from "../modules/catalogue";
import { simulate } from "../host/sim";
import { terminalArt } from "../host/sim/render";
import { renderPng } from "../host/sim/render/png";

const FOLDER = "out";

const CHARACTER_DEMO = `
  lcd.createChar(0, [0, 10, 31, 31, 14, 4, 0, 0]);
  lcd.show([title + " 21.5°C", "on " + runtime]);
  lcd.setCursor(15, 1);
  lcd.write(0);`;

const GRAPHIC_DEMO = `
  var right = lcd.width - 1, bottom = lcd.height - 1;
  lcd.fillRect(0, 0, lcd.width, 10);
  lcd.drawText(2, 1, title, 0);
  lcd.drawText(2, 12, "21.5 °C on " + runtime);
  for (var bar = 0, x = 2; x + 8 < right; bar++, x += 10) {
    var height = 2 + (lcd.height - 26) * (1 + Math.sin(bar * 0.7)) / 2;
    lcd.fillRect(x, bottom - 1 - Math.floor(height), 8, height, 1 + bar % (lcd.levels - 1));
  }
  lcd.drawLine(0, bottom, right, bottom);
  lcd.flush();`;

function program({ name, glass }: Module, runtime: string): string {
  const header = `var lcd = require("${name}").connect(), title = "${name.toUpperCase()}", runtime = "${runtime}";`;
  return header + (glass.kind === "character" ? CHARACTER_DEMO : GRAPHIC_DEMO);
}

mkdirSync(FOLDER, { recursive: true });
for (const module of giFarModules) {
  for (const runtime of runtimes) {
    const simulation = simulate(program(module, runtime), { runtime });
    const glass = simulation.panel.glass();
    const path = join(FOLDER, `${module.name}-${runtime}.png`);
    writeFileSync(path, renderPng(module, glass));
    console.log(`\n${module.title} on ${runtime}: ${path}`);
    console.log(terminalArt(module, glass, { colourDepth: process.stdout.isTTY ? process.stdout.getColorDepth() : 1 }));
    for (const { message } of [simulation.error ?? [], simulation.violations, simulation.warnings].flat()) {
      console.error(message);
      process.exitCode = 1;
    }
  }
}
