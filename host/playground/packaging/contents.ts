/** Gathers what the site carries: the examples with their files, and the built modules. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { type BuiltParts, PARTS_FILE } from "../../bundler/parts";
import type { InputEvent } from "../../sim/inputs";
import { type BuiltFiles, type Example, type Files, type Library, stemOf, withPlainLineEnds } from "../library";
import { findDisplay } from "../program/displays";
import { parseAll } from "../program/syntax";
import { blankProgram, firstPrograms } from "./first-programs";

const INPUT_ENDING = ".input.json";
const SOURCE = /\.([jt]s|json)$/;
/** Tests, declarations, simulated devices and settings of tools. */
const NOT_FOR_THE_BOARD = /\.(test|d)\.[jt]s$|(^|\/)(devices\.[jt]s|tsconfig\.json|package\.json)$/;
const MAIN_FILE = /^([^/]+|[^/]+\/main)\.[jt]s$/;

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

function exampleOf(name: string, all: Files): Example {
  const stem = stemOf(name);
  const folder = name.includes("/") ? `${stem}/` : undefined;
  const paths = Object.keys(all).filter((path) => folder && path.startsWith(folder) && path !== name);
  const others = paths.filter((path) => !path.endsWith(INPUT_ENDING));
  const input = all[name.replace(SOURCE, INPUT_ENDING)];
  return {
    name,
    title: stem[0].toUpperCase() + stem.slice(1).replaceAll("-", " "),
    group: "Examples",
    text: all[name],
    files: Object.fromEntries(others.map((path) => [path.slice(folder!.length), all[path]])),
    recording: input === undefined ? undefined : (JSON.parse(input) as InputEvent[]),
  };
}

/** An example requires a display. It is a script at the top of `folder`, or a folder with a `main.js` or a `main.ts`. */
export function readLibrary(folder: string): Library {
  const sources = Object.entries(existsSync(folder) ? readFiles(folder, SOURCE) : {})
    .filter(([name]) => !NOT_FOR_THE_BOARD.test(name))
    .map(([name, text]) => [name, withPlainLineEnds(text)]);
  const examples = sources
    .filter(([name]) => MAIN_FILE.test(name))
    .map(([name]) => exampleOf(name, Object.fromEntries(sources)))
    .filter(({ name, text, files }) => findDisplay(parseAll({ ...files, [name]: text })));
  const isData = (path: string): boolean => !path.endsWith(INPUT_ENDING) && !examples.some(({ name }) => name === path);
  return {
    examples: [blankProgram, ...examples, ...firstPrograms],
    files: Object.fromEntries(sources.filter(([name]) => isData(name))),
  };
}

export function readBuiltFiles(dist: string): BuiltFiles {
  const read = (runtime: string): BuiltParts => JSON.parse(readFileSync(join(dist, runtime, PARTS_FILE), "utf8"));
  return { kaluma: read("kaluma"), espruino: read("espruino") };
}
