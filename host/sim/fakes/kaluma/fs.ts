/** Whole files in the root folder of Kaluma's flash. */
import type { Fake } from "../fake";
import type { Value } from "../js/code";
import { expect, systemError, wholeBuffer } from "./arguments";

const LACKING =
  "Stats register unregister mkfs mount unmount chdir cwd open close read write mkdir readdir rmdir rename stat rm";

export function fsModule(fake: Fake, files: Map<string, Uint8Array>): Value {
  const nameOf = (path: Value): string => {
    const name = expect(path, "string", "path").replace(/^\.?\//, "");
    return /^\.*$|\//.test(name) ? fake.lacking("folders in fs")() : name;
  };
  const contentOf = (path: Value): Uint8Array => {
    const content = files.get(nameOf(path));
    if (!content) throw systemError("noFile");
    return content;
  };
  return {
    ...fake.lackingMembers("fs", LACKING),
    exists: (path: Value) => files.has(nameOf(path)),
    readFile: (path: Value) => contentOf(path).slice(),
    writeFile(path: Value, data: Value): void {
      if (!ArrayBuffer.isView(data)) throw new TypeError('"buffer" argument must be an TypedArray');
      const view = data as Uint8Array;
      files.set(nameOf(path), wholeBuffer(view).slice(0, view.length));
    },
    unlink(path: Value): void {
      if (!files.delete(nameOf(path))) throw systemError("noFile");
    },
  };
}
