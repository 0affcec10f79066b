import { javascript } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension, type Line, Prec } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";
import { isTypeScript } from "../library";
import type { Edit } from "../program/edits";
import type { Origin } from "./console-view";

export interface EditorEvents {
  changed(text: string): void;
  run(): void;
}

export interface Mark {
  readonly file: string;
  readonly line: number;
  readonly severity: Diagnostic["severity"];
  readonly message: string;
  readonly origin: Origin;
}

/** Tab is left to the browser, so that the keyboard can leave the editor. */
export class Editor {
  private readonly view: EditorView;
  private marks: Mark[] = [];
  /** The files that were open before, with what can be undone in them. */
  private readonly closed = new Map<string, EditorState>();
  private program = "";
  private file = "";

  constructor(
    parent: HTMLElement,
    private readonly events: EditorEvents,
    private readonly help: Extension,
  ) {
    this.view = new EditorView({ parent });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** A file that was open before, and still has that text, keeps its undo history. */
  open(program: string, file: string, text: string): void {
    this.closed.set(`${this.program} ${this.file}`, this.view.state);
    if (program !== this.program) this.marks = [];
    Object.assign(this, { program, file });
    const earlier = this.closed.get(`${program} ${file}`);
    this.view.setState(earlier?.doc.toString() === text ? earlier : this.newState(text));
    this.view.scrollDOM.scrollTo(0, 0);
    this.showMarks();
  }

  private newState(text: string): EditorState {
    const { changed, run } = this.events;
    const extensions = [
      basicSetup,
      javascript({ typescript: isTypeScript(this.file) }),
      this.help,
      EditorView.lineWrapping,
      syntaxHighlighting(classHighlighter),
      Prec.highest(keymap.of([{ key: "Mod-Enter", run: () => (run(), true) }])),
      EditorView.contentAttributes.of({ "aria-label": "Program text", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && changed(this.text)),
    ];
    return EditorState.create({ doc: text, extensions });
  }

  /** The user can undo it. */
  edit(changes: readonly Edit[]): void {
    this.view.dispatch({ changes, userEvent: "playground" });
  }

  replace(text: string): void {
    this.edit([{ from: 0, to: this.text.length, insert: text }]);
  }

  goTo(line: number): void {
    this.view.dispatch({ selection: { anchor: this.line(line).from }, scrollIntoView: true });
    this.view.focus();
  }

  /** A line keeps its first mark of each kind. */
  mark(mark: Mark): void {
    const keys = ["file", "line", "severity", "origin"] as const;
    if (this.marks.some((other) => keys.every((key) => other[key] === mark[key]))) return;
    this.marks.push(mark);
    this.showMarks();
  }

  /** Without `origin`, all go. */
  clearMarks(origin?: Origin): void {
    this.marks = this.marks.filter((mark) => origin && mark.origin !== origin);
    this.showMarks();
  }

  private showMarks(): void {
    const diagnostics = this.marks
      .filter(({ file }) => file === this.file)
      .map(({ line, severity, message }) => ({
        from: this.line(line).from,
        to: this.line(line).to,
        severity,
        message,
      }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  private line(number: number): Line {
    const { doc } = this.view.state;
    return doc.line(Math.min(Math.max(number, 1), doc.lines));
  }
}
