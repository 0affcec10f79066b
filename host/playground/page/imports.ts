/** Files that the user adds to a program. */
import { InputError } from "../../common/errors";
import { decodeText } from "../../common/text";
import { type Files, isTypeScript, SOURCE_ENDING } from "../library";
import { notify } from "./notice";
import type { Workspace } from "./workspace";

/** The bundler's limit for a source file. */
const MOST_BYTES = 4 * 2 ** 20;
const MAIN_FILE = /^main\.[jt]s$/;

async function readSource(file: File): Promise<[string, string]> {
  const refusal = (reason: string): InputError => new InputError(`Nothing was added: ${file.name} ${reason}.`);
  if (!SOURCE_ENDING.test(file.name))
    throw refusal("is not JavaScript, TypeScript or JSON. Convert a picture with lcm image, and a font with lcm font");
  if (file.size > MOST_BYTES) throw refusal("is larger than 4 MB");
  const text = decodeText(new Uint8Array(await file.arrayBuffer()));
  if (text.includes("\0")) throw refusal("is not text. Save it as UTF-8");
  return [file.name, text];
}

/** With a `main.js` or a `main.ts` among them, the files become a new program. Otherwise they join the open one. */
export async function addFiles(workspace: Workspace, picked: readonly File[]): Promise<void> {
  const added: Files = Object.fromEntries(await Promise.all(picked.map(readSource)));
  const names = Object.keys(added);
  const main = names.find((name) => MAIN_FILE.test(name));
  if (main) {
    const { [main]: text, ...files } = added;
    workspace.open(workspace.keep("main", isTypeScript(main), { text, files }));
    return notify("good", `These files are a new program in the list, "${workspace.current.name}". Press Run.`);
  }
  const overwrites = names.some(
    (name) => Object.hasOwn(workspace.files, name) && workspace.files[name] !== added[name],
  );
  const kept = overwrites && workspace.isEdited ? ` The version before is kept as "${workspace.keepCopy()}".` : "";
  workspace.replace(workspace.withFiles(added));
  notify("good", `Added ${names.join(", ")}. The program gets a file with require("./${names[0]}").${kept}`);
}

export function removeFile(workspace: Workspace): void {
  const { file, program } = workspace;
  const kept = workspace.isEdited ? ` The version with it is kept as "${workspace.keepCopy()}".` : "";
  const others = Object.entries(program.files).filter(([name]) => name !== file);
  workspace.replace({ text: program.text, files: Object.fromEntries(others) });
  notify("good", `${file} is no longer in this program.${kept}`);
}
