import assert from "node:assert/strict";
import { describeTargets, fakes } from "../../support/targets";
import { asDrawn, open, remap, SCENE } from "./support";

const GLASS = {
  gfg192065b: { scrolls: true, bands: true },
  gfg128128da: { scrolls: true, bands: true },
  gfe122032i: { scrolls: true, bands: false },
  "uc1604-192x64": { scrolls: true, bands: true },
  "st7571-128x96": { scrolls: false, bands: true },
};
const VIEWS = [
  { mirror: [true, false] },
  { mirror: [false, true] },
  { scroll: 1 },
  { scroll: -1 },
  { scroll: 21, inverse: true },
  { band: [0, 16] },
  { band: [5, 20], scroll: 3, inverse: true },
  { band: [9], mirror: [true, true] },
  { band: [0, 30], mirror: [true, true], scroll: -9 },
  {},
];

/** What docs/controls.md promises: scroll, then the band, then the mirrors. Rows outside the band are not driven. */
function expected(plain, rotation, full, { mirror = [false, false], scroll = 0, inverse = false, band = [0] }) {
  const size = [plain[0].length, plain.length];
  const axis = rotation % 180 ? 0 : 1;
  return remap(plain, (...seen) => {
    const at = seen.map((each, index) => (mirror[index] ? size[index] - 1 - each : each));
    if (at[axis] < band[0] || at[axis] >= band[0] + (band[1] ?? Infinity)) return 0;
    at[axis] = (at[axis] + scroll + size[axis]) % size[axis];
    return inverse ? full - plain[at[1]][at[0]] : plain[at[1]][at[0]];
  });
}

/** The glass of a module that is mounted as the options say. Only the UC1604's first 64 rows follow its COM lines. */
function mounted(rows, { mirrorX = false, mirrorY = false, iconRow = "bottom" }) {
  const ring = rows.slice(0, rows.length & ~1).map((row) => (mirrorX ? [...row].reverse().join("") : row));
  const separate = rows.slice(ring.length);
  if (mirrorY) ring.reverse();
  return iconRow === "top" ? [...separate, ...ring] : [...ring, ...separate];
}

function testViews(target, module, options, views) {
  const { scrolls, bands } = GLASS[module];
  const lcd = open(target, module, ["controls"], options);
  const shown = () => asDrawn(mounted(lcd.glass(), options), options.rotation);
  const full = module.match(/128/) ? 3 : 1;
  lcd.run(SCENE);
  const before = shown();
  lcd.run("lcd.fillRect(4, 4, 9, 9); lcd.flush()");
  const after = shown();
  lcd.run(SCENE);
  views.forEach((wanted, index) => {
    const view = { ...wanted, ...(!scrolls && { scroll: 0 }), ...(!bands && { band: undefined }) };
    lcd.run(`lcd.setMirror(${view.mirror ?? [false, false]}); ${scrolls ? `lcd.setScroll(${view.scroll ?? 0});` : ""}
      ${bands ? `lcd.setPartial(${view.band ?? ""});` : ""} lcd.setInverse(${Boolean(view.inverse)})`);
    const check = (plain) =>
      assert.deepEqual(shown(), expected(plain, options.rotation ?? 0, full, view), JSON.stringify(view));
    check(before);
    if (index !== views.length - 2) return;
    lcd.run("lcd.fillRect(4, 4, 9, 9); lcd.flush()");
    lcd.assertLasting(() => check(after));
    lcd.run(SCENE);
  });
  assert.equal(lcd.bytes("lcd.flush()"), 0);
  lcd.assertClean();
}

describeTargets("lcm-controls on graphic modules", (target) => {
  for (const module of ["gfg192065b", "gfg128128da", "gfe122032i"]) {
    it(`mirrors, scrolls, inverts and cuts ${module}`, () =>
      testViews(target, module, {}, target.real ? VIEWS.slice(-4) : VIEWS));
  }

  it("drives every pixel of the SBN1661's glass in software", () => {
    const lcd = open(target, "gfe122032i", ["controls"]);
    lcd.run(SCENE);
    const plain = lcd.glass();
    lcd.run("lcd.setAllPixelsOn(); lcd.setInverse()");
    lcd.assertLasting(() =>
      assert.deepEqual(
        lcd.glass(),
        remap(plain, () => 1),
      ),
    );
    lcd.run("lcd.setAllPixelsOn(false); lcd.setInverse(false)");
    assert.deepEqual(lcd.glass(), plain);
    assert.ok(lcd.bytes("lcd.setScroll(7)") <= 2);
    assert.match(lcd.thrown("lcd.setPartial(0, 16)"), /gfe122032i has no partial display/);
    assert.match(lcd.thrown("lcd.setContrast(0.5)"), /potentiometer/);
    lcd.assertClean();
  });

  it("sets the UC1604's drive", () => {
    const lcd = open(target, "gfg192065b", ["controls"]);
    lcd.run(
      "lcd.setContrast(0.55); lcd.setFrameRate(2); lcd.setTemperatureCompensation(-0.1); lcd.setBooster(3); lcd.setAllPixelsOn()",
    );
    lcd.assertLasting(() => {
      lcd.assertState({
        contrast: 159,
        frameRate: 132,
        temperatureCompensation: -0.1,
        pumpOn: true,
        pumpCurrentCode: 3,
        allPixelsOn: true,
      });
      assert.doesNotMatch(lcd.sim.dump(), /0/);
    });
    lcd.assertClean();
    lcd.run("lcd.setContrast(1)");
    lcd.assertState({ driveVolts: 11.5 });
    lcd.run("lcd.setBias(7)");
    lcd.assertState({ bias: 7 });
    lcd.assertClean("bias", "drive-voltage");
  });

  for (const options of target.real ? [{ bus: "spi3" }] : [{}, { bus: "spi3" }, { bus: "8080", gray: false }]) {
    it(`sets the ST7571's drive and icon line with ${JSON.stringify(options)}`, () => {
      const lcd = open(target, "gfg128128da", ["controls"], options);
      const icons = options.gray === false ? [1, 0, 1, 1] : [3, 0, 1, 2];
      lcd.run(SCENE);
      const plain = lcd.glass();
      lcd.run(
        `lcd.setContrast(0.55); lcd.setFrameRate(4); lcd.setBooster(1); lcd.setGrayShades(3, 12); lcd.setLineInversion(13); lcd.setIcons([${icons}]); ${SCENE}`,
      );
      lcd.assertLasting(() => {
        lcd.assertState({
          contrast: 47,
          frameRateCode: 4,
          boosterEfficiency: 1,
          lightGray: 3,
          darkGray: 12,
          inversionLines: 13,
          extensionSet: 0,
        });
        assert.deepEqual(
          [...lcd.sim.panel.glass().icons],
          [...icons.map((level) => (options.gray === false ? 3 * level : level)), ...Array(124).fill(0)],
        );
        assert.deepEqual(lcd.glass(), plain);
      });
      lcd.run("lcd.setIcons(); lcd.setLineInversion(0); lcd.setAllPixelsOn()");
      lcd.assertState({ iconsOn: false, inversionLines: 0 });
      assert.doesNotMatch(lcd.sim.dump(), /[012]/);
      lcd.assertClean();
      lcd.run("lcd.setBias(9); lcd.setRegulator(4)");
      lcd.assertState({ bias: 9, regulatorRatioCode: 4 });
    });
  }
});

describeTargets(
  "lcm-controls with other options",
  (target) => {
    const cases = [
      ...[90, 180, 270].map((rotation) => ["gfg192065b", { rotation }]),
      ["gfg192065b", { iconRow: "top" }],
      ["gfg192065b", { mirrorY: true }],
      ["gfg128128da", { rotation: 270, mirrorY: true, gray: false }],
      ["gfe122032i", { rotation: 90, mirrorY: true }],
      ["uc1604-192x64", { mirrorX: true }],
      ["st7571-128x96", { rotation: 180 }],
    ];
    for (const [module, options] of cases) {
      it(`${module} with ${JSON.stringify(options)}`, () =>
        testViews(target, module, options, [VIEWS[0], ...VIEWS.slice(-4)]));
    }

    it("takes settings before the panel is ready", () => {
      const lcd = open(target, "gfg192065b", ["controls"]);
      lcd.run(SCENE);
      const plain = lcd.glass();
      const sim = target.simulate(
        `var lcd = require("gfg192065b").connect(function () {}).use(require("lcm-controls")); ${SCENE}; lcd.setMirror(false, true); lcd.setInverse();`,
      );
      assert.deepEqual(
        [sim.dump().trimEnd().split("\n"), sim.violations],
        [expected(plain, 0, 1, { mirror: [false, true], inverse: true }), []],
      );
    });

    it("refuses bad values, and sends nothing", () => {
      const refusals = {
        gfg192065b: {
          "setContrast(NaN)": /contrast must be 0 to 1, not NaN/,
          "setContrast()": /not undefined/,
          "setScroll(Infinity)": /pixels must be a number/,
          "setPartial(50, 16)": /first row must be 0 to 49/,
          "setPartial(0, 9)": /rows must be 16 to 65/,
          "setFrameRate(4)": /0 to 3/,
          "setTemperatureCompensation(1)": /0 or -0.05/,
          "setGrayShades(1, 2)": /gfg192065b has no instruction for setGrayShades/,
        },
        "st7571-128x96": {
          "setScroll(8)": /no hardware scroll/,
          "setGrayShades(1, 16)": /dark must be 0 to 15/,
          "setLineInversion(2)": /3 to 33/,
          "setRegulator(7)": /0 to 6/,
          "setIcons([4])": /level must be 0 to 3/,
          "setIcons(5)": /array/,
          "setBias(13)": /5 to 12/,
        },
      };
      for (const [module, calls] of Object.entries(refusals)) {
        const lcd = open(target, module, ["controls"]);
        const { bytes } = lcd.sim.panel.report();
        for (const [call, message] of Object.entries(calls)) assert.match(lcd.thrown(`lcd.${call}`), message);
        assert.deepEqual(lcd.sim.panel.report().bytes, bytes);
        lcd.run("lcd.close()");
        for (const call of ["setInverse()", "setMirror(true, true)", "setContrast(0.5)"])
          assert.match(lcd.thrown(`lcd.${call}`), /closed/);
      }
    });
  },
  fakes,
);
