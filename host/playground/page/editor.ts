import type { CompletionSource } from "@codemirror/autocomplete";
import { javascript, javascriptLanguage } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Line, Prec } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";
import type { Edit } from "../program/edits";
import type { Origin } from "./console-view";

export interface EditorEvents {
  changed(text: string): void;
  run(): void;
  complete: CompletionSource;
}

/** Tab is left to the browser, so that the keyboard can leave the editor. */
export class Editor {
  private readonly view: EditorView;
  private marks: (Diagnostic & { line: number; origin: Origin })[] = [];
  /** The programs that were open before, with what can be undone in them. */
  private readonly closed = new Map<string, EditorState>();
  private name = "";

  constructor(
    parent: HTMLElement,
    private readonly events: EditorEvents,
  ) {
    this.view = new EditorView({ parent });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** A program that was open before, and still has that text, keeps its undo history. */
  open(name: string, text: string): void {
    this.closed.set(this.name, this.view.state);
    this.name = name;
    const earlier = this.closed.get(name);
    this.view.setState(earlier?.doc.toString() === text ? earlier : this.newState(text));
    this.view.scrollDOM.scrollTo(0, 0);
    this.clearMarks();
  }

  private newState(text: string): EditorState {
    const { changed, run, complete } = this.events;
    const extensions = [
      basicSetup,
      javascript(),
      javascriptLanguage.data.of({ autocomplete: complete }),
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
  mark(line: number, severity: Diagnostic["severity"], message: string, origin: Origin): void {
    if (this.marks.some((mark) => mark.line === line && mark.severity === severity && mark.origin === origin)) return;
    const { from, to } = this.line(line);
    this.marks.push({ from, to, severity, message, line, origin });
    this.showMarks();
  }

  /** Without `origin`, all go. */
  clearMarks(origin?: Origin): void {
    this.marks = this.marks.filter((mark) => origin && mark.origin !== origin);
    this.showMarks();
  }

  private showMarks(): void {
    const { state } = this.view;
    this.view.dispatch(
      setDiagnostics(
        state,
        this.marks.filter(({ to }) => to <= state.doc.length),
      ),
    );
  }

  private line(number: number): Line {
    const { doc } = this.view.state;
    return doc.line(Math.min(Math.max(number, 1), doc.lines));
  }
}
