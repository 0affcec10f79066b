/** A simulated board with a built bundle loaded, and assertions on its glass. */
import assert from "node:assert/strict";
import { inspect } from "node:util";
import { catalogue, findModule } from "../../../modules/catalogue";

export const graphicModules = catalogue.filter(({ glass }) => glass.kind === "graphic");
export const characterModules = catalogue.filter(({ glass }) => glass.kind === "character");

/** LCM_RUNS multiplies the number of random cases, and LCM_SEED chooses other ones. */
export const SCALE = Number(process.env.LCM_RUNS ?? 1);
export const FIRST_SEED = Number(process.env.LCM_SEED ?? 1);

/** Deals cases that differ little to the two runtimes in turn. With LCM_RUNS each gets them all. */
export const dealt = (target, cases) =>
  cases.filter((_, index) => SCALE > 1 || index % 2 === Number(target.runtime === "espruino"));

/** Source text that `source` passes on as it is. */
export class Code {
  text;
  constructor(text) {
    this.text = text;
  }
}

/** A value as source text, with NaN and `undefined` intact. */
export function source(value) {
  if (value instanceof Code) return value.text;
  if (typeof value === "string") return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(source)}]`;
  if (value && typeof value === "object")
    return `{${Object.entries(value).map(([key, each]) => `${source(key)}:${source(each)}`)}}`;
  return String(value);
}

/** A call is `[method, ...arguments]`. */
export const callSource = ([method, ...values], display = "lcd") =>
  `${display}.${method}(${values.map(source).join(", ")})`;

/** Boots a board with the module in the global `driver`, and each of `extras` under its name without `lcm-`. */
export function boot(target, name, desk = {}, extras = []) {
  const requires = extras.map((extra) => `, ${extra} = require("lcm-${extra}")`).join("");
  const sim = target.create({ module: name, ...desk }).load(`var driver = require("${name}"), lcd${requires};`);
  sim.run();
  assert.ifError(sim.error);
  return sim;
}

/** Boots a board and connects the global `lcd`. The desk is wired as the options say. */
export function connect(target, name, options = {}, desk = {}, extras = []) {
  const { pins, bus, supply, address } = options as Record<string, unknown>;
  const sim = boot(
    target,
    name,
    { wiring: JSON.parse(JSON.stringify({ pins, bus, supply, address, board: desk["board"] })), ...desk },
    extras,
  );
  run(sim, `lcd = driver.connect(${source(options)})`);
  return sim;
}

/** Runs statements, and waits until the last byte has left the pins. */
export function run(sim, code) {
  sim.evaluate(`${code};0`);
  sim.run();
  assert.ifError(sim.error);
}

/** Moves Espruino's buffers. From a timer, as the firmware would also move the text of running code from under its parser. */
export function defragment(sim) {
  if (sim.runtime === "espruino") run(sim, "setTimeout(E.defrag, 1)");
}

export function assertClean(sim) {
  assert.ifError(sim.error);
  const findings = [...sim.violations, ...sim.warnings];
  assert.ok(!findings.length, `the panel objects: ${inspect(findings.slice(0, 3))}`);
}

const MARGIN = 3;
const SHOWN = { cols: 48, rows: 24 };

/** Fails with the place where two ASCII pictures first differ, side by side. */
export function assertPicture(actual, expected, title = "the glass differs") {
  if (actual === expected) return;
  const [seen, wanted] = [actual, expected].map((art) => art.split("\n"));
  if (seen.length !== wanted.length) assert.fail(`${title}; it shows\n${actual}`);
  const wrong = wanted.flatMap((row, y) => [...row].flatMap((mark, x) => (mark === seen[y][x] ? [] : [{ x, y }])));
  const top = Math.max(0, wrong[0].y - MARGIN);
  const near = wrong.filter(({ y }) => y < top + SHOWN.rows);
  const left = Math.max(0, Math.min(...near.map(({ x }) => x)) - MARGIN);
  const right = Math.min(left + SHOWN.cols, Math.max(...near.map(({ x }) => x)) + MARGIN + 1);
  const rows = wanted.slice(top, Math.min(top + SHOWN.rows, near.at(-1).y + MARGIN + 1));
  const lines = rows.map((row, index) => `${row.slice(left, right)}  |  ${seen[top + index].slice(left, right)}`);
  assert.fail(
    `${title} in ${wrong.length} dots. From (${left}, ${top}) of the upright glass, expected | shown:\n${lines.join("\n")}`,
  );
}

export const moduleNamed = (name) => findModule(name) ?? assert.fail(`no module ${name}`);

/** The code must throw an error of the driver's own, whose message holds every pattern. */
export function assertThrows(sim, code, ...patterns) {
  const message = sim.evaluate(`(function () { try { ${code}; } catch (error) { return "" + error; } })()`);
  assert.ok(message !== undefined, `${code} does not throw`);
  for (const pattern of [/^Error: /, ...patterns])
    assert.match(message, pattern, `${code} throws "${message}", which lacks ${pattern}`);
}
