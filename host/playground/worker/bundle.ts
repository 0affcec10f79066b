/** Bundles a program from the files that the site carries. */
import { translator } from "../../bundler/babel";
import { type Bundle, link } from "../../bundler/link";
import { withAllSizes } from "../../bundler/sizes";
import { type BuiltFiles, findFile } from "../library";
import { reportingDriver } from "./late-panels";
import type { ConsoleEntry, Source } from "./messages";

const PLACED = /^([^:\s]+):(\d+): (.*)$/s;

export function bundle({ program, runtime, files }: Source, built: BuiltFiles, late: readonly string[] = []): Bundle {
  const stubs = Object.fromEntries(late.map((name) => [name, reportingDriver(name)]));
  return link(
    program,
    runtime,
    {
      readBuilt: withAllSizes((path) => built[runtime][path]),
      findFile: (specifier, from) => findFile(files, specifier, from.name),
      translator: () => translator,
    },
    { stubs },
  );
}

/** Takes the place from the front of one of the bundler's messages. */
export function placedEntry(kind: ConsoleEntry["kind"], message: string): ConsoleEntry {
  const [, file, line, text] = PLACED.exec(message) ?? [];
  return file ? { kind, text, place: { file, line: Number(line) } } : { kind, text: message };
}
