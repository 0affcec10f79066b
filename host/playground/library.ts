/** The programs and files that the build puts into the site. */
import type { Runtime } from "../../boards";
import type { InputEvent } from "../sim/inputs";

export interface Example {
  /** A file name, which no other example has. */
  readonly name: string;
  readonly title: string;
  readonly group: string;
  readonly text: string;
  /** Buttons and sensors, as its input file has them. */
  readonly recording?: readonly InputEvent[];
}

/** Texts by path. */
export type Files = Readonly<Record<string, string>>;

export interface Library {
  readonly examples: readonly Example[];
  /** What a program can require by a relative path. */
  readonly files: Files;
}

/** A method or property of a display. */
export interface Member {
  readonly name: string;
  /** A method's parameters, in their brackets. */
  readonly parameters?: string;
  readonly description: string;
}

/** For each kind of glass: a display's own members under "", and what each extra adds under its name. */
export type DisplayMembers = Readonly<Record<"character" | "graphic", Readonly<Record<string, readonly Member[]>>>>;

/** By their paths under `dist/RUNTIME/`. */
export type BuiltFiles = Readonly<Record<Runtime, Files>>;

export const OWN_GROUP = "Yours";

export function firstProgramName(module: string): string {
  return `hello-${module}.js`;
}

/** Finds a relative request as Node would, in the file named `from`. */
export function findFile(files: Files, specifier: string, from = ""): { name: string; text: string } | undefined {
  if (!specifier.startsWith(".")) return undefined;
  const parts = from.split("/").slice(0, -1);
  for (const part of specifier.split("/")) {
    if (part === ".." && !parts.length) return undefined;
    if (part === "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  const name = ["", ".js", ".json"]
    .map((ending) => parts.join("/") + ending)
    .find((path) => Object.hasOwn(files, path));
  return name === undefined ? undefined : { name, text: files[name] };
}
