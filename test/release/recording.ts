/** Plays a release's programs, and stores what they show. */
import { readFileSync, writeFileSync } from "node:fs";
import { brotliCompressSync, brotliDecompressSync } from "node:zlib";
import * as first from "./programs-0.1.0";
import * as second from "./programs-0.2.0";
import { storedFile } from "./scripting";

export const releases = [
  { version: "0.1.0", ...first },
  { version: "0.2.0", ...second },
];

/** Runs a program, and yields each step's code with its value, as JSON, and the dump of the glass after it. */
export function* play(createSimulation, { answers }, { module, bus, wiring, source, steps, after }) {
  const simulation = createSimulation({ module, bus, wiring }).load(source);
  simulation.run();
  if (simulation.error) throw new Error(simulation.error.message);
  for (const step of steps) {
    const { code = step, before, waitMs = 5 } = step;
    before?.(simulation);
    const result = simulation.evaluate(`(${code})`);
    if (after && !code.includes("lcd.close()")) simulation.evaluate(after);
    simulation.wait(waitMs);
    if (simulation.error) throw new Error(`${code}: ${simulation.error.message}`);
    const value = answers.test(code) || result === "refused" ? JSON.stringify(result) : undefined;
    yield { simulation, code, value, dump: simulation.dump() };
  }
}

/** A step keeps only the lines of its dump that changed. The others are 0. */
export function pack(steps) {
  let previous = [];
  return Array.from(steps, ({ value, dump }) => {
    const lines = dump.split("\n");
    const changed = lines.map((line, index) => (line === previous[index] ? 0 : line));
    previous = lines;
    return { value, changed };
  });
}

export function unpack(steps) {
  let lines = [];
  return steps.map(({ value, changed }) => {
    lines = changed.map((line, index) => (line === 0 ? lines[index] : line));
    return { value, dump: lines.join("\n") };
  });
}

/** JSON from a program's name to its packed steps, under `kaluma` and, where they differ, under `espruino` too. */
const recordingFile = (version) => storedFile(version, "pictures.json.br");

export const readRecording = (version) => JSON.parse(brotliDecompressSync(readFileSync(recordingFile(version))));

export const writeRecording = (version, recording) =>
  writeFileSync(recordingFile(version), brotliCompressSync(JSON.stringify(recording)));
