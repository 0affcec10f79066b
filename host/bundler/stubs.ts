/** Modules that a test puts in the place of those that a program requires. */
import { InputError } from "../common/errors";
import type { SourceFile } from "./compile";
import { libraryName } from "./library";

type FindFile = (specifier: string, from: SourceFile) => SourceFile | undefined;

const ENDING = /\.([cm]?[jt]s|json)$/;

/** What a request names, as far as its text tells. */
function target(specifier: string, from: SourceFile): string {
  if (!specifier.startsWith(".")) return libraryName(specifier) ?? specifier;
  const parts: string[] = [];
  for (const part of [...from.name.split(/[\\/]/).slice(0, -1), ...specifier.split("/")]) {
    if (part === ".." && parts.length && parts.at(-1) !== "..") parts.pop();
    else if (part !== ".") parts.push(part);
  }
  return `./${parts.join("/").replace(ENDING, "")}`;
}

export class Stubs {
  private readonly stubs: { key: string; file: SourceFile; used: boolean }[];

  constructor(
    sources: Readonly<Record<string, string>>,
    private readonly entry: SourceFile,
    private readonly findFile: FindFile,
  ) {
    // Beside the entry, so that a stub's own requests start there.
    const folder = entry.name.replace(/[^\\/]*$/, "");
    this.stubs = Object.entries(sources).map(([key, text], index) => {
      if (typeof text !== "string") throw new InputError(`the stub for ${JSON.stringify(key)} must be source text`);
      return { key, file: { name: `${folder}stub ${index + 1} (${key.replace(/.*\//, "")})`, text }, used: false };
    });
  }

  has(file: SourceFile): boolean {
    return this.stubs.some((stub) => stub.file === file);
  }

  /** A stub gets the real module when it asks for its own name. */
  find(specifier: string, from: SourceFile): SourceFile | undefined {
    const others = this.stubs.filter(({ file }) => file !== from);
    if (!others.length) return undefined;
    const real = this.findFile(specifier, from);
    const stub =
      others.find(({ key }) => target(key, this.entry) === target(specifier, from)) ??
      others.find(({ key }) => real && this.findFile(key, this.entry)?.name === real.name) ??
      others.find(({ key }) => key === specifier && !this.findFile(key, this.entry));
    if (stub) stub.used = true;
    return stub?.file;
  }

  refuseUnused(): void {
    const unused = this.stubs.find(({ used }) => !used);
    if (unused) throw new InputError(`${this.entry.name}: nothing requires the stub ${JSON.stringify(unused.key)}`);
  }
}
