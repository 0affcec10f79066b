// The oven itself: its settings, its temperature profile and its control loop. The sensor is on GP26, the heater on GP2.
import { now, pinMode } from "lcm-board";
import { open } from "lcm-settings";

export const TICK_MS = 50;
export const NO_PIN = "0000";

const DEFAULTS = { mode: "reflow", peak: 235, limit: 260, fan: true, kp: 4, ki: 0.2, name: "OVEN1", pin: NO_PIN };
export const store = open("oven", DEFAULTS);
export const settings = store.values;
export const oven = { celsius: 25, target: 25, duty: 0, seconds: 0, ticks: 0, worstGap: 0 };

/** As seconds, °C, seconds, °C and so on. */
export const profile = (): number[] =>
  settings.mode == "reflow"
    ? [0, 25, 60, 150, 150, 180, 200, settings.peak, 220, settings.peak, 300, 50]
    : [0, 25, 60, 57, 300, 57];

function targetAt(seconds: number): number {
  const p = profile();
  for (let i = 2; i < p.length; i += 2)
    if (seconds <= p[i]) return p[i - 1] + ((p[i + 1] - p[i - 1]) * (seconds - p[i - 2])) / (p[i] - p[i - 2]);
  return 0;
}

const percent = (value: number): number => Math.max(0, Math.min(100, value));
let integral = 0;
let lastMs = 0;
pinMode(2, "output");

export function control(): void {
  const ms = now();
  if (lastMs) oven.worstGap = Math.max(oven.worstGap, ms - lastMs);
  lastMs = ms;
  oven.seconds = (++oven.ticks * TICK_MS) / 1000;
  oven.celsius = analogRead(26) * 300;
  oven.target = targetAt(oven.seconds);
  const error = oven.target - oven.celsius;
  integral = percent(integral + (error * settings.ki * TICK_MS) / 1000);
  oven.duty = oven.celsius > settings.limit ? 0 : percent(error * settings.kp + integral);
  digitalWrite(2, (oven.ticks % 20) * 5 < oven.duty ? 1 : 0);
}
