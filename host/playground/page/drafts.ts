/** The user's version of each program, and their last choices. The browser's storage keeps them where it can. */
import type { Example } from "../library";

const PREFIX = "gifar-lcm/";
const DRAFT = `${PREFIX}draft/`;

export type Setting = "program" | "runtime";
export type Store = Pick<Storage, "getItem" | "setItem" | "removeItem" | "key" | "length">;

export class Drafts {
  /** What the storage refused. `null` is a removal. */
  private readonly unsaved = new Map<string, string | null>();

  /** `store` may throw, as `localStorage` does where the browser forbids it. */
  constructor(private readonly store: () => Store) {}

  /** Whether a reload would lose a program. */
  get atRisk(): boolean {
    return [...this.unsaved].some(([key, text]) => key.startsWith(DRAFT) && text !== null);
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

  textOf({ name, text }: Example): string {
    return this.read(DRAFT + name) ?? text;
  }

  isEdited(example: Example): boolean {
    return this.textOf(example) !== example.text;
  }

  save(example: Example, text: string): void {
    this.write(DRAFT + example.name, text === example.text ? null : text);
  }

  /** Stores a text as a program of its own, under a name that no other has, and gives that name. */
  keep(stem: string, text: string): string {
    for (let number = 1; ; number++) {
      const name = `${stem}-${number}.js`;
      const stored = this.read(DRAFT + name);
      if (stored === null) this.write(DRAFT + name, text);
      if (stored === null || stored === text) return name;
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
