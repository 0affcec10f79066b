/** Where a converter writes the results of one input or of several. */
import { mkdirSync, statSync } from "node:fs";
import { join, parse } from "node:path";
import { InputError } from "../../../common/errors";
import { fileError } from "../../../common/files";

function existsAs(path: string): "folder" | "file" | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? "folder" : "file");
  } catch (error) {
    throw fileError(path, error);
  }
}

export class Destinations {
  /** One for each input, or none where the flag was not given. */
  readonly paths: readonly string[];
  private readonly folder?: string;

  /** `given` names a file, unless there are several inputs, it ends in a slash, or it is a folder already. */
  constructor(inputs: readonly string[], given: string | undefined, extension: string) {
    if (given === undefined || (inputs.length === 1 && !/[\\/]$/.test(given) && existsAs(given) !== "folder")) {
      this.paths = given === undefined ? [] : [given];
      return;
    }
    if (existsAs(given) === "file" || (!existsAs(given) && given.endsWith(extension)))
      throw new InputError(`${given}: each input gives a file of its own; name a folder for them`);
    this.folder = given;
    this.paths = inputs.map((input) => join(given, parse(input.replace(/\.gz$/i, "")).name + extension));
    // Some file systems ignore case.
    const keys = this.paths.map((path) => path.toLowerCase());
    this.paths.forEach((path, index) => {
      const first = keys.indexOf(keys[index]);
      if (first < index) throw new InputError(`${inputs[first]} and ${inputs[index]} would both be written to ${path}`);
      if (existsAs(path) === "folder") throw new InputError(`${path}: it is a folder`);
    });
  }

  makeFolder(): void {
    try {
      if (this.folder !== undefined) mkdirSync(this.folder, { recursive: true });
    } catch (error) {
      throw fileError(this.folder!, error);
    }
  }
}
