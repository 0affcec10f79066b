/** Checks that a new project overwrites nothing, and writes it whole or not at all. */
import { lstatSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Runtime } from "../../../boards";
import { InputError } from "../../common/errors";
import { fileError } from "../../common/files";
import { boardNamed, defaultWiring, moduleNamed } from "../../common/wiring";
import { packOwnPackage } from "./own-package";
import { ARCHIVE, projectFiles } from "./project";

export interface InitFlags {
  readonly module: string;
  readonly runtime: Runtime;
  readonly board: string;
  readonly bus?: string;
  readonly js?: boolean;
  readonly javascript?: boolean;
}

function isTaken(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch (error) {
    throw fileError(dirname(path), error);
  }
}

function writeAll(folder: string, files: Readonly<Record<string, string | Uint8Array>>): void {
  const made: string[] = [];
  for (const [name, content] of Object.entries(files)) {
    const path = join(folder, name);
    try {
      const firstNewFolder = mkdirSync(dirname(path), { recursive: true });
      if (firstNewFolder) made.push(firstNewFolder);
      writeFileSync(path, content, { flag: "wx" });
      made.push(path);
    } catch (error) {
      for (const each of made) rmSync(each, { recursive: true, force: true });
      throw fileError(path, error);
    }
  }
}

function shellWord(text: string): string {
  if (/^[\w./:][\w./:-]*$/.test(text)) return text;
  return process.platform === "win32" ? `"${text}"` : `'${text.replace(/^-/, "./-").replaceAll("'", "'\\''")}'`;
}

export async function main(folder: string, flags: InitFlags): Promise<void> {
  const { runtime } = flags;
  if (!folder) throw new InputError("name the project's folder, or . for this one");
  const board = boardNamed(flags.board);
  if (!board.ids[runtime]) throw new InputError(`${runtime} does not run on the ${board.title}`);
  const wiring = defaultWiring(moduleNamed(flags.module), board, flags.bus);
  const typescript = !flags.js && !flags.javascript;
  const files = projectFiles({ name: basename(resolve(folder)), runtime, wiring, typescript });
  const names = [...Object.keys(files), ARCHIVE];
  const taken = names.filter((name) => isTaken(join(folder, name)));
  if (taken.length) throw new InputError(`${folder} already has ${taken.join(", ")}; nothing was written`);
  writeAll(folder, { ...files, [ARCHIVE]: await packOwnPackage() });
  console.log(`Wrote ${names.join(", ")}.\n\n  cd ${shellWord(folder)}\n  npm install\n  npm test\n  npm run sim`);
}
