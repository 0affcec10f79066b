/** The programs of the list, the one that is open, and the tabs of its files. */
import type { Extension } from "@codemirror/state";
import { baseName, type Example, type Files, isTypeScript, OWN_GROUP, type Program, stemOf } from "../library";
import { applyEdits, type Edit } from "../program/edits";
import { parseAll, type Script } from "../program/syntax";
import { fillLists, listProgram, lists, markEdited } from "./choices";
import { byId, create, setText } from "./dom";
import { type Drafts, isSameProgram } from "./drafts";
import { Editor } from "./editor";

export interface WorkspaceEvents {
  /** The program has been edited, or another one has been opened. */
  changed(): void;
  run(): void;
}

function ownProgram(name: string): Example {
  return { name, title: name, group: OWN_GROUP, text: "", files: {} };
}

export class Workspace {
  readonly editor: Editor;
  /** The entry of the list that is open. */
  current: Example;
  /** The user's version of it. */
  program: Program;
  /** The file in the editor. */
  file = "";
  private readonly examples: Example[];

  constructor(
    private readonly originals: readonly Example[],
    private readonly drafts: Drafts,
    private readonly events: WorkspaceEvents,
    help: Extension,
  ) {
    // Kept versions, programs from links, and drafts of examples that the site no longer has.
    const ownNames = drafts.names().filter((name) => !originals.some((example) => example.name === name));
    this.examples = [...originals, ...ownNames.sort().map(ownProgram)];
    this.program = this.current = originals[0];
    const changed = (text: string): void => this.save(this.withFiles({ [this.file]: text }));
    this.editor = new Editor(byId("editor"), { changed, run: events.run }, help);
    fillLists(this.examples);
    for (const example of this.examples) markEdited(example, this.canRestore(example));
  }

  get mainFile(): string {
    return baseName(this.current.name);
  }

  /** The main file comes first. */
  get files(): Files {
    return Object.assign({ [this.mainFile]: "" }, this.program.files, { [this.mainFile]: this.program.text });
  }

  get scripts(): Script[] {
    return parseAll(this.files);
  }

  get isEdited(): boolean {
    return !isSameProgram(this.program, this.current);
  }

  /** Only a program of the site's has an original. */
  canRestore(example = this.current): boolean {
    return this.originals.includes(example) && this.drafts.isEdited(example);
  }

  /** Opens the first of these that the list has. */
  open(...names: (string | null)[]): void {
    const found = names.flatMap((name) => this.examples.find((example) => example.name === name) ?? []);
    this.current = found[0] ?? this.current;
    this.program = this.drafts.programOf(this.current);
    this.drafts.remember("program", this.current.name);
    lists.program.value = this.current.name;
    setText(byId("file-name"), this.current.title);
    this.showFile(this.mainFile);
    this.showEdited();
  }

  showFile(file: string): void {
    const hadFocus = byId("tabs").contains(document.activeElement);
    const names = Object.keys(this.files);
    const tabs = names.map((name) =>
      create("button", { ariaPressed: String(name === file), onclick: () => this.showFile(name) }, name),
    );
    this.file = file;
    this.editor.open(this.current.name, file, this.files[file]);
    byId("tabs").replaceChildren(...tabs);
    byId("remove-file").hidden = file === this.mainFile;
    if (hadFocus) tabs[names.indexOf(file)].focus();
  }

  edit(file: string, edits: readonly Edit[]): void {
    if (file === this.file) this.editor.edit(edits);
    else this.save(this.withFiles({ [file]: applyEdits(this.files[file], edits) }));
  }

  /** The user can undo the change to the file in the editor. */
  replace(program: Program): void {
    const text = this.file === this.mainFile ? program.text : program.files[this.file];
    if (text !== undefined && text !== this.editor.text) this.editor.replace(text);
    this.program = program;
    this.showFile(text === undefined ? this.mainFile : this.file);
    this.save(program);
  }

  /** The program with these files added or replaced. */
  withFiles(changes: Files): Program {
    const { [this.mainFile]: text = this.program.text, ...others } = changes;
    return { text, files: { ...this.program.files, ...others } };
  }

  /** Stores a program as a new entry of the list, and gives its name. */
  keep(stem: string, typescript: boolean, program: Program): string {
    const name = this.drafts.keep(stem, typescript ? ".ts" : ".js", program);
    if (this.examples.some((example) => example.name === name)) return name;
    this.examples.push(ownProgram(name));
    listProgram(ownProgram(name));
    return name;
  }

  /** For a change that would lose some of the user's text. */
  keepCopy(): string {
    return this.keep(`my-${stemOf(this.current.name)}`, isTypeScript(this.mainFile), this.program);
  }

  /** Another tab has changed the storage. Without this, the next key here would overwrite its work. */
  followStorage(wasCleared: boolean): void {
    if (wasCleared) this.drafts.save(this.current, this.program);
    else if (!isSameProgram(this.drafts.programOf(this.current), this.program)) this.open(this.current.name);
  }

  private save(program: Program): void {
    this.program = program;
    this.drafts.save(this.current, program);
    this.showEdited();
  }

  private showEdited(): void {
    markEdited(this.current, this.canRestore());
    byId("restore").ariaDisabled = String(!this.canRestore());
    this.events.changed();
  }
}
