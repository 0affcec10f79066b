/** Single drawing calls without a flush, beside the runtime's own graphics. Each runs with `i` counting up. */
import { createRequire } from "node:module";
import type { Runtime } from "../boards";
import { Simulation } from "../host/sim";
import { type Board, check, markedMs } from "./measure";
import { judged, table } from "./table";

interface Call {
  readonly name: string;
  readonly setUp?: string;
  readonly body: string;
  /** Only the first call counts. */
  readonly once?: boolean;
  /** It gets a program of its own, as Kaluma's heap cannot hold the data of all rows. */
  readonly apart?: boolean;
  /** Kaluma has no native way to draw this in gray. */
  readonly slanted?: boolean;
  /** Milliseconds on the upright GFG192065B. */
  readonly targets?: Readonly<Record<Runtime, number>>;
  /** The like with the runtime's own graphics, `g`, where they have it. `font` is a cell's width and height. */
  readonly own?: Partial<Record<Runtime, string>> & { readonly font?: readonly [number, number] };
}

interface Variant {
  readonly name: string;
  readonly module: string;
  readonly rotation: number;
  /** Times the target. */
  readonly allowance: Readonly<Record<Runtime, number>>;
}

const ms = (kaluma: number, espruino: number): Record<Runtime, number> => ({ kaluma, espruino });
const alike = (code: string): Call["own"] => ({ kaluma: code, espruino: code });
const ownText = (text: string, font?: [number, number]): Call["own"] => ({
  kaluma: `g.drawText(2, 10, "${text}");`,
  espruino: `g.drawString("${text}", 2, 10);`,
  font,
});

const SHORT = "Hello, world";
const LONG = "The quick brown fox";
/** Two texts in turn, as Kaluma remembers the codes of the last. */
const CYRILLIC = 'i & 1 ? "Температура воздуха" : "воздуха Температура"';
const PROSE = "The quick brown fox jumps over the lazy dog, again & again.";
const SMOOTH_DIGITS: unknown = createRequire(__filename)("../examples/weather/digits.js");
const TRIANGLE = "[10, 5, 100, 30, 30, 60]";
const PROPORTIONAL = 'lcd.setFont(require("lcm-font-proportional"));';
const pixels = (target: string, level = ""): string =>
  `for (var n = 0; n < 100; n++) ${target}.setPixel(n, n & 63${level});`;
const lines = (target: string): string => `for (var n = 0; n < 60; n += 3) ${target}.drawLine(n, 10, n + 3, 20);`;

const CALLS: readonly Call[] = [
  { name: "100 setPixel", body: pixels("lcd"), targets: ms(15, 30), own: alike(pixels("g", ", 1")) },
  {
    name: "drawRect",
    body: "lcd.drawRect(4, 10, 52, 45);",
    targets: ms(0.8, 1.2),
    own: { kaluma: "g.drawRect(4, 10, 52, 45);", espruino: "g.drawRect(4, 10, 55, 54);" },
  },
  {
    name: "drawRoundRect",
    body: "lcd.drawRoundRect(4, 10, 52, 45, 10);",
    targets: ms(2, 1.5),
    own: {
      kaluma: "g.drawRoundRect(4, 10, 52, 45, 10);",
      espruino: "g.drawRect({ x: 4, y: 10, w: 52, h: 45, r: 10 });",
    },
  },
  {
    name: "drawCircle",
    body: "lcd.drawCircle(32, 32, 28);",
    targets: ms(2.5, 1.3),
    own: alike("g.drawCircle(32, 32, 28);"),
  },
  {
    name: "fillCircle",
    body: "lcd.fillCircle(32, 32, 28);",
    targets: ms(3, 1.6),
    own: alike("g.fillCircle(32, 32, 28);"),
  },
  {
    name: "fillPolygon",
    body: `lcd.fillPolygon(${TRIANGLE});`,
    targets: ms(10, 2.3),
    own: { espruino: `g.fillPoly(${TRIANGLE});` },
  },
  { name: "drawEllipse", body: "lcd.drawEllipse(48, 32, 44, 20);", own: { espruino: "g.drawEllipse(4, 12, 92, 52);" } },
  { name: "drawArc", body: "lcd.drawArc(32, 32, 28, -120, 120);" },
  {
    name: "drawPolyline of 16 points",
    setUp: "var plot = []; for (var n = 0; n < 16; n++) plot.push(4 * n, (n * n * 7) % 50);",
    body: "lcd.drawPolyline(plot);",
  },
  { name: "20 drawLine", body: lines("lcd"), slanted: true, targets: ms(6, 20), own: alike(lines("g")) },
  {
    name: "8 characters at scale 2",
    setUp: "lcd.setFont(null, 2);",
    body: 'lcd.drawText(2, 10, "12:34:56");',
    targets: ms(1.2, 1.5),
    own: {
      kaluma: 'g.setFontScale(2, 2); g.drawText(2, 10, "12:34:56");',
      espruino: 'g.setFont("6x8", 2).drawString("12:34:56", 2, 10);',
    },
  },
  {
    name: "12 characters, large",
    setUp: 'lcd.setFont(require("lcm-font-large"));',
    body: `lcd.drawText(2, 10, "${SHORT}");`,
    targets: ms(2, 2),
    own: ownText(SHORT, [10, 20]),
  },
  {
    name: "first use of a font",
    setUp: 'var font = require("lcm-font-proportional");',
    body: `lcd.setFont(font); lcd.drawText(2, 10, "${LONG}");`,
    once: true,
    targets: ms(35, 30),
  },
  {
    name: "19 characters, proportional",
    setUp: PROPORTIONAL,
    body: `lcd.drawText(2, 10, "${LONG}");`,
    targets: ms(2, 2),
    own: ownText(LONG, [6, 13]),
  },
  {
    name: "measureText",
    setUp: PROPORTIONAL,
    body: `lcd.measureText("${LONG}");`,
    targets: ms(0.6, 1.2),
    own: { kaluma: `g.measureText("${LONG}");`, espruino: `g.stringWidth("${LONG}");`, font: [6, 13] },
  },
  {
    name: "19 characters, Cyrillic",
    apart: true,
    body: `lcd.drawText(2, 10, ${CYRILLIC});`,
  },
  {
    name: "19 characters, Cyrillic, proportional",
    apart: true,
    setUp: 'lcd.setFont("proportional");',
    body: `lcd.drawText(2, 10, ${CYRILLIC});`,
  },
  {
    name: "5 anti-aliased digits",
    apart: true,
    setUp: `lcd.setFont(${JSON.stringify(SMOOTH_DIGITS)});`,
    body: 'lcd.drawText(2, 10, "21.50", lcd.levels - 1, 0);',
  },
  {
    name: "textBox",
    setUp: "lcd.setFont();",
    body: `lcd.textBox(0, 0, 120, 64, "${PROSE}");`,
    targets: ms(5, 8),
    own: { espruino: `g.drawString(g.wrapString("${PROSE}", 120).join("\\n"), 0, 0);` },
  },
  { name: "invertRect", body: "lcd.invertRect(2, 19, 120, 9);", targets: ms(3, 1.5) },
  {
    name: "chart.add",
    setUp: `var wide = lcd.width > 120,
      chart = lcd.createChart(2, 5, wide ? 120 : 50, wide ? 50 : 120, { min: 0, max: 100 });`,
    body: "chart.add((i * 37) % 100);",
    targets: ms(5, 6),
  },
];

const firstBlit = (bytes: number): Call => ({
  name: "first blit of a full screen, once the code is loaded",
  setUp: `var image = { format: 1, width: lcd.width, height: lcd.height, levels: lcd.levels,
    data: "${Buffer.alloc(bytes, "gifar-lcm").toString("base64")}" };
    lcd.blit({ format: 1, width: 3, height: 8, levels: 2, data: "AAAA" }, 0, 0);`,
  body: "lcd.blit(image, 0, 0);",
  once: true,
  apart: true,
  targets: ms(60, 45),
});

const MONO = "gfg192065b";
const VARIANTS: readonly Variant[] = [
  { name: "upright", module: MONO, rotation: 0, allowance: ms(1, 1) },
  { name: "gray", module: "gfg128128da", rotation: 0, allowance: ms(2, 1.3) },
  ...[90, 180, 270].map((rotation) => ({ name: `${rotation}°`, module: MONO, rotation, allowance: ms(1.3, 1.3) })),
];
const FRAME_BYTES: Readonly<Record<string, number>> = { gfg192065b: 192 * 9, gfg128128da: 128 * 16 * 2 };
const DRAWING_EXTRAS = ["fonts", "text", "unicode", "shapes", "sprites", "chart", "regions"];
const REPEATS = 5;

function ownGraphics(runtime: Runtime, font?: readonly [number, number]): string {
  const [width, height] = font ?? [0, 0];
  if (runtime === "espruino") {
    const glyphs = `E.toString({ data: 0x49, count: ${Math.ceil((96 * width * height) / 8)} })`;
    const choice = font ? `g.setFontCustom(${glyphs}, 32, ${width}, ${height});` : 'g.setFont("6x8");';
    return `var g = Graphics.createArrayBuffer(192, 64, 1, { vertical_byte: true }); ${choice}`;
  }
  const bitmap = `new Uint8Array(${96 * Math.ceil(width / 8) * height}).fill(0x49)`;
  const cell = `width: ${width}, height: ${height}, advanceX: ${width}, advanceY: ${height}`;
  return `var g = new (require("graphics").BufferedGraphicsContext)(192, 64, { bpp: 1 }); g.setFillColor(1);
    ${font ? `g.setFont({ bitmap: ${bitmap}, first: 32, last: 127, ${cell} });` : ""}`;
}

function start(board: Board, { module, rotation }: Variant, calls: readonly Call[]): Simulation {
  const uses = DRAWING_EXTRAS.map((name) => `lcd.use(require("lcm-${name}"));`).join("");
  // The bundler must see each font's name.
  const fonts = calls.flatMap(({ setUp }) => setUp?.match(/require\("[^"]+"\)/g) ?? []);
  const simulation = new Simulation({ ...board, module }).load(
    `var lcd = require("${module}").connect({ rotation: ${rotation} }); ${uses}
     var fonts = { ${[...new Set(fonts)].map((font) => `${font.slice(8, -1)}: function () { return ${font}; }`)} };`,
  );
  simulation.run();
  check(simulation);
  return simulation;
}

/** The first call's time, and the mean of the later ones. */
function timeCall(simulation: Simulation, { setUp = "", body, once }: Call): { first: number; usual: number } {
  simulation.evaluate(`${setUp.replace(/require\(("[^"]+")\)/g, "fonts[$1]()")} lcd.flush(); 0`);
  const [first, ...later] = markedMs(simulation, body, once ? 1 : 1 + REPEATS);
  return { first, usual: once ? first : later.reduce((sum, each) => sum + each) / later.length };
}

export function printCalls(board: Board, wanted: (row: string) => boolean): void {
  const { runtime } = board;
  let bare: Simulation | undefined;
  const ownMs = ({ own }: Call): string | undefined => {
    const body = own?.[runtime];
    if (!body) return undefined;
    bare ??= new Simulation(board).load(";");
    bare.evaluate(`${ownGraphics(runtime, own.font)} 0`);
    return markedMs(bare, body, 2)[1].toFixed(2);
  };
  for (const variant of VARIANTS) {
    const calls = [...CALLS, firstBlit(FRAME_BYTES[variant.module])].filter(({ name }) =>
      wanted(`${runtime} call ${variant.name} ${name}`),
    );
    if (!calls.length) continue;
    const row = table(`${runtime}: calls, ${variant.name}`, "Call", "Time", "First call", "Runtime's own");
    const simulation = start(board, variant, calls);
    for (const call of calls) {
      const { first, usual } = timeCall(call.apart ? start(board, variant, [call]) : simulation, call);
      const exempt = call.slanted && runtime === "kaluma" && variant.name === "gray";
      // The blit's target is that of a turned image.
      const allowance = call.name.includes("blit") && variant.rotation === 180 ? 1 : variant.allowance[runtime];
      const limit = exempt || !call.targets ? undefined : call.targets[runtime] * allowance;
      row(call.name, judged(usual, limit), first.toFixed(2), variant === VARIANTS[0] ? ownMs(call) : undefined);
    }
  }
}
