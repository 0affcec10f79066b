/** What the pinned programs of all releases are written with. A change here needs new recordings: see record.ts. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";

export const storedFile = (version, file) => join(__dirname, "data", version, file);

export const ROTATIONS = [0, 90, 180, 270];
export const GRAPHIC_GLASS = [
  { module: "gfg192065b", width: 192, height: 65 },
  { module: "gfg128128da", width: 128, height: 128 },
  { module: "gfg128128da", width: 128, height: 128, options: { gray: false } },
  { module: "gfe122032i", width: 122, height: 32 },
  { module: "st7571-128x96", width: 128, height: 96 },
  { module: "uc1604-192x64", width: 192, height: 64 },
];

/** A generator of its own, as a library's may change between versions. */
export function dice(name) {
  let state = createHash("sha256").update(name).digest().readUInt32LE() | 1;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  const int = (low, high) => low + Math.floor(next() * (high - low + 1));
  const pick = (...values) => values[int(0, values.length - 1)];
  const list = (length, each) => Array.from({ length }, each);
  const shuffled = (values) =>
    values
      .map((value) => [next(), value])
      .sort(([a], [b]) => a - b)
      .map(([, value]) => value);
  return { int, pick, list, shuffled };
}

export const literal = (value) => (value === undefined ? "undefined" : (value?.code ?? JSON.stringify(value)));
export const code = (text) => ({ code: text });
export const call = (method, ...values) => `lcd.${method}(${values.map(literal).join(", ")})`;
export const storedModule = (version, file) => `(function (module, exports) { exports = module.exports = {};
  ${readFileSync(storedFile(version, file), "utf8")}\n return module.exports; })({})`;
export const uses = (extras) => extras.map((name) => `lcd.use(require("lcm-${name}"));`).join("");

/** Stripes, on which every level shows. */
export const BACKDROP = `${literal(Array.from({ length: 28 }, (_, index) => index * 7))}.forEach(function (x) {
    lcd.fillRect(x, 0, 3, 999, 1 + x % 3); lcd.fillRect(0, x, 999, 1); })`;
