/** The methods of the text extras, on both kinds of glass. Each runs with `i` counting up. */
import { Simulation } from "../host/sim";
import { type Board, check, connect, markedMs } from "./measure";
import { table } from "./table";

interface TextCall {
  readonly name: string;
  /** An array of texts, from which `text` takes one in turn. */
  readonly texts: readonly string[];
  readonly body: string;
}

const PROSE = "The quick brown fox jumps over the lazy dog, and then it runs back home again.";
const CHINESE = "当前网络已断开，请检查传感器。温度过高，加热已经停止，请稍后再试。";
const READINGS = ["Tank 64%", "Pump off"];
const POLISH = ["Zażółć 21 °C", "Gęślą 22 °C"];

export const TEXT_CALLS: Readonly<Record<string, { extras: readonly string[]; calls: readonly TextCall[] }>> = {
  gfc1602g: {
    extras: ["text", "unicode", "bars", "console"],
    calls: [
      { name: "print", texts: READINGS, body: "lcd.setCursor(0, 0); lcd.print(text);" },
      { name: "print two lines", texts: ["Tank\n64%", "Pump\noff"], body: "lcd.setCursor(0, 0); lcd.print(text);" },
      { name: "print Polish", texts: POLISH, body: "lcd.setCursor(0, 0); lcd.print(text);" },
      { name: "show", texts: READINGS, body: "lcd.show([text, i]);" },
      { name: "show Polish", texts: POLISH, body: "lcd.show([text, i]);" },
      { name: "textBox", texts: READINGS, body: 'lcd.textBox(0, 0, 6, 2, text, { align: "right" });' },
      { name: "drawBar", texts: [], body: "lcd.drawBar(0, 1, 16, (i % 2) / 2 + 0.17);" },
      { name: "drawBigDigits", texts: ["23:48", "23:49"], body: "lcd.drawBigDigits(0, 0, text);" },
      { name: "log", texts: READINGS, body: "lcd.log(text);" },
    ],
  },
  gfg192065b: {
    extras: ["text", "unicode"],
    calls: [
      { name: "wrapText", texts: [PROSE], body: "lcd.wrapText(text, 120);" },
      { name: "textBox", texts: [PROSE], body: "lcd.textBox(0, 0, 120, 64, text);" },
      { name: "textBox Chinese", texts: [CHINESE], body: "lcd.textBox(0, 0, 42, 64, text);" },
      { name: "placeText", texts: READINGS, body: 'lcd.placeText(96, 32, text, { align: "center" });' },
    ],
  },
};

const REPEATS = 10;

/** The first call's time, and the mean of each text's quickest later call, which leaves out garbage collections. */
export function timeText(simulation: Simulation, { texts, body }: TextCall): [first: number, usual: number] {
  const encoding = simulation.runtime === "espruino" ? "utf8" : "utf16le";
  const units = (text: string): number[] => {
    const { buffer } = Uint8Array.from(Buffer.from(text, encoding));
    return [...(encoding === "utf8" ? new Uint8Array(buffer) : new Uint16Array(buffer))];
  };
  const values = texts.map(
    (text) => `[${units(text)}].map(function (unit) { return String.fromCharCode(unit); }).join("")`,
  );
  simulation.evaluate(`var text, texts = [${values}]; 0`);
  const times = markedMs(simulation, `text = texts[i % ${texts.length || 1}]; ${body}`, 2 + REPEATS);
  const quickest = (turn: number): number => Math.min(...times.slice(2).filter((_, index) => index % 2 === turn));
  return [times[0], (quickest(0) + quickest(1)) / 2];
}

export function printText(board: Board, wanted: (row: string) => boolean): void {
  const row = table(`${board.runtime}: text`, "Module", "Call", "Time", "First call");
  for (const [module, { extras, calls }] of Object.entries(TEXT_CALLS)) {
    const chosen = calls.filter(({ name }) => wanted(`${board.runtime} text ${module} ${name}`));
    if (!chosen.length) continue;
    const uses = extras.map((name) => `lcd.use(require("lcm-${name}"));`).join("");
    const simulation = new Simulation({ ...board, module }).load(connect(module) + uses);
    simulation.run();
    check(simulation);
    for (const call of chosen) {
      const [first, usual] = timeText(simulation, call);
      row(module, call.name, usual.toFixed(2), first.toFixed(2));
    }
  }
}
