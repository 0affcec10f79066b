import assert from "node:assert/strict";
import { describeTargets } from "../support/targets";
import { assertClean, connect, run } from "./support/rig";
import { setups, setupsFor } from "./support/scenes";

const PIXEL_BYTES = 16;
const CHARACTER_BYTES = 4;

function bytesOf(sim, code) {
  const total = ({ command, data }) => command + data;
  const before = total(sim.panel.report().bytes);
  run(sim, code);
  return total(sim.panel.report().bytes) - before;
}

function assertCosts(sim, code, most) {
  const before = sim.dump();
  const bytes = bytesOf(sim, code);
  assert.ok(bytes <= most, `${code} sends ${bytes} bytes, more than ${most}`);
  assert.equal(sim.dump() !== before, most > 0, `whether ${code} changes the glass`);
}

describeTargets("bytes on the wire", (target) => {
  for (const { module, name, bus, title } of (target.real ? setupsFor(target) : setups).filter(
    (each) => each.name !== "st7571-128x96",
  )) {
    const { glass } = module;
    if (glass.kind === "character") {
      it(`${title}: at most ${CHARACTER_BYTES} for a character, and none for no change`, () => {
        const sim = connect(target, name, { bus });
        run(sim, "var lines = []; while (lines.length < lcd.rows) lines.push('abcdefghijklmnopqrst'); lcd.show(lines)");
        assertCosts(sim, "lcd.show(lines)", 0);
        for (const col of [0, glass.cols / 2, glass.cols - 1]) {
          assertCosts(
            sim,
            `var line = lines.pop(); lines.push(line.slice(0, ${col}) + "X" + line.slice(${col + 1})); lcd.show(lines)`,
            CHARACTER_BYTES,
          );
        }
        assertCosts(sim, 'lcd.setCursor(1, 0); lcd.print("Y")', CHARACTER_BYTES);
        assertCosts(sim, 'lcd.print("")', 0);
        assertClean(sim);
      });
      continue;
    }
    for (const rotation of module.basedOn || glass.levels > 2 ? [270] : [0, 90]) {
      it(`${title} at ${rotation}°: at most ${PIXEL_BYTES} for a pixel, none for no change, and a frame for flush(true)`, () => {
        const sim = connect(target, name, { bus, rotation });
        run(sim, "var right = lcd.width - 1, bottom = lcd.height - 1, dot = lcd.createImage(1, 1, [1]); lcd.flush()");
        const changes = [
          "setPixel(0, 0)",
          "setPixel(right, bottom)",
          "fillRect(right, -9, 20, 10)",
          "drawLine(0, bottom, 0, bottom)",
          "blit(dot, 20, 21)",
          "blit(dot, 20, 21, 'xor')",
        ];
        for (const change of changes) assertCosts(sim, `lcd.${change}; lcd.flush()`, PIXEL_BYTES);
        const idle = [
          "getPixel(3, 3)",
          "setPixel(-1, 0)",
          "fillRect(3, 3, 0, 5)",
          "drawText(0, -8, 'a')",
          "drawText(3, 3, '')",
          "drawLine(-5, 0, -1, 9)",
          "blit(dot, 0, bottom + 1)",
        ];
        for (const nothing of idle) assertCosts(sim, `lcd.${nothing}; lcd.flush()`, 0);
        assertCosts(sim, "lcd.fillRect(5, 5, 9, 9)", 0);
        const before = sim.panel.report().bytes.data;
        run(sim, "lcd.flush(true)");
        assert.equal(
          sim.panel.report().bytes.data - before,
          glass.width * Math.ceil(glass.height / 8) * (glass.levels / 2),
        );
        assertCosts(sim, "lcd.flush()", 0);
        assertClean(sim);
      });
    }
  }
});
