// A reflow oven's controller on the GFG128128DA. Its knob is on GP10 and GP11, and its button on GP12.
import big from "./big";
import { control, NO_PIN, oven, profile, settings, store, TICK_MS } from "./control";
import icons from "./icons";

const lcd = require("gfg128128da")
  .connect()
  .use(require("lcm-fonts"))
  .use(require("lcm-menu"))
  .use(require("lcm-ui"))
  .use(require("lcm-input"));
const ui = lcd.createUi();

/** The font's H is a flame, its F a fan and its L a lock. */
const status = (): string => (oven.duty ? "H" : "") + (settings.fan ? "F" : "") + (settings.pin == NO_PIN ? "" : "L");
const header = { y: 0, height: 11, background: 1 };

const home = ui.createScreen(
  [
    { type: "text", ...header, value: () => settings.name + " " + settings.mode },
    { type: "text", ...header, x: 94, font: icons, align: "right", value: status },
    { type: "text", y: 16, width: 124, font: big, align: "right", decimals: 1, unit: "°", value: () => oven.celsius },
    { type: "text", x: 2, y: 44, unit: "°C", value: () => "Set " + Math.round(oven.target) },
    { type: "bar", x: 71, width: 53, value: () => oven.duty },
    {
      type: "plot",
      x: 2,
      y: 55,
      width: 124,
      xAxis: { min: 0, max: 300, step: 60, label: (seconds) => seconds / 60 + "m" },
      yAxis: { min: 0, max: 250, step: 50 },
      series: [{ value: profile, level: 2 }, { id: "history" }],
    },
  ],
  { onSelect: () => (settings.pin == NO_PIN ? ui.open(menu) : ui.enterPin({ title: "PIN", onDone: unlock })) },
);

const rename = (): unknown =>
  ui.enterText({ title: "Name", value: settings.name, length: 6, onDone: (name) => store.save({ name }) });
const menu = lcd.createMenu(
  [
    { label: "Mode", key: "mode", choices: ["reflow", "sous"] },
    { label: "Peak", key: "peak", min: 150, max: 250, unit: "°C" },
    { label: "Name", action: rename },
    { label: "PIN", action: () => ui.enterPin({ title: "New PIN", onDone: (pin) => store.save({ pin }) }) },
    { label: "Defaults", action: () => ui.confirm({ title: "Defaults", text: "Forget all settings?", onDone: reset }) },
    { label: "Alarm at", key: "limit", min: 50, max: 290, step: 5, unit: "°C" },
    { label: "Fan", key: "fan", value: true },
    {
      label: "PID",
      items: [
        { label: "Kp", key: "kp", min: 0, max: 20, step: 0.1 },
        { label: "Ki", key: "ki", min: 0, max: 2, step: 0.01 },
      ],
    },
  ],
  { title: "Settings", hidden: true, values: settings, onChange: (key, value) => store.save({ [key]: value }) },
);

function unlock(pin: string): void {
  if (pin == settings.pin) ui.open(menu);
}

function reset(): void {
  store.reset();
  for (const key in menu.values) menu.set(key, settings[key as keyof typeof settings]);
}

ui.open(home);
lcd.navigate(ui, { a: 10, b: 11, select: 12 });

let wasHot = false;
setInterval(() => {
  control();
  if (oven.ticks % 60 == 1 && oven.seconds <= 300) home.add("history", oven.seconds, oven.celsius);
  const isHot = oven.celsius > settings.limit;
  if (isHot && !wasHot) ui.message({ title: "ALARM", text: "Over temperature! Heater is off." });
  wasHot = isHot;
}, TICK_MS);
