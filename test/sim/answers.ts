/** The questions whose answers come from real firmware, and the file that holds those answers. */
import { createHash } from "node:crypto";
import { join } from "node:path";
import { graphicsCases } from "./graphics-cases";

export const answersFile = (runtime) => join(__dirname, "data", `${runtime}-answers.json`);

/** Corners of the built-ins on which the drivers lean, and where the runtimes may differ from Node. */
const CORNERS = [
  "[1.9 | 0, -1.9 | 0, 4294967297 | 0, -7 >> 1, -7 >>> 28, -7 % 3, 1 << 31]",
  "[Math.floor(-0.5), Math.round(2.5), Math.min(), Math.max(1, 2.5), Math.abs(-3), Math.ceil(1.2)].join()",
  '[parseInt("17"), parseInt("B6"), +"", +"0x10", (255).toString(16)].join()',
  "[2515, 2525, -2515, 105, 2514, 2516].map((n) => (n / 100).toFixed(1))",
  '["" + null, "" + undefined, "" + [1, [2]], "" + true, "" + 0.25]',
  '["a,b".split(","), "abc".substr(1, 1), "abc".substring(2, 0), "abc".slice(-2), "ab".repeat(2), " a ".trim()]',
  '["°".length, "°".charCodeAt(0), "я".length, "abc".indexOf("d"), "a\\nb".replace(/\\n/g, " ")]',
  '["a1b22".match(/[0-9]+/g), /[^ -~]/.test("a°"), "a b".replace(/(a) (b)/, "$2$1")]',
  "[new Uint8Array([257, -1, 1.9]).join(), new Uint8ClampedArray([257, -1]).join(), new Int16Array([40000]).join()]",
  "(function () { var a = new Uint8Array(6); a.set([1, 2], 3); a.fill(7, 0, 2); return a.join(); })()",
  "(function () { var a = new Uint16Array([258, 772]); return new Uint8Array(a.buffer, 1, 2).join(); })()",
  '[typeof atob("AQI="), atob("AQI=").length, btoa("ab")]',
  "[[3, 1, 10].sort(), [1, 2].concat([3], 4), [1, 2, 3].slice(-2), [1, 2].includes(2), [0, 5].findIndex((n) => n)]",
  "Object.keys(Object.assign({ b: 1 }, { a: undefined, c: null }))",
  'JSON.stringify({ a: [1, "x", null], b: { c: false } })',
];

const withFiles = (body) =>
  `(function (fs, thrown) { ${body} })(require("fs"), (f) => { try { f(); } catch (e) { return [e.errno, e.message]; } })`;
const FILES = {
  kaluma: [
    'fs.writeFile("a", new Uint8Array([1, 2, 3])); fs.writeFile("/a", new Uint8Array([4, 0])); return fs.readFile("./a");',
    'fs.writeFile("b", new Uint8Array(0)); var had = fs.exists("b"); fs.unlink("b"); return [had, fs.exists("b")];',
    'fs.writeFile("c", new Uint8Array([1, 2, 3]).subarray(1)); return fs.readFile("c");',
    'return [thrown(() => fs.readFile("none")), thrown(() => fs.unlink("none")), thrown(() => fs.writeFile("d", "text"))];',
  ].map(withFiles),
  espruino: [],
};

export const questions = (runtime) => [...CORNERS, ...FILES[runtime], ...graphicsCases(runtime)];

const LONGEST_ANSWER = 200;

/** Long answers are kept as digests. */
export function answer(simulation, code) {
  const text = JSON.stringify(simulation.evaluate(code));
  return text.length > LONGEST_ANSWER ? `sha256:${createHash("sha256").update(text).digest("base64url")}` : text;
}
