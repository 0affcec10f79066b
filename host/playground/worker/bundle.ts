/** Bundles a program from the files that the site carries. */
import { translator } from "../../bundler/babel";
import { type Bundle, link } from "../../bundler/link";
import { type BuiltFiles, findFile } from "../library";
import { reportingDriver } from "./panels";
import type { ConsoleEntry, Source } from "./messages";

const PLACED = /^([^:\n]+):(\d+): (.*)$/s;

/** A program is linked twice for a run, and Babel is the slow part of that. */
function remembering<Option>(translate: (code: string, option: Option) => string): typeof translate {
  const known = new Map<string, string>();
  return (code, option) => {
    const key = `${option} ${code}`;
    if (!known.has(key)) known.set(key, translate(code, option));
    return known.get(key)!;
  };
}

const babel = { toCommonJs: remembering(translator.toCommonJs), lower: remembering(translator.lower) };

/** The drivers that `reporting` names tell the session of each `connect`. */
export function bundle(
  { program, runtime, files }: Source,
  built: BuiltFiles,
  reporting: readonly string[] = [],
): Bundle {
  const stubs = Object.fromEntries(reporting.map((name) => [name, reportingDriver(name)]));
  return link(
    program,
    runtime,
    {
      built: built[runtime],
      findFile: (specifier, from) => findFile(files, specifier, from.name),
      translator: () => babel,
    },
    { stubs },
  );
}

/** Takes the place from the front of one of the bundler's messages. */
export function placedEntry(kind: ConsoleEntry["kind"], message: string): ConsoleEntry {
  const [, file, line, text] = PLACED.exec(message) ?? [];
  return file ? { kind, text, place: { file, line: Number(line) } } : { kind, text: message };
}
