import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import sharp from "sharp";
import { boards } from "../../boards";
import { wiringSvg } from "../../host/convert/wiring-svg";
import { circuitOf } from "../../host/convert/wiring/circuit";
import { readingWiring } from "../../host/convert/wiring/reading";
import { wiringTable } from "../../host/convert/wiring/text";
import { busNames, catalogue, giFarModules } from "../../modules/catalogue";
import { defaultWiring, resolveWiring } from "../../host/common/wiring";
import { MODULE_DOCS, moduleDocs } from "../../tools/wiring-pictures";
import { assertRefused, lcm, scratchFolder } from "../convert/support";

const wiringOf = (json) => resolveWiring(json, "test")[0];

/** The picture's words, line by line, left to right, without those on the board itself. */
function pictureLines(wiring) {
  const labels = [...wiringSvg(wiring).matchAll(/<text x="([\d.]+)" y="([\d.]+)"[^>]*>([^<]*)</g)].map(
    ([, x, y, text]) => ({ x: Number(x), y, text }),
  );
  const left = labels.find(({ text }) => text === "From this board pin").x;
  const beside = labels.filter(({ x }) => x >= left).sort((a, b) => a.x - b.x);
  return [...new Set(beside.map(({ y }) => y))].map((height) =>
    beside
      .filter(({ y }) => y === height)
      .map(({ text }) => text)
      .join(" | "),
  );
}

function assertLines(actual, expected) {
  assert.deepEqual(
    expected.filter((line) => !actual.includes(line)),
    [],
    actual.join("\n"),
  );
}

describe("wiring pictures", () => {
  it("gives the Pico's physical pin numbers and the sheet's capacitors", () => {
    assertLines(pictureLines(wiringOf({ module: "gfg192065b", pins: { CS0: 0, CD: 15, SCK: 16, SDA: 28 } })), [
      "GP0 | pin 1 | 1 | CS0",
      "3V3 | pin 36 | 2 | /RST",
      "GP15 | pin 20 | 3 | CD",
      "GP16 | pin 21 | 4 | SCK",
      "GP28 | pin 34 | 5 | SDA",
      "GND | pin 38 | 7 | VSS",
      "C1: 2.2 µF, 5 V",
      "C2: 2.2 µF, 5 V",
      "C3: 330 nF, 16 V",
      "VBUS | pin 40 | 14 | A+",
    ]);
  });

  it("takes a 5 V module's signals through 74HCT245 channels, and its straps past them", () => {
    assertLines(pictureLines(wiringOf({ module: "gfc1602g", bus: "8bit" })), [
      "VBUS | pin 40 | 2 | VDD",
      "RV1: 10 kΩ | 3 | VO",
      "GP2 | pin 4 | A1 (2) | B1 (18) | 4 | RS",
      "GND | pin 38 | 5 | R/W",
      "GP13 | pin 17 | A8 (9) | B8 (11) | 12 | DB5",
      "U2: 74HCT245",
      "GP14 | pin 19 | A1 (2) | B1 (18) | 13 | DB6",
    ]);
  });

  // The 74LVC8T245's pins: VCCA 1, DIR 2, A1 to A8 3 to 10, B8 to B1 14 to 21, /OE 22, VCCB 23 and 24. A high DIR sends A to B.
  it("reads through a 74LVC8T245 with the module on side A, and DIR on the module's side of R/W", () => {
    const wiring = readingWiring(wiringOf({ module: "gfe122032i" }), 3);
    assertLines(pictureLines(wiring), [
      "GP3 | pin 5 | A4 (5) | B4 (15) | 9 | R/W",
      "GND | pin 38 | U2 DIR | pin 2",
      "U2: 74LVC8T245",
      "GP8 | pin 11 | B1 (21) | A1 (3) | 10 | DB0",
      "GP15 | pin 20 | B8 (14) | A8 (10) | 17 | DB7",
      "GP1 | pin 2 | A5 (6) | B5 (14) | 18 | RST",
    ]);
    const table = wiringTable(wiring);
    for (const line of [
      /R\/W +GP3 \(pin 5\) through U1; R3 from GP3 to GND; the module's pin also to DIR \(2\) of U2/,
      /^R3 +4\.7 kΩ/m,
      /^U1 +74HCT245/m,
      /^U2: VCCA \(1\) to VBUS; VCCB \(23, 24\) to 3V3/m,
    ])
      assert.match(table, line);
  });

  it("never leaves a one-way shifter on the data lines of a module that can drive them", () => {
    for (const module of catalogue.filter(({ pins }) => pins.some(({ symbol }) => symbol === "R/W"))) {
      for (const bus of busNames(module)) {
        const { rows } = circuitOf(readingWiring(defaultWiring(module, undefined, bus), 28));
        const chips = rows.filter(({ pin }) => /^DB/.test(pin.symbol)).flatMap(({ link }) => link.through?.chip ?? []);
        assert.deepEqual(
          [...new Set(chips)].map(({ value }) => value),
          ["74LVC8T245"],
          `${module.name} ${bus}`,
        );
      }
    }
  });

  it("pulls I2C up to 3.3 V even on a 5 V supply, and marks assumed values", () => {
    const table = wiringTable(wiringOf({ module: "gfa1602b", supply: 5 }));
    for (const line of [
      /VDD +VBUS/,
      /SDA +GP4 \(pin 6\); R1 to 3V3/,
      /SCL .*R2 to 3V3/,
      /R1 +4\.7 kΩ\*/,
      /^\* Assumed/m,
    ])
      assert.match(table, line);
  });

  it("feeds the GFA1602B's VOUT at 5 V, leaves its capacitors out, and warns", () => {
    const table = wiringTable(wiringOf({ module: "gfa1602b", supply: 5, pins: { SDA: 4, SCL: 5, VOUT: "VDD" } }));
    for (const line of [/VOUT +VBUS/, /CAP1- +open/, /CAP1\+ +open/, /^Warning: connect with \{ supply: 5 \}/m])
      assert.match(table, line);
    assert.doesNotMatch(table, /C1|C2/);
    assert.match(wiringTable(wiringOf({ module: "gfa1602b", supply: 3.5 })), /VOUT +C1 to 3V3/);
  });

  it("holds the 5 V modules' strobes low and RST high, on the board's side of the shifter", () => {
    const pulls = (json) =>
      [...wiringTable(wiringOf(json)).matchAll(/^\d+ +(\S+) .*; R\d from (GP\d+) to (\w+)/gm)].map((match) =>
        match.slice(1).join(" "),
      );
    assert.deepEqual(pulls({ module: "gfe122032i" }), ["CS1 GP6 GND", "CS2 GP7 GND", "RST GP1 3V3"]);
    assert.deepEqual(pulls({ module: "gfc1602g", pins: { E: 7, RW: 3, RS: 2 } }), ["R/W GP3 GND", "E GP7 GND"]);
  });

  it("holds each backlight within its current at the sheet's lowest forward voltage", () => {
    const sheets = {
      gfc1602g: [2.9, 30],
      gfa1602b: [3.8, 20],
      gfg128128da: [2.9, 60],
      gfg192065b: [2.7, 30],
      gfe122032i: [2.8, 40],
    };
    for (const [module, [volts, rated]] of Object.entries(sheets)) {
      const ohms = parseFloat(
        circuitOf(wiringOf({ module })).parts.find(({ purpose }) => purpose === "Backlight").value,
      );
      const amps = (5.25 - volts) / ohms;
      assert.ok(amps * 1000 <= rated && amps * 1000 > rated * 0.7 && amps ** 2 * ohms < 0.25, `${module}: ${ohms} Ω`);
    }
  });

  it("says what a miswired desk lacks", () => {
    assert.match(
      wiringSvg(wiringOf({ module: "gfg192065b", pins: { CS0: 17, SCK: 18, VDD: 22 } })),
      /supply is on GP22[^]*not wired: CD, SDA/,
    );
  });

  it("keeps text as text", () => {
    const wiring = wiringOf({ module: "gfa1602b" });
    assert.match(
      wiringSvg({ ...wiring, module: { ...wiring.module, title: '<b>&"' } }),
      /<title>&#60;b&#62;&#38;&#34; /,
    );
  });

  for (const module of catalogue) {
    it(`draws every signal of ${module.name} level with its board pin, for every bus and board`, async () => {
      for (const wiring of boards.flatMap((board) =>
        busNames(module).map((bus) => defaultWiring(module, board, bus)),
      )) {
        const svg = wiringSvg(wiring);
        assert.doesNotMatch(svg, /NaN|undefined|not wired/);
        assert.equal((await sharp(Buffer.from(svg)).metadata()).format, "svg");
        assert.equal(/U1/.test(svg), module.supplyVolts.typical === 5);
        const lines = pictureLines(wiring).map((line) => line.split(" | "));
        for (const symbol of Object.keys(module.buses[wiring.bus].signals)) {
          assert.equal(
            lines.find((cells) => cells.at(-1).split(" ")[0] === symbol)[0].replace("GP", ""),
            String(wiring.pins[symbol]),
          );
        }
      }
    });
  }
});

describe("module pages", () => {
  it("are up to date (if not, run `npx tsx tools/wiring-pictures.ts`)", () => {
    const files = moduleDocs();
    for (const [path, content] of files)
      assert.equal(
        readFileSync(join(MODULE_DOCS, path), "utf8").replaceAll("\r", ""),
        content.replaceAll("\r", ""),
        path,
      );
    assert.deepEqual(
      readdirSync(join(MODULE_DOCS, "wiring")).filter((name) => !files.has(`wiring/${name}`)),
      [],
    );
  });

  it("have a pin table and a picture of every bus of every Gi Far module", () => {
    const files = moduleDocs();
    for (const module of giFarModules) {
      assert.match(files.get(`${module.name}.md`), /\| Pin \| Symbol \|/);
      for (const bus of busNames(module)) assert.ok(files.has(`wiring/${module.name}-${bus}.svg`));
    }
  });
});

describe("lcm wiring", () => {
  const path = scratchFolder();

  it("prints a table", () => {
    assert.match(lcm("wiring", "GFG128128DA", "--bus", "8080").stdout, /^1–6 +NC +open$[^]*^33 +PS +3V3 \(pin 36\)$/m);
  });

  it("prints only JSON with --json, beside the picture", () => {
    const { stdout, status } = lcm("wiring", "gfa1602b", "--board", "espruino-pico", "--json", "--svg", path("w.svg"));
    assert.deepEqual(
      [status, JSON.parse(stdout)],
      [0, { module: "gfa1602b", board: "espruino-pico", bus: "i2c", pins: { SDA: "B4", SCL: "A8", RST: "B5" } }],
    );
    assert.match(readFileSync(path("w.svg"), "utf8"), /^<svg [^]*Espruino Pico/);
  });

  it("passes a supply on to the wiring file, for the module that has a choice", () => {
    assert.equal(JSON.parse(lcm("wiring", "gfa1602b", "--supply", "5V", "--json").stdout).supply, 5);
    assertRefused(lcm("wiring", "gfa1602b", "--supply", "12"), /2.7 to 5.5 volts/);
    assertRefused(lcm("wiring", "gfg192065b", "--supply", "5"), /runs at 3.3 V/);
  });

  it("puts R/W on a free GPIO pin with --read", () => {
    assert.equal(JSON.parse(lcm("wiring", "gfc1602g", "--read", "GP3", "--json").stdout).pins["R/W"], 3);
    assertRefused(lcm("wiring", "gfc1602g", "--read", "7"), /free pin, and E is on 7/);
    assertRefused(lcm("wiring", "gfc1602g", "--read", "GND"), /GPIO pin/);
    assertRefused(lcm("wiring", "gfc1602g", "--read", "25"), /LED/);
    assertRefused(lcm("wiring", "gfg128128da", "--read", "3"), /has none/);
  });

  it("lists the choices for an unknown bus", () =>
    assertRefused(lcm("wiring", "gfc1602g", "--bus", "spi"), /4bit, 8bit/));
});
