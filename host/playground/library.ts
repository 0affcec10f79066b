/** The programs and files that the build puts into the site. */
import type { Runtime } from "../../boards";
import type { BuiltParts } from "../bundler/parts";
import type { InputEvent } from "../sim/inputs";

/** Texts by path. */
export type Files = Readonly<Record<string, string>>;

export interface Program {
  /** The main file. */
  readonly text: string;
  /** The others, by their paths from its folder. */
  readonly files: Files;
}

export interface Example extends Program {
  /** The path of its main file, which no other example has. */
  readonly name: string;
  readonly title: string;
  readonly group: string;
  /** Buttons and sensors, as its input file has them. */
  readonly recording?: readonly InputEvent[];
}

export interface Library {
  readonly examples: readonly Example[];
  /** The examples' data, which any program can require by a relative path. */
  readonly files: Files;
}

export type BuiltFiles = Readonly<Record<Runtime, BuiltParts>>;

export const OWN_GROUP = "Yours";
/** What a program's files may be. */
export const SOURCE_ENDING = /\.([cm]?[jt]s|json)$/i;

const OMITTED_ENDINGS = ["", ".js", ".ts", ".mjs", ".cjs", ".mts", ".cts", ".json", "/index.js", "/index.ts"];

export function firstProgramName(module: string): string {
  return `hello-${module}.js`;
}

export function baseName(path: string): string {
  return path.replace(/.*\//, "");
}

/** `oven` for `oven/main.ts`, and `menu` for `menu.js`. */
export function stemOf(programName: string): string {
  return programName.replace(/\/.*|\.\w+$/, "");
}

export function isTypeScript(name: string): boolean {
  return /\.[cm]?ts$/i.test(name);
}

/** As the editor has them. */
export function withPlainLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/**
 * Finds a relative request as the bundler would on a disk, in the file named `from`. A browser does not tell the folder of
 * a file that the user adds, so such a file also answers for its name in any folder.
 */
export function findFile(files: Files, specifier: string, from = ""): { name: string; text: string } | undefined {
  if (!specifier.startsWith(".")) return undefined;
  const parts = from.split("/").slice(0, -1);
  for (const part of specifier.split("/")) {
    if (part === "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  const name = [parts.join("/"), baseName(specifier)]
    .flatMap((path) => [...OMITTED_ENDINGS.map((ending) => path + ending), path.replace(/\.([cm]?)js$/, ".$1ts")])
    .find((path) => Object.hasOwn(files, path));
  return name === undefined ? undefined : { name, text: files[name] };
}
