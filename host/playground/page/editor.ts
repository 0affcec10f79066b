import { javascript } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Line, Prec } from "@codemirror/state";
import { keymap } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";
import type { Edit } from "../program/edits";

export interface EditorEvents {
  changed(text: string): void;
  run(): void;
}

/** Tab is left to the browser, so that the keyboard can leave the editor. */
export class Editor {
  private readonly view: EditorView;
  /** By line. */
  private marks = new Map<number, Diagnostic>();

  constructor(
    parent: HTMLElement,
    private readonly events: EditorEvents,
  ) {
    this.view = new EditorView({ parent });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Starts afresh, with nothing to undo. */
  open(text: string): void {
    const { changed, run } = this.events;
    const extensions = [
      basicSetup,
      javascript(),
      EditorView.lineWrapping,
      syntaxHighlighting(classHighlighter),
      Prec.highest(keymap.of([{ key: "Mod-Enter", run: () => (run(), true) }])),
      EditorView.contentAttributes.of({ "aria-label": "Program text", tabindex: "0" }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && changed(this.text)),
    ];
    this.view.setState(EditorState.create({ doc: text, extensions }));
    this.view.scrollDOM.scrollTo(0, 0);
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

  mark(line: number, severity: Diagnostic["severity"], message: string): void {
    if (this.marks.get(line)?.severity === "error") return;
    const { from, to } = this.line(line);
    this.marks.set(line, { from, to, severity, message });
    this.showMarks();
  }

  clearMarks(): void {
    this.marks = new Map();
    this.showMarks();
  }

  private showMarks(): void {
    const { state } = this.view;
    this.view.dispatch(
      setDiagnostics(
        state,
        [...this.marks.values()].filter(({ to }) => to <= state.doc.length),
      ),
    );
  }

  private line(number: number): Line {
    const { doc } = this.view.state;
    return doc.line(Math.min(Math.max(number, 1), doc.lines));
  }
}
