/** The user's version of each program, and their last choices. The browser's storage keeps them where it can. */
import type { Example, Files, Program } from "../library";

const PREFIX = "gifar-lcm/";
const DRAFT = `${PREFIX}draft/`;
/** A program's other files, as JSON. */
const FILES = `${PREFIX}files/`;

export type Setting = "program" | "runtime";
export type Store = Pick<Storage, "getItem" | "setItem" | "removeItem" | "key" | "length">;

export function isSameProgram(a: Program, b: Program): boolean {
  return a.text === b.text && JSON.stringify(a.files) === JSON.stringify(b.files);
}

export class Drafts {
  /** What the storage refused. `null` is a removal. */
  private readonly unsaved = new Map<string, string | null>();

  /** `store` may throw, as `localStorage` does where the browser forbids it. */
  constructor(private readonly store: () => Store) {}

  /** Whether a reload would lose a program. */
  get atRisk(): boolean {
    return [...this.unsaved].some(([key, text]) => (key.startsWith(DRAFT) || key.startsWith(FILES)) && text !== null);
  }

  /** The names of the stored programs. */
  names(): string[] {
    try {
      const store = this.store();
      const keys = Array.from({ length: store.length }, (_, index) => store.key(index) ?? "");
      return keys.filter((key) => key.startsWith(DRAFT)).map((key) => key.slice(DRAFT.length));
    } catch {
      return [];
    }
  }

  programOf({ name, text, files }: Pick<Example, "name" | "text" | "files">): Program {
    const stored = this.read(FILES + name);
    return { text: this.read(DRAFT + name) ?? text, files: stored === null ? files : (JSON.parse(stored) as Files) };
  }

  isEdited(example: Example): boolean {
    return !isSameProgram(this.programOf(example), example);
  }

  save(example: Pick<Example, "name" | "text" | "files">, program: Program): void {
    const files = JSON.stringify(program.files);
    this.write(DRAFT + example.name, isSameProgram(program, example) ? null : program.text);
    this.write(FILES + example.name, files === JSON.stringify(example.files) ? null : files);
  }

  /** Stores a program as one of its own, under a name that no other has, and gives that name. */
  keep(stem: string, ending: string, program: Program): string {
    for (let number = 1; ; number++) {
      const empty = { name: `${stem}-${number}${ending}`, text: "", files: {} };
      if (this.read(DRAFT + empty.name) === null) this.save(empty, program);
      if (isSameProgram(this.programOf(empty), program)) return empty.name;
    }
  }

  recall(setting: Setting): string | null {
    return this.read(PREFIX + setting);
  }

  remember(setting: Setting, value: string): void {
    this.write(PREFIX + setting, value);
  }

  private read(key: string): string | null {
    if (this.unsaved.has(key)) return this.unsaved.get(key) ?? null;
    try {
      return this.store().getItem(key);
    } catch {
      return null;
    }
  }

  private write(key: string, value: string | null): void {
    try {
      if (value === null) this.store().removeItem(key);
      else this.store().setItem(key, value);
      this.unsaved.delete(key);
    } catch {
      this.unsaved.set(key, value);
    }
  }
}
