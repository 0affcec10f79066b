import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { convertPicture } from "../../host/convert/image";
import { encodeImage } from "../../host/convert/image/encode";
import "../../examples/testing/counter.test.js";
import "../../examples/weather/weather.test.js";
import { findModule, giFarModules } from "../../modules/catalogue";
import { describeTargets } from "../support/targets";
import { inked, levels, picture, reading } from "./desk";

const path = (name) => join(__dirname, "../../examples", name);
const stillLife = require(path("still-life.js"));

/** Asserts that a text stands at a place, in `ink` on 0, or in 0 on 1. */
function assertText(sim, left, top, text, ink = 1) {
  const dots = inked(text);
  const width = 6 * text.length;
  const shown = levels(sim)
    .slice(top, top + 8)
    .map((row) => row.slice(left, left + width));
  assert.deepEqual(
    shown,
    picture(width, 8, (x, y) => (dots(x, y) ? ink : Number(!ink))),
    text,
  );
}

describeTargets("the examples", (target) => {
  /** Gives a function that runs the example on until a time, and then to the end of a callback. */
  function start(name) {
    const inputs = path(`${name}.input.json`);
    const sim = target
      .create({ input: existsSync(inputs) ? JSON.parse(readFileSync(inputs, "utf8")) : [] })
      .loadFile(path(`${name}.js`));
    return (ms) => {
      sim.wait(ms - sim.timeNs / 1e6);
      sim.evaluate("0");
      assert.deepEqual([sim.error, sim.violations, sim.warnings], [undefined, [], []]);
      return sim;
    };
  }

  it("shows the thermometer's reading", () => {
    const until = start("thermometer");
    const blocks = (sim) => reading(sim).map((row) => row.replaceAll("{ff}", "#").replace("{df}", "°"));
    // 0.2167 of 3.3 V is 21.5 °C. The converter's step is 0.08 °C, so the tenths are left out.
    assert.deepEqual(
      blocks(until(1500)).map((row) => row.slice(0, 8) + row.slice(11)),
      ["¤¤# ¤#  °#¤¤", "#¤¤ ¤#¤. #¤¤"],
    );
    // 0.1379 is -4.5 °C.
    assert.deepEqual(
      blocks(until(5000)).map((row) => row.slice(0, 7) + row.slice(10)),
      ["¤¤ #¤# °#¤¤", "     #. #¤¤"],
    );
  });

  it("changes the menu's settings, and finds them again after a power cycle", () => {
    const until = start("menu");
    let sim = until(900);
    assertText(sim, 2, 0, "Settings");
    assertText(sim, 2, 8, "Heating", 0);
    assertText(sim, 169, 8, "off", 0);
    assertText(sim, 151, 16, "20.0°C");
    sim = until(4500).powerCycle();
    sim.wait(1000);
    assertText(sim, 175, 8, "on", 0);
    assertText(sim, 151, 16, "20.5°C");
  });

  for (const { name } of giFarModules)
    it(`runs the menu on the ${name}, with its buttons and its knob`, () => {
      const sim = target.create().load(readFileSync(path("menu.js"), "utf8").replace("gfg192065b", name));
      sim.wait(2500);
      const [up, down, select] = [0, 16, 28].map((pin) => sim.button(pin));
      for (const button of [down, down, up, select]) button.press(100, 400);
      sim.encoder(26, 27).turn(3);
      select.press(100, 1000);
      sim.powerCycle().wait(2500);
      assert.deepEqual([sim.error, sim.violations, sim.warnings], [undefined, [], []]);
      if (sim.wirings[0].module.glass.kind === "character") assert.match(reading(sim)[1], /21\.5/);
      else assertText(sim, levels(sim)[0].length - 41, 16, "21.5°C", name === "gfg128128da" ? 3 : 1);
    });

  it("charts the voltage", () => {
    const until = start("strip-chart");
    // The recording holds 0.5 + 0.45 × exp(-9/35) × sin(9π/6) = 0.15 from 1800 ms, and peaked at 0.91.
    const sim = until(1990);
    assertText(sim, 156, 0, "0.");
    const rows = levels(sim)
      .slice(11, 64)
      .map((row) => row.slice(21, 191));
    assert.equal(rows[52 - Math.round(0.15 * 52)].at(-1), "1");
    assert.equal(
      rows.findIndex((row) => row.includes("1")),
      52 - Math.round(0.91 * 52),
    );
    assert.ok(rows.every((row) => !row.slice(0, 130).includes("1")));
  });

  it("shows the photograph in four levels", () => {
    const data = Buffer.from(stillLife.data, "base64");
    const bit = (x, y, plane) => (data[((y >> 3) * 128 + x) * 2 + plane] >> (y & 7)) & 1;
    const caption = inked("Still life");
    const glass = levels(start("photograph")(1000));
    assert.deepEqual(
      glass,
      picture(128, 128, (x, y) => (x < 66 && y >= 117 ? 3 * caption(x - 3, y - 119) : 2 * bit(x, y, 0) + bit(x, y, 1))),
    );
    assert.equal(new Set(glass.join("")).size, 4);
  });
});

describe("the photograph's module", () => {
  it("is what lcm image makes of the picture", async () => {
    assert.deepEqual(
      stillLife,
      encodeImage(await convertPicture(readFileSync(path("still-life.png")), findModule("gfg128128da"), {})),
    );
  });
});
