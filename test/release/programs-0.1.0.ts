/** Seeded programs that call every public method of release 0.1.0. A change here needs a new recording: see record.ts. */
import { BACKDROP, call, code, dice, GRAPHIC_GLASS, literal, ROTATIONS, storedModule, uses } from "./scripting";

const stored = (file) => storedModule("0.1.0", file);

const CHARACTER = [
  { module: "gfc1602g", cols: 16, rows: 2 },
  { module: "gfc1602g", cols: 16, rows: 2, options: { bus: "8bit" } },
  { module: "gfa1602b", cols: 16, rows: 2 },
  { module: "hd44780-8x2", cols: 8, rows: 2 },
  { module: "hd44780-16x1", cols: 16, rows: 1 },
  { module: "hd44780-16x4", cols: 16, rows: 4 },
  { module: "hd44780-20x4", cols: 20, rows: 4 },
  { module: "pcf8574-16x2", cols: 16, rows: 2 },
  { module: "pcf8574-20x4", cols: 20, rows: 4 },
];
const TEXTS = ["Hello, world", "21.5 °C", "Wig|jq_{}~", "12:34 -5%", "Łódź ↑ Привет", "µÄß½ é", "two\nlines", "a漢b"];
const PROSE = [
  "The quick brown fox jumps over the lazy dog, twice a day.",
  "Влажность 46% in Łódź\nand extraordinarily",
];

/** Makers of one step each, for a display of this size. */
function drawingCalls({ int, pick, list }, width, height) {
  const x = () => int(-12, width - 4) + pick(0, 0, 0, 0.5);
  const y = () => int(-12, height - 4);
  const box = () => [x(), y(), int(1, 70), int(1, 50)];
  const level = () => pick(undefined, undefined, 0, 1, 2, 3);
  const mode = () => pick(undefined, "copy", "over", "xor");
  const levels = (count) => list(count, () => int(0, 3));
  const points = () => list(int(3, 6), () => [int(-20, width + 20), int(-20, height + 20)]).flat();
  const text = () => call("drawText", x(), y(), pick(...TEXTS), level(), pick(undefined, level()));
  const core = [
    () => call("setPixel", int(0, width - 1), int(0, height - 1), level()),
    () => `[${list(6, () => call("getPixel", x(), y()))}]`,
    () => call("fillRect", ...box(), level()),
    () => call("drawLine", x(), y(), x(), y(), level()),
    () => call("drawLine", -int(3e3, 4e3), -1e3, int(3e3, 4e3), 1e3 + y(), level()),
    text,
    text,
    () => call("blit", code(call("createImage", 9, 11, levels(99))), x(), y(), mode()),
    () => call("blit", code("picture"), x(), y(), mode()),
    () => call("blit", code("cutout"), x(), y(), mode()),
  ];
  const font = () =>
    pick(undefined, "proportional", code("fonts[" + int(0, 4) + "]"), code("fonts[" + int(0, 4) + "]"));
  const inFont = (step) => () => `${call("setFont", font(), pick(1, 1, 1, 2, 3))}, ${step()}`;
  const boxStyle = () => ({
    align: pick("left", "center", "right"),
    valign: pick("top", "middle", "bottom"),
    wrap: pick(true, true, false),
    level: level(),
    background: level(),
  });
  const chartStyle = () => ({ ...pick({}, { min: 0, max: 50 }), filled: pick(true, false), level: pick(1, 2, 3) });
  const extras = [
    () => call("drawRect", ...box(), level()),
    () => call("drawRoundRect", ...box(), int(0, 20), level()),
    () => call("fillRoundRect", ...box(), int(0, 20), level()),
    () => call("drawCircle", x(), y(), int(0, 40), level()),
    () => call("fillCircle", x(), y(), int(0, 30), level()),
    () => call("drawPolygon", points(), level()),
    () => call("fillPolygon", points(), level()),
    () => call("invertRect", ...box()),
    () => call("scrollRect", ...box(), int(-9, 9), int(-9, 9), level()),
    () => call("blit", code(call("createSprite", 10, 9, levels(90), pick(undefined, 0, 1))), x(), y(), mode()),
    () => call("blit", code(call("parseSprite", [" ## ", "#..#", "####", " #. "])), x(), y(), mode()),
    inFont(text),
    inFont(text),
    inFont(() => call("textBox", x(), y(), int(30, 120), int(12, 60), pick(...PROSE, ...TEXTS), boxStyle())),
    inFont(() => `[${call("measureText", pick(...TEXTS))}, ${call("wrapText", pick(...PROSE), int(20, 120))}]`),
    () =>
      `chart = ${call("createChart", int(0, 9), int(0, 9), int(8, 20), int(8, 22), chartStyle())}, ` +
      `${literal(list(24, () => int(-5, 60)))}.forEach(function (value) { chart.add(value); }), [chart.min, chart.max]`,
  ];
  return { core, extras, clip: () => call("setClip", int(-4, 20), int(-4, 12), int(20, width), int(14, height)) };
}

const LIFE_CYCLE = ["lcd.sleep()", "lcd.wake()", "lcd.recover()", "lcd.close()"];
const MARQUEE_STEPS = (x, y, width) => [
  { code: `band = ${call("marquee", x, y, width, PROSE[0], { intervalMs: 2000 })}, 0`, waitMs: 5000 },
  "band.stop()",
];

function graphicPrograms({ module, width, height, options }, rotation) {
  const name = `${module}${options ? " in two levels" : ""} at ${rotation}`;
  const roll = dice(name);
  const sides = rotation % 180 ? [height, width] : [width, height];
  const { core, extras, clip } = drawingCalls(roll, ...sides);
  const round = (makers) => roll.shuffled(makers).map((make) => make());
  const start = `var lcd = require("${module}").connect(${literal({ ...options, rotation })}), chart, band,
    picture = ${stored("picture.js")}, cutout = ${stored("cutout.js")};`;
  const fonts = `var fonts = [require("lcm-font-small"), require("lcm-font-proportional"), require("lcm-font-large"),
    require("lcm-font-digits"), ${stored("font.js")}];`;
  const lent = `var g = lcd.getContext(); g.setColor(1); g.drawLine(2, 3, 25, 20); g.drawRect(4, 4, 20, 12);
    g.flip ? g.flip() : g.display()`;
  const attempt = (step) => `(function () { try { return ${step}; } catch (error) { return "refused"; } })()`;
  const controls = [
    ...[call("setInverse", true), call("setInverse", false), call("setAllPixelsOn"), call("setAllPixelsOn", false)],
    ...[call("setScroll", roll.int(1, 30)), call("setScroll", 0), call("setMirror", true, false)],
    ...[call("setMirror", false, true), call("setMirror", false, false), call("setPartial", 8, 16), call("setPartial")],
    ...[call("setContrast", 0.6), call("getContrast"), call("setFrameRate", 1), call("setGrayShades", 4, 11)],
    ...[call("setLineInversion", 5), call("setTemperatureCompensation", -0.05), call("setIcons", [1, 0, 1])],
    ...[call("setRegulator", 6), call("setBias", 9), call("setBooster", 3)],
  ];
  const programs = {
    core: [
      start,
      [...round(core), call("clear", 1), ...round(core), call("clear"), BACKDROP, ...round(core), ...LIFE_CYCLE],
    ],
    drawing: [
      start + fonts + uses(roll.shuffled(["fonts", "text", "unicode", "shapes", "sprites", "chart", "regions"])),
      [
        BACKDROP,
        ...round(extras),
        ...["chart.redraw()", "chart.clear()", call("setFont"), ...round(core), clip()],
        ...round([...core, ...extras]),
        ...[call("clear"), call("setClip"), call("setFont"), ...MARQUEE_STEPS(2, 9, 28)],
      ],
    ],
    controls: [
      start + uses(["controls", "console", "selftest"]),
      [
        ...round(core.slice(2, 7)),
        ...controls.map(attempt),
        ...["lcd.recover()", call("showTestPattern"), call("clear")],
        ...roll.list(3, () => call("log", roll.pick(...PROSE), roll.int(0, 99), "\n1\n2\n3\n4")),
        attempt(`(function () { ${lent}; })()`),
      ],
    ],
  };
  return Object.entries(programs).map(([kind, [source, steps]]) => ({
    name: `${kind} of ${name}`,
    module,
    rotation,
    source,
    steps,
    after: "lcd.flush()",
  }));
}

function characterPrograms({ module, cols, rows, options }) {
  const name = `${module}${options ? ` over ${options.bus}` : ""}`;
  const { int, pick, list, shuffled } = dice(name);
  const round = (makers) => shuffled(makers).map((make) => make());
  const cursor = () => call("setCursor", int(0, cols - 1), int(0, rows - 1));
  const core = [
    () => `${cursor()}, ${call("print", pick(...TEXTS))}`,
    () => `${cursor()}, ${call("write", pick(int(0, 7), int(32, 255)))}`,
    () =>
      call(
        "createChar",
        int(0, 7),
        list(8, () => int(0, 31)),
      ),
    () =>
      call(
        "show",
        list(rows, () => pick(...TEXTS.slice(0, 6))),
      ),
    () => call("show", pick(...TEXTS)),
  ];
  const extras = [
    () =>
      call("textBox", int(0, 3), 0, int(4, cols - 3), rows, pick(...PROSE), { align: pick("left", "center", "right") }),
    () => `[${call("measureText", pick(...TEXTS))}, ${call("wrapText", pick(...PROSE), int(3, cols))}]`,
    () => call("drawBar", 1, int(0, rows - 1), cols - 2, int(0, 100) / 100),
    () =>
      call(
        "drawColumns",
        1,
        0,
        rows,
        list(5, () => int(0, 100) / 100),
      ),
    () => `${call("clear")}, ${rows > 1 ? call("drawBigDigits", 0, 0, String(int(10, 99))) : 0}`,
  ];
  const attempt = (step) => `(function () { try { return ${step}; } catch (error) { return "refused"; } })()`;
  const controls = [
    ...[call("showCursor"), call("setBlink"), call("moveCursor", 2), call("print", "m"), call("shiftDisplay", 3)],
    ...[call("home"), call("useHiddenCells"), call("print", PROSE[0]), call("shiftDisplay", -9), call("clear")],
    ...[call("useHiddenCells", false), call("setCursor", 6, 0), call("setTextDirection", "rtl"), call("print", "abc")],
    ...[call("setTextDirection", "ltr"), call("setAutoscroll"), call("print", "xyz"), call("setAutoscroll", false)],
    ...[call("setDoubleHeight"), call("setDoubleHeight", false), call("setSupply", 3.3), call("setContrast", 0.4)],
    ...[call("getContrast"), call("setIcons", [1, 0, 1]), call("setFrameRate", 3), call("setBias", 5)],
  ];
  const start = `var lcd = require("${module}").connect(${literal(options)}), band;`;
  const power = `lcd.use(require("lcm-backlight"), { pin: 28 });`;
  const programs = {
    core: [start, [...round(core), call("clear"), ...round(core), ...LIFE_CYCLE]],
    text: [
      start + uses(shuffled(["text", "unicode", "bars"])),
      [...round([...extras, ...core.slice(3)]), ...round([...extras, core[0]]), ...MARQUEE_STEPS(1, 0, 6)],
    ],
    controls: [
      start + uses(["controls", "console", "selftest"]) + power,
      [
        call(
          "show",
          list(rows, () => TEXTS[0]),
        ),
        ...controls.map(attempt),
        ...[
          "lcd.recover()",
          call("showTestPattern"),
          call("clear"),
          call("log", PROSE[0], 7),
          call("setBacklight", 0.5),
        ],
        { code: "lcd.selfTest()", waitMs: 60_000 },
      ],
    ],
  };
  return Object.entries(programs).map(([kind, [source, steps]]) => ({
    name: `${kind} of ${name}`,
    module,
    bus: options?.bus,
    source,
    steps,
  }));
}

/** Reading and switching the supply need pins that no default wiring has. */
const WIRED = { VDD: 27, RS: 2, "R/W": 3, E: 7, DB4: 12, DB5: 13, DB6: 14, DB7: 15 };
const wiredProgram = {
  name: "reading and power of gfc1602g",
  module: "gfc1602g",
  wiring: { pins: WIRED },
  source: `var lcd = require("gfc1602g").connect(${literal({ pins: WIRED })}); ${uses(["read", "power"])}`,
  steps: [
    ...[call("show", "Read me"), call("createChar", 2, [1, 2, 3, 4, 5, 6, 7, 8]), call("waitReady")],
    ...["lcd.readStatus().busy", call("readCodes", 1, 0, 5), call("readChar", 2), call("powerOff"), call("powerOn")],
  ],
};
const READ_BACK = { CS0: 17, RST: 21, CD: 20, SCK: 18, SDA: 19 };
const readingProgram = {
  name: "reading of gfg192065b",
  module: "gfg192065b",
  wiring: { pins: READ_BACK },
  source: `var lcd = require("gfg192065b").connect(${literal({ pins: READ_BACK })}); ${uses(["read"])}`,
  steps: [call("drawText", 0, 8, "Read me"), call("readBytes", 0, 1, 12), "lcd.readStatus().on"],
  after: "lcd.flush()",
};

export const programs = [
  ...GRAPHIC_GLASS.flatMap((glass) => ROTATIONS.flatMap((rotation) => graphicPrograms(glass, rotation))),
  ...CHARACTER.flatMap(characterPrograms),
  wiredProgram,
  readingProgram,
];

/** The calls that are documented to give a value. */
export const answers = /getPixel|getContrast|measureText|chart\.min|drawBigDigits|lcd\.read/;
