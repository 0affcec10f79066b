/** Seeded programs over all that release 0.2.0 added. A change here needs a new recording: see record.ts. */
import { BACKDROP, call, code, dice, GRAPHIC_GLASS, literal, ROTATIONS, storedModule, uses } from "./scripting";

const stored = (file) => storedModule("0.2.0", file);

const CHARACTER_GLASS = [
  { module: "gfc1602g", cols: 16, rows: 2 },
  { module: "gfa1602b", cols: 16, rows: 2 },
  { module: "hd44780-20x2", cols: 20, rows: 2 },
  { module: "pcf8574-40x2", cols: 40, rows: 2 },
  { module: "gfc1602g", cols: 20, rows: 4, options: { cols: 20, rows: 4, rom: "A02" } },
  { module: "gfc1602g", cols: 40, rows: 1, options: { cols: 40, rows: 1 } },
  { module: "pcf8574-16x2", cols: 16, rows: 2, options: { backpack: "D4 D5 D6 D7 E RW RS /BL", rom: "A02" } },
];
/** The stored fonts have the digits and " .-Ag°漢". */
const TEXTS = ["21.5 °C", "A-09 g", "1013 hPa", "7漢4 Łódź", "36\n8 Ag", "Cafe\u0301 5℃", "a\tb\r\nc"];
const PROSE = "Age 21 of 300 in Łódź, at 4.5 °C all day";
const CELL_TEXTS = ["Crème brûlée", "a\\b~c 5℃ 9℉", "Cafe\u0301 A\u030a", "ドア ひらく", "ДОМ αβ µÄß", "a\tb\r\nc"];
/** On a narrower screen a menu's values do not fit beside its labels. */
const MENU_WIDTH = 120;

/** Programs push what their callbacks get onto `heard`. */
const HEARD = "heard.splice(0, heard.length)";
const listener = (name) =>
  code(`function (a, b) { heard.push(b === undefined ? ["${name}", a] : ["${name}", a, b]); }`);
const connect = (module, options) => `var lcd = require("${module}").connect(${literal(options)}), heard = [];`;
const round = (roll, makers) => roll.shuffled(makers).map((make) => make());

function shapeSteps(roll, width, height) {
  const { int, pick, list } = roll;
  const centre = () => [int(-8, width + 8), int(-8, height + 8)];
  const level = () => pick(undefined, 0, 1, 2, 3);
  const angles = () => pick([int(0, 359), int(0, 359)], [int(-180, 0), int(0, 180)], [90 * int(0, 3), 90 * int(1, 5)]);
  const points = () => list(int(2, 7), () => pick(centre(), centre(), centre(), centre(), [5, NaN])).flat();
  const shapes = [
    () => call("drawEllipse", ...centre(), int(0, 50), int(0, 30), level()),
    () => call("fillEllipse", ...centre(), int(0, 40), int(0, 25), level()),
    () => call("drawArc", ...centre(), int(8, 45), ...angles(), level()),
    () => call("fillArc", ...centre(), int(8, 40), ...angles(), level()),
    () => call("drawPolyline", code(`[${points()}]`), level()),
  ];
  const frames = [0, 1, 2].map((frame) => call("blit", code(`spinner.frames[${frame}]`), 4 * frame, int(0, 14)));
  return [
    ...[...round(roll, shapes), BACKDROP, ...round(roll, [...shapes, ...shapes])],
    ...[call("fillArc", 16, 16, 12, 40, 40, 0), call("fillArc", 16, 16, 12, 40, 400, 0), ...frames, "spinner.delays"],
    ...[call("clear"), call("setClip", int(0, 9), int(0, 9), width - 14, height - 14), ...round(roll, shapes)],
  ];
}

function fontSteps(roll, width, height, antiAliased) {
  const { int, pick } = roll;
  const place = () => [int(4, width - 8), int(4, height - 8)];
  const level = () => pick(undefined, 0, 1, 2, 3);
  const smooth = antiAliased ? "smooth" : "plain";
  const fonts = [smooth, "plain", `[${smooth}, null]`, '[digits, plain, "proportional"]', "[small, plain]", "null"];
  const inFont = (font, step) => () =>
    `${call("setFont", code(font), pick(1, 1, 1, 2), pick(0, ...ROTATIONS))}, ${step()}`;
  const text = () => call("drawText", ...place(), pick(...TEXTS), level(), pick(undefined, level()));
  const box = () =>
    call("textBox", int(-2, 12), int(-2, 8), int(40, 90), int(40, 60), PROSE, {
      align: pick("left", "center", "right"),
      valign: pick("top", "middle", "bottom"),
      level: level(),
      background: level(),
    });
  const measure = () => `[${call("measureText", pick(...TEXTS))}, ${call("wrapText", PROSE, int(50, 120))}]`;
  const each = (step) => fonts.map((font) => inFont(font, step));
  return [
    ...[...round(roll, each(text)), BACKDROP, ...round(roll, [...each(text), ...each(box), ...each(measure)])],
    ...[call("clear", 1), call("setClip", 3, 5, width - 9, height - 9), ...round(roll, each(text))],
    ...[call("setClip"), call("clear"), call("setFont", code(`[${smooth}, null]`), 1, pick(90, 180, 270))],
    { code: `band = ${call("marquee", 29, 29, 24, PROSE, { intervalMs: 2000 })}, 0`, waitMs: 5000 },
    "band.stop()",
  ];
}

const MENU_ITEMS = `[
  { label: "Heat", value: true },
  { label: "Goal", key: "celsius", min: 5, max: 30, step: 0.5, value: 20, unit: "°C" },
  { label: "Fan", choices: ["low", "high", 3] },
  { label: "More", items: [
    { label: "Up", live: function () { return seconds; }, unit: " s" },
    { label: "Beep", action: function () { heard.push("beep"); } },
    { label: "Gain", min: -2, max: 2 }] },
  { label: "Lamp", value: false },
  { label: "An action with a label that no row can hold", action: function (menu) { menu.set("Lamp", true); } },
  { label: "A", value: false }, { label: "B", value: true }, { label: "C", min: 0, max: 900, step: 100 }]`;

/** Steps that move a button or an encoder. No default wiring has these pins. */
const [PIN_A, PIN_B, PIN_SELECT] = [26, 27, 28];
const REST_MS = 400;
const press = (pin, holdMs) => ({
  code: `/* GP${pin} is pressed for ${holdMs} ms */ ${HEARD}`,
  before: (simulation) => simulation.button(pin, { bounceMs: 2 }).press(holdMs, REST_MS),
});
const turn = (detents) => ({
  code: `/* the knob turns by ${detents} */ ${HEARD}`,
  before: (simulation) => simulation.encoder(PIN_A, PIN_B).turn(detents, REST_MS, REST_MS),
});

function menuProgram(roll, box, style = {}) {
  const settings = (more) => {
    const all = { onChange: listener("change"), onEdit: listener("edit"), onExit: listener("exit"), ...more };
    return `{ ${Object.entries(all).map(([name, value]) => `${name}: ${literal(value)}`)} }`;
  };
  const create = (more) => `menu = lcd.createMenu(items, ${settings({ refreshMs: 0, ...more })}), menu.values`;
  const move = (text) => `menu.${text}, ${HEARD}`;
  const moves = (text) => text.split(" ").map((each) => move(each.includes("(") ? each : `${each}()`));
  const someMove = () => move(roll.pick("up()", "down()", "down()", "select()", "back()", "turn(3)", "turn(-2)"));
  return [
    `var menu, knob, seconds = 0, items = ${MENU_ITEMS};`,
    [
      create({ title: "Settings", values: { celsius: 21.5, Fan: "gone", Lamp: true } }),
      ...moves("select down select up turn(4) select select down back down select up select down select"),
      ...["seconds = 42, menu.refresh()", ...moves("down select down select turn(9) select back turn(9) back")],
      ...["menu.hide(), lcd.clear()", move("up()"), "menu.show()", 'menu.set("C", 300), menu.values'],
      ...["menu.hide(), lcd.clear()", create({ ...box, ...style, words: { back: "Out", on: "I", off: "O" } })],
      ...[...roll.list(14, someMove), "menu.values"],
      ...["menu.hide(), lcd.clear()", create({})],
      `knob = lcd.navigate(menu, ${literal({ a: PIN_A, b: PIN_B, select: PIN_SELECT })}), 0`,
      ...[turn(1), press(PIN_SELECT, 150), turn(-2), press(PIN_SELECT, 800), "knob.stop()"],
      `knob = lcd.navigate(menu, ${literal({ up: PIN_A, down: PIN_B, back: PIN_SELECT })}), 0`,
      ...[press(PIN_B, 150), press(PIN_A, 150), press(PIN_SELECT, 150)],
    ],
  ];
}

const hook = (event) =>
  `(function (unhook) { hooks.push(unhook); })(core.hook("${event}", function (next, all) {
    heard.push(["${event}", !!all]); next(all); }))`;
const bytes = (list) => `[].map.call(${list}, function (byte) { return byte; })`;

/** What docs/extras.md promises to an extra of contract 1, on either kind of glass. */
const CONTRACT_SOURCE = `var core, hooks = [];
  lcd.use({ name: "mine", contract: 1, attach: function (display) { core = display.core; return {}; } });`;
const contractSteps = (ownSteps) => [
  "[core.contract, core.user === lcd, core.panel.name, core.driver.chip, !!core.up, !!core.sleeping, !!core.closed]",
  ...ownSteps,
  ...[hook("restore"), hook("close"), `lcd.recover(), ${HEARD}`],
  ...["core.bus.command(core.driver.asleep)", "core.bus.command(core.driver.awake)"],
  ...["core.kept.mine = core.driver.asleep, lcd.recover()", "delete core.kept.mine, lcd.recover(), core.restore()"],
  ...["core.halt(), [!!core.up]", `lcd.recover(), ${HEARD}`, "lcd.sleep(), [!!core.sleeping]", "lcd.wake()"],
  `hooks[0](), lcd.close(), ${HEARD}`,
];
const GRAPHIC_CONTRACT = [
  "[core.panel.glass.width, core.panel.glass.height, core.panel.glass.levels]",
  "[core.geometry.width, core.geometry.height, core.geometry.planes, core.geometry.turns, core.options.rotation]",
  bytes("core.driver.addressing.locate(1, 20, 4)"),
  ...[call("drawText", 1, 2, "Core"), "core.surface.frame.set([1, 3, 7, 255], 40), lcd.flush(true)"],
  ...[hook("flush"), `lcd.flush(true), ${HEARD}`, `hooks.pop()(), ${HEARD}`],
];
const CHARACTER_CONTRACT = [
  call("print", "Core"),
  "[core.panel.glass.cols, core.panel.glass.rows, core.col, core.row, core.span, core.cells.shadow[core.address(1, 0)]]",
  'core.cells.put(core.address(6, 0), "put", 5, 1), core.commit()',
  `${call("createChar", 2, [1, 2, 3, 4, 5, 6, 7, 8])}, [core.defined]`,
];

const named = (name, common, programs) =>
  Object.entries(programs).map(([kind, [source, steps]]) => ({ name: `${kind} of ${name}`, ...common, source, steps }));

function graphicPrograms({ module, width, height, options }, rotation) {
  const name = `${module}${options ? " in two levels" : ""} at ${rotation}`;
  const roll = dice(`0.2.0 ${name}`);
  const sides = rotation % 180 ? [height, width] : [width, height];
  const start = connect(module, { ...options, rotation });
  const fonts = `var band, smooth = ${stored("smooth-font.js")}, plain = ${stored("plain-font.js")},
    small = require("lcm-font-small"), digits = require("lcm-font-digits");`;
  const box = { x: 2, y: 1, width: sides[0] - 5, height: sides[1] - 3 };
  const [menuSource, menuSteps] = menuProgram(roll, box, { font: "proportional", scale: 1 });
  return named(
    name,
    { module, after: "lcd.flush()" },
    {
      shapes: [
        `${start}${uses(["shapes", "regions"])} var spinner = ${stored("animation.js")};`,
        shapeSteps(roll, ...sides),
      ],
      // With `gray: false`, the release smears an anti-aliased font on Kaluma.
      fonts: [
        start + fonts + uses(roll.shuffled(["fonts", "text", "unicode", "regions"])),
        fontSteps(roll, ...sides, !options),
      ],
      ...(sides[0] >= MENU_WIDTH && { menu: [start + uses(["fonts", "menu", "input"]) + menuSource, menuSteps] }),
      contract: [start + CONTRACT_SOURCE, contractSteps(GRAPHIC_CONTRACT)],
    },
  );
}

function characterPrograms({ module, cols, rows, options }) {
  const name = `${module}${options ? ` with ${Object.keys(options).join(", ")}` : ""}`;
  const roll = dice(`0.2.0 ${name}`);
  const start = connect(module, options);
  const texts = () => [
    ...roll.shuffled(CELL_TEXTS).map((text) => call("show", [text, roll.pick(...CELL_TEXTS)].slice(0, rows))),
    `${call("setCursor", cols - 3, rows - 1)}, ${call("print", "end of row")}, ${call("setCursor", 0, 0)}`,
    call("write", 0xc4),
  ];
  const [menuSource, menuSteps] = menuProgram(roll, {
    x: 1,
    y: rows > 2 ? 1 : 0,
    width: cols - 1,
    height: 1 + (rows > 2),
  });
  return named(
    name,
    { module, wiring: options && { module, ...options } },
    {
      core: [start, texts()],
      text: [
        start + uses(["unicode", "text"]),
        [...texts(), `[${CELL_TEXTS.map((text) => call("measureText", text))}]`],
      ],
      menu: [start + uses(["menu", "input"]) + menuSource, menuSteps],
      contract: [start + CONTRACT_SOURCE, contractSteps(CHARACTER_CONTRACT)],
    },
  );
}

const inputProgram = {
  name: "input of gfc1602g",
  module: "gfc1602g",
  source: `${connect("gfc1602g")}${uses(["input"])} var button,
    knob = lcd.watchEncoder(${PIN_A}, ${PIN_B}, function (detents) { heard.push(detents); });`,
  steps: [
    `button = lcd.watchButton(${PIN_SELECT}, ${listener("button").code}), 0`,
    ...[press(PIN_SELECT, 8), press(PIN_SELECT, 100), press(PIN_SELECT, 560), press(PIN_SELECT, 800), "button.stop()"],
    `button = lcd.watchButton(${PIN_SELECT}, ${listener("button").code}, { longMs: 200, repeatMs: 0, debounceMs: 5 }), 0`,
    ...[press(PIN_SELECT, 700), turn(3), turn(-2), "knob.stop(), button.stop()", turn(1), press(PIN_SELECT, 100)],
    `knob = lcd.watchEncoder(${PIN_A}, ${PIN_B}, function (detents) { heard.push(detents); }, { steps: 2 }), 0`,
    turn(-1),
  ],
};

/** Each option that changes how the bus runs, with the start that does not block. */
const optionPrograms = ["gfg192065b", "gfg128128da", "gfe122032i", "gfc1602g", "gfa1602b"].map((module) => ({
  name: `options of ${module}`,
  module,
  source: `var heard = [], lcd = require("${module}").connect({ maxBusHz: 100000, cpuHz: 125e6, board: "pico-clone" },
    function (display) { heard.push(display === lcd); });`,
  steps: [
    `[typeof lcd.slowPath].concat(${HEARD})`,
    module.includes("1602") ? call("print", "Slowly") : `${call("drawText", 1, 1, "Slowly")}, lcd.flush()`,
  ],
}));

export const programs = [
  ...GRAPHIC_GLASS.flatMap((glass) => ROTATIONS.flatMap((rotation) => graphicPrograms(glass, rotation))),
  ...CHARACTER_GLASS.flatMap(characterPrograms),
  inputProgram,
  ...optionPrograms,
];

/** The steps whose value counts. */
export const answers = /measureText|heard\.splice|menu\.values|\.delays|^\[.*core\.|\[(!!)?core\.\w+\]$/;
