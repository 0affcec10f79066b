/** The page. The program's text decides the module, the bus and the wiring, so those lists work by editing it. */
import { type Runtime, runtimes } from "../../../boards";
import { type BusName, catalogue, type Module } from "../../../modules/catalogue";
import { InputError } from "../../common/errors";
import { moduleNamed } from "../../common/wiring";
import { type Example, firstProgramName, type Library, OWN_GROUP } from "../library";
import { type Desk, findDisplays, planDesk } from "../program/displays";
import { useBus, useModule } from "../program/edits";
import { holdsProgram, programIn } from "../program/links";
import { outlineOf, syntaxErrorLine } from "../program/outline";
import type { ConsoleEntry, Source } from "../worker/messages";
import { fillLists, listProgram, lists, markEdited, revertChoice, showChoice } from "./choices";
import { completeMembers } from "./completion";
import { ConsoleView, type Origin } from "./console-view";
import { byId, download, setText } from "./dom";
import { Drafts } from "./drafts";
import { Editor } from "./editor";
import { downloadBundle, downloadWiring, share } from "./exports";
import { clearNotice, notify } from "./notice";
import { Runner } from "./runner";
import { isSending, send } from "./sender";
import { showWirings } from "./wiring-view";

/** The build fills it in. */
declare const LIBRARY: Library;

const OPENING_PROGRAM = firstProgramName("gfg192065b");
const TYPING_PAUSE_MS = 300;
/** Starts the name of each program that came in a link. */
const SHARED = "shared";

const { files } = LIBRARY;
const drafts = new Drafts(() => localStorage);
/** Kept versions, programs from links, and drafts of examples that the site no longer has. */
const ownNames = drafts.names().filter((name) => !LIBRARY.examples.some((example) => example.name === name));
const examples: Example[] = [...LIBRARY.examples, ...ownNames.sort().map(ownProgram)];
/** The programs from links that the user has run since the page opened. */
const trusted = new Set<Example>();
const editor = new Editor(byId("editor"), { changed, run, complete: completeMembers });
const log = new ConsoleView(({ file, line }) => (file === current.name ? () => editor.goTo(line) : undefined));
const runner = new Runner({ print, rewired });
let current = examples[0];
/** What the wiring card shows. */
let shownDesk: Desk | undefined;
let typingTimer: number | undefined;

function ownProgram(name: string): Example {
  return { name, title: name, group: OWN_GROUP, text: "" };
}

/** Stores a text as a new entry of the list, and gives its name. */
function keep(stem: string, text: string): string {
  const name = drafts.keep(stem, text);
  if (!examples.some((example) => example.name === name)) listProgram(examples[examples.push(ownProgram(name)) - 1]);
  return name;
}

/** Only a program of the site's has an original. */
function canRestore(example: Example): boolean {
  return LIBRARY.examples.includes(example) && drafts.isEdited(example);
}

/** Shows what is wrong with the user's request, and puts the lists back. */
async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    revertChoice();
    notify("bad", error.message);
  }
}

function source(): Source {
  return { program: { name: current.name, text: editor.text }, runtime: lists.runtime.value as Runtime, files };
}

function print(entries: readonly ConsoleEntry[], origin: Origin = "run"): void {
  log.add(entries, origin);
  for (const { kind, text, place } of entries) {
    if (place?.file === current.name) editor.mark(place.line, kind === "error" ? "error" : "warning", text, origin);
  }
}

function show(desk: Desk): void {
  const [wiring] = desk.wirings;
  shownDesk = desk;
  showChoice(wiring?.module ?? desk.unknown[0]?.module, wiring?.bus);
  showWirings(desk);
}

/** A text that does not parse leaves the lists as they were. */
function showDesk(): void {
  clearTimeout(typingTimer);
  typingTimer = undefined;
  const outline = outlineOf(editor.text, files);
  if (outline) return show(planDesk(outline));
  shownDesk = undefined;
  showWirings(`Line ${syntaxErrorLine(editor.text) ?? 1} has a syntax error.`);
}

function rewired(desk: Desk, text: string): void {
  if (text === editor.text) show(desk);
}

function showEdited(): void {
  markEdited(current, canRestore(current));
  byId("restore").ariaDisabled = String(!canRestore(current));
}

function warnOfRisk(): void {
  if (drafts.atRisk) notify("bad", "This browser does not store your program. Save it with Source before you leave.");
}

function changed(text: string): void {
  drafts.save(current, text);
  showEdited();
  warnOfRisk();
  clearTimeout(typingTimer);
  typingTimer = window.setTimeout(showDesk, TYPING_PAUSE_MS);
}

function run(): void {
  trusted.add(current);
  if (!drafts.atRisk) clearNotice();
  log.clear();
  editor.clearMarks();
  showDesk();
  runner.start(source(), current.recording ?? []);
}

/** Someone else's program waits for Run, whichever list changes. */
function runIfTrusted(): void {
  if (!current.name.startsWith(SHARED) || trusted.has(current)) return run();
  runner.clear();
  log.clear();
  showDesk();
  notify("good", "This program came in a link. Read it, then press Run.");
}

function open(name: string | null): void {
  current =
    examples.find((example) => example.name === name) ??
    examples.find((example) => example.name === OPENING_PROGRAM) ??
    current;
  drafts.remember("program", current.name);
  lists.program.value = current.name;
  setText(byId("file-name"), current.name);
  editor.open(current.name, drafts.textOf(current));
  showEdited();
  showChoice();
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

function refuseSyntaxError(what: string): void {
  const line = syntaxErrorLine(editor.text);
  if (line)
    throw new InputError(
      `The ${what} cannot change while line ${line} has a syntax error. Your text is as you left it.`,
    );
}

function chooseModule(): void {
  const module = moduleNamed(lists.module.value);
  const left = current;
  refuseSyntaxError("module");
  const isUntouchedStart = !drafts.isEdited(left) && catalogue.some(({ name }) => firstProgramName(name) === left.name);
  if (!isUntouchedStart && moveTo(module)) return runIfTrusted();
  open(firstProgramName(module.name));
  const fits = moveTo(module);
  run();
  const line = syntaxErrorLine(editor.text);
  if (line) notify("bad", `This is your version of the module's first program. Line ${line} has a syntax error.`);
  else if (!fits)
    notify(
      "bad",
      `Your version of this program does not connect a ${module.name}. Restore gives the original, and keeps yours in the list.`,
    );
  else if (drafts.isEdited(left))
    notify("good", `This is the module's first program. Yours is kept in the list as "${left.title}".`);
}

function chooseBus(): void {
  refuseSyntaxError("bus");
  const outline = outlineOf(editor.text, files);
  const [display] = outline ? findDisplays(outline) : [];
  if (!outline || !display) throw new InputError("This program requires no display module.");
  editor.edit(useBus(outline, display, lists.bus.value as BusName));
  runIfTrusted();
}

function restore(): void {
  if (!canRestore(current)) return;
  const name = keep(`my-${current.name.replace(/\.js$/, "")}`, editor.text);
  editor.replace(current.text);
  run();
  notify("good", `This is the original again. Your version is kept in the list as "${name}".`);
  warnOfRisk();
}

function sendToBoard(): void {
  if (isSending()) return;
  log.clear("send");
  editor.clearMarks("send");
  void send(source(), (entries) => print(entries, "send"));
}

/** The program becomes a new entry of the list, so that it replaces nothing. */
async function openLink(): Promise<void> {
  if (!holdsProgram(location.hash)) return;
  const { text, runtime } = await programIn(location.hash);
  lists.runtime.value = runtime;
  drafts.remember("runtime", runtime);
  open(keep(SHARED, text));
  trusted.delete(current);
  runIfTrusted();
  if (!drafts.atRisk) history.replaceState(null, "", location.pathname + location.search);
}

fillLists(examples);
for (const example of examples) markEdited(example, canRestore(example));
lists.runtime.value = runtimes.find((runtime) => runtime === drafts.recall("runtime")) ?? runtimes[0];
lists.program.onchange = () => {
  open(lists.program.value);
  runIfTrusted();
};
lists.module.onchange = () => attempt(chooseModule);
lists.bus.onchange = () => attempt(chooseBus);
lists.runtime.onchange = () => {
  drafts.remember("runtime", lists.runtime.value);
  runIfTrusted();
};
byId("run").onclick = run;
byId("stop").onclick = () => runner.stop();
byId("restore").onclick = restore;
byId("share").onclick = () => attempt(() => share(source()));
byId("download").onclick = () => attempt(() => downloadBundle(source()));
byId("download-source").onclick = () => download(current.name, editor.text);
byId("download-wiring").onclick = () => {
  if (typingTimer !== undefined) showDesk();
  return attempt(() => downloadWiring(current.name, shownDesk));
};
byId("send").onclick = sendToBoard;
addEventListener("hashchange", () => attempt(openLink));
addEventListener("beforeunload", (event) => (drafts.atRisk || isSending()) && event.preventDefault());
// Another tab has changed a draft. Without this, the next key here would overwrite its work.
addEventListener("storage", ({ key }) => {
  if (key === null) drafts.save(current, editor.text);
  else if (drafts.textOf(current) !== editor.text) open(current.name);
});

open(drafts.recall("program"));
// The user's own program waits for Run: one that exhausts the tab's memory would otherwise do so at every reload.
if (drafts.isEdited(current) || holdsProgram(location.hash)) runner.stop();
else run();
void attempt(openLink);
