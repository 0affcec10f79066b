/** The outputs that are made while the program runs. */
import { closeSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { logicPins } from "../../../modules/catalogue";
import type { Simulation } from "../../sim";
import { GifRecorder } from "../../sim/render/gif";
import { VcdWriter } from "../../sim/vcd/writer";
import { fileError, writeOutput } from "../../common/files";
import { numberedPath } from "../outputs";

export interface Recording {
  /** Called between the slices of a run. */
  sample?(): void;
  finish(): void;
  /** Frees what it holds. Without `finish` before it, an older file stays as it was. */
  close?(): void;
}

function attempt<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw fileError(path, error);
  }
}

/** It streams to a draft, which takes the file's place at the end. */
export function recordVcd(simulation: Simulation, path: string): Recording {
  const existing = statSync(path, { throwIfNoEntry: false });
  const target = existing?.isFile() ? realpathSync(path) : path;
  // A device or a pipe cannot be replaced.
  const draft = existing && !existing.isFile() ? undefined : `${target}.${process.pid}.tmp`;
  const file = attempt(path, () => openSync(draft ?? path, "w"));
  const { wirings } = simulation;
  const scopes = wirings.map(({ module, pins }, index) => ({
    name: wirings.length > 1 ? `${module.name}_${index + 1}` : module.name,
    signals: [...new Set([...logicPins(module).map(({ symbol }) => symbol), ...Object.keys(pins)])],
  }));
  let failure: unknown;
  const writer = new VcdWriter(scopes, (text) => {
    // An exception here would reach the simulated program.
    try {
      if (!failure) writeFileSync(file, text);
    } catch (error) {
      failure = error;
    }
  });
  wirings.forEach((wiring, scope) =>
    simulation.onPanelEdge(wiring, (symbol, level, timeNs) => writer.change(symbol, level, timeNs, scope)),
  );
  return {
    finish() {
      writer.end(simulation.timeNs);
      if (failure) throw fileError(path, failure);
      if (draft) attempt(path, () => renameSync(draft, target));
    },
    close() {
      closeSync(file);
      if (draft) rmSync(draft, { force: true });
    },
  };
}

export function recordGif(simulation: Simulation, path: string): Recording {
  const films = simulation.panels.map((panel) => ({ panel, recorder: new GifRecorder(panel.module) }));
  const sample = (): void =>
    films.forEach(({ panel, recorder }) => recorder.add(panel.glass(simulation.timeNs), simulation.timeNs));
  return {
    sample,
    finish() {
      sample();
      films.forEach(({ recorder }, index) =>
        writeOutput(numberedPath(path, index), recorder.finish(simulation.timeNs)),
      );
    },
  };
}
