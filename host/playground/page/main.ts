/** The page. The program's text decides the module, the bus and the wiring, so those lists work by editing it. */
import { type Runtime, runtimes } from "../../../boards";
import { type BusName, catalogue, type Module } from "../../../modules/catalogue";
import { InputError } from "../../common/errors";
import { moduleNamed } from "../../common/wiring";
import { type Example, firstProgramName, type Library, OWN_GROUP } from "../library";
import { findDisplays, planDesk } from "../program/displays";
import { useBus, useModule } from "../program/edits";
import { outlineOf } from "../program/outline";
import type { ConsoleEntry, Source } from "../worker/messages";
import { fillLists, lists, markEdited, revertBus, showChoice } from "./choices";
import { ConsoleView } from "./console-view";
import { byId, download, setText } from "./dom";
import { Drafts } from "./drafts";
import { Editor } from "./editor";
import { clearNotice, notify } from "./notice";
import { Runner } from "./runner";
import { isSending, send } from "./sender";
import { showWirings } from "./wiring-view";

/** The build fills it in. */
declare const LIBRARY: Library;

const OPENING_PROGRAM = firstProgramName("gfg192065b");
const TYPING_PAUSE_MS = 300;

const { files } = LIBRARY;
const drafts = new Drafts(() => localStorage);
/** Drafts of examples that the site no longer has. */
const orphans = drafts.names().filter((name) => !LIBRARY.examples.some((example) => example.name === name));
const examples: Example[] = [
  ...LIBRARY.examples,
  ...orphans.map((name) => ({ name, title: name, group: OWN_GROUP, text: "" })),
];
const editor = new Editor(byId("editor"), { changed, run });
const log = new ConsoleView(({ file, line }) => (file === current.name ? () => editor.goTo(line) : undefined));
const runner = new Runner(print);
let current = examples[0];
let typingTimer: number | undefined;

function source(): Source {
  return { program: { name: current.name, text: editor.text }, runtime: lists.runtime.value as Runtime, files };
}

function print(entries: readonly ConsoleEntry[]): void {
  log.add(entries);
  for (const { kind, text, place } of entries) {
    if (place?.file === current.name) editor.mark(place.line, kind === "error" ? "error" : "warning", text);
  }
}

/** A text that does not parse leaves the lists and the picture as they were. */
function showDesk(): void {
  clearTimeout(typingTimer);
  const outline = outlineOf(editor.text, files);
  if (!outline) return;
  const { wirings } = planDesk(outline);
  showChoice(wirings[0]);
  showWirings(wirings);
}

function showEdited(): void {
  markEdited(current, drafts.isEdited(current));
  byId("restore").ariaDisabled = String(!drafts.isEdited(current));
}

function changed(text: string): void {
  drafts.save(current, text);
  showEdited();
  if (drafts.atRisk) notify("bad", "This browser does not store your program. Download it before you leave the page.");
  clearTimeout(typingTimer);
  typingTimer = window.setTimeout(showDesk, TYPING_PAUSE_MS);
}

function run(): void {
  if (!drafts.atRisk) clearNotice();
  log.clear();
  editor.clearMarks();
  showDesk();
  runner.start(source(), current.recording ?? []);
}

function open(name: string | null): void {
  current =
    examples.find((example) => example.name === name) ??
    examples.find((example) => example.name === OPENING_PROGRAM) ??
    current;
  drafts.remember("program", current.name);
  lists.program.value = current.name;
  setText(byId("file-name"), current.name);
  editor.open(drafts.textOf(current));
  showEdited();
  showChoice();
  showWirings([]);
  showDesk();
}

/** Character and graphic glass have different methods, so a program cannot move from one to the other. */
function moveTo(module: Module): boolean {
  const outline = outlineOf(editor.text, files);
  const [display] = outline ? findDisplays(outline) : [];
  if (!outline || display?.module.glass.kind !== module.glass.kind) return false;
  if (display.module !== module) editor.edit(useModule(outline, display, module));
  return true;
}

function chooseModule(): void {
  const module = moduleNamed(lists.module.value);
  const left = current;
  const isUntouchedStart = !drafts.isEdited(left) && catalogue.some(({ name }) => firstProgramName(name) === left.name);
  if (!isUntouchedStart && moveTo(module)) return run();
  open(firstProgramName(module.name));
  const fits = moveTo(module);
  run();
  if (!fits)
    notify("bad", `Your version of this program does not work with ${module.name}. Restore gives the original.`);
  else if (drafts.isEdited(left))
    notify("good", `This is the module's first program. Yours is kept in the list as "${left.title}".`);
}

function chooseBus(): void {
  const outline = outlineOf(editor.text, files);
  const [display] = outline ? findDisplays(outline) : [];
  try {
    if (!outline || !display) throw new InputError("The bus cannot change while the program has a syntax error.");
    editor.edit(useBus(outline, display, lists.bus.value as BusName));
    run();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    revertBus();
    notify("bad", error.message);
  }
}

function restore(): void {
  if (!drafts.isEdited(current)) return;
  editor.replace(current.text);
  run();
  notify("good", "This is the original again. Undo in the editor brings your version back.");
}

fillLists(examples);
for (const example of examples) markEdited(example, drafts.isEdited(example));
lists.runtime.value = runtimes.find((runtime) => runtime === drafts.recall("runtime")) ?? runtimes[0];
lists.program.onchange = () => {
  open(lists.program.value);
  run();
};
lists.module.onchange = chooseModule;
lists.bus.onchange = chooseBus;
lists.runtime.onchange = () => {
  drafts.remember("runtime", lists.runtime.value);
  run();
};
byId("run").onclick = run;
byId("stop").onclick = () => runner.stop();
byId("restore").onclick = restore;
byId("download").onclick = () => download(current.name, editor.text);
byId("send").onclick = () => void send(source(), print);
addEventListener("beforeunload", (event) => (drafts.atRisk || isSending()) && event.preventDefault());
// Another tab has changed a draft. Without this, the next key here would overwrite its work.
addEventListener("storage", ({ key }) => {
  if (key === null) drafts.save(current, editor.text);
  else if (drafts.textOf(current) !== editor.text) open(current.name);
});

open(drafts.recall("program"));
// The user's own program waits for Run: one that exhausts the tab's memory would otherwise do so at every reload.
if (drafts.isEdited(current)) runner.stop();
else run();
