/** Gathers what the site carries: the examples with their files, and the built modules. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import type { InputEvent } from "../../sim/inputs";
import type { BuiltFiles, Example, Files, Library } from "../library";
import { findDisplays } from "../program/displays";
import { Outline } from "../program/outline";
import { blankProgram, firstPrograms } from "./first-programs";

const INPUT_ENDING = ".input.json";

/** The texts of the files under `folder` whose paths match. */
function readFiles(folder: string, paths: RegExp): Files {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const names = entries.map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"));
  return Object.fromEntries(
    names
      .filter((name) => paths.test(name))
      .sort()
      .map((name) => [name, readFileSync(join(folder, name), "utf8")]),
  );
}

function exampleOf(name: string, files: Files): Example {
  const stem = name.replace(/\.js$/, "");
  const input = files[stem + INPUT_ENDING];
  return {
    name,
    title: stem[0].toUpperCase() + stem.slice(1).replaceAll("-", " "),
    group: "Examples",
    text: files[name].replace(/\r\n?/g, "\n"),
    recording: input === undefined ? undefined : (JSON.parse(input) as InputEvent[]),
  };
}

/** An example is a script at the top of `folder` that connects a display. The other files are there for it to require. */
export function readLibrary(folder: string): Library {
  const all = existsSync(folder) ? readFiles(folder, /^(?!.*\.test\.js$).*\.js(on)?$/) : {};
  const scripts = Object.keys(all).filter((name) => /^[^/]+\.js$/.test(name));
  const programs = scripts.filter((name) => findDisplays(new Outline(all[name], all)).length);
  return {
    examples: [blankProgram, ...programs.map((name) => exampleOf(name, all)), ...firstPrograms],
    files: Object.fromEntries(
      Object.entries(all).filter(([name]) => !programs.includes(name) && !name.endsWith(INPUT_ENDING)),
    ),
  };
}

export function readBuiltFiles(dist: string): BuiltFiles {
  const read = (runtime: string): Files => readFiles(join(dist, runtime), /^(parts\/)?[^/]+\.js$/);
  return { kaluma: read("kaluma"), espruino: read("espruino") };
}
