/** The page. The lists of modules, buses and extras work by editing the program, and the running program tells the wiring. */
import { type Runtime, runtimes } from "../../../boards";
import { type BusName, catalogue, type Module } from "../../../modules/catalogue";
import type { Place } from "../../bundler/link";
import { InputError } from "../../common/errors";
import { moduleNamed } from "../../common/wiring";
import { baseName, firstProgramName, isTypeScript, type Library, type Program, stemOf } from "../library";
import { type Display, findDisplay, namedBoard } from "../program/displays";
import { type Edit, useBus, useExtra, useModule, writtenBus } from "../program/edits";
import { holdsProgram, programIn } from "../program/links";
import { Vocabulary } from "../program/members";
import type { Reference } from "../reference";
import type { ConsoleEntry, Hardware, Source, Stored } from "../worker/messages";
import { lists, offerExtras, revertChoice, showChoice } from "./choices";
import { libraryHelp } from "./completion";
import { ConsoleView, type Origin } from "./console-view";
import { byId, download, isInSight } from "./dom";
import { Drafts, isSameProgram } from "./drafts";
import { copyBundle, downloadBundle, downloadWiring, share } from "./exports";
import { addFiles, removeFile } from "./imports";
import { clearNotice, dropLink, notify } from "./notice";
import { Runner } from "./runner";
import { isSending, send } from "./sender";
import { showWirings, wiringsOf } from "./wiring-view";
import { Workspace } from "./workspace";

/** The build fills them in. */
declare const LIBRARY: Library;
declare const REFERENCE: Reference;

const OPENING_PROGRAM = firstProgramName("gfg192065b");
const TYPING_PAUSE_MS = 300;
/** Starts the name of each program that came in a link. */
const SHARED = "shared";

const drafts = new Drafts(() => localStorage);
const help = libraryHelp(REFERENCE, {
  script: () => workspace.scripts.find(({ file }) => file === workspace.file)!,
  vocabulary,
  useExtra: addExtra,
});
const workspace: Workspace = new Workspace(LIBRARY.examples, drafts, { changed, run }, help);
const { editor } = workspace;
const log = new ConsoleView(wayTo);
const runner = new Runner({ print, wired, stored: keepStored });
/** The programs from links that the user has run since the page opened. */
const trusted = new Set<string>();
/** What each program has stored in flash, on each runtime. */
const flash = new Map<string, Stored>();
let lastRun: { program: Program; flashKey: string; hardware?: Hardware; hasFailed?: boolean } | undefined;
let typingTimer: number | undefined;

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

function runtime(): Runtime {
  return lists.runtime.value as Runtime;
}

function source(): Source {
  const { mainFile, program, files } = workspace;
  return { program: { name: mainFile, text: program.text }, runtime: runtime(), files: { ...LIBRARY.files, ...files } };
}

function vocabulary(): Vocabulary {
  return new Vocabulary(workspace.scripts, REFERENCE);
}

/** What the program showed when it ran, unless it has been edited since. */
function currentHardware(): Hardware | undefined {
  return lastRun && isSameProgram(lastRun.program, workspace.program) ? lastRun.hardware : undefined;
}

/** The display that the lists show and edit: the first that the running program has connected, or else the first in the text. */
function listedDisplay(): (Display & { bus?: BusName }) | undefined {
  const hardware = currentHardware();
  const [wiring] = hardware ? wiringsOf(hardware) : [];
  const display = findDisplay(workspace.scripts, wiring?.module.name);
  return display && { ...display, bus: wiring?.module.name === display.module.name ? wiring.bus : writtenBus(display) };
}

function editDisplay(change: (display: Display) => Edit[]): void {
  const display = listedDisplay();
  if (!display) throw new InputError("This program requires no display module.");
  workspace.edit(display.script.file, change(display));
}

function showLists(): void {
  const display = listedDisplay();
  const words = vocabulary();
  const kind = display?.module.glass.kind;
  clearTimeout(typingTimer);
  showChoice(display?.module, display?.bus);
  offerExtras(REFERENCE.extras.filter(({ name, fits }) => kind && fits.includes(kind) && !words.requires(name)));
}

function warnOfRisk(): void {
  if (drafts.atRisk) notify("bad", "This browser does not store your program. Save it with Source before you leave.");
}

function changed(): void {
  dropLink();
  showWirings(currentHardware());
  warnOfRisk();
  clearTimeout(typingTimer);
  typingTimer = window.setTimeout(showLists, TYPING_PAUSE_MS);
}

function wired(hardware: Hardware): void {
  lastRun!.hardware = hardware;
  showWirings(currentHardware());
  showLists();
}

function keepStored(stored: Stored): void {
  flash.set(lastRun!.flashKey, stored);
  byId("erase").hidden = !stored.some((files) => files.length);
}

function wayTo({ file, line }: Place): { title: string; go(): void } | undefined {
  const go = (): void => {
    if (Object.hasOwn(workspace.files, file)) workspace.showFile(file);
    editor.goTo(line);
  };
  const title = file === workspace.mainFile ? `Line ${line}` : `${file}:${line}`;
  return Object.hasOwn(workspace.files, file) ? { title, go } : undefined;
}

function withAdvice(entry: ConsoleEntry): ConsoleEntry {
  const advice = entry.kind === "error" && vocabulary().adviceFor(entry.text);
  return advice ? { ...entry, text: `${entry.text} ${advice}` } : entry;
}

function print(raw: readonly ConsoleEntry[], origin: Origin = "run"): void {
  const entries = raw.map(withAdvice);
  log.add(entries, origin);
  for (const { kind, text, place } of entries)
    if (place) editor.mark({ ...place, severity: kind === "error" ? "error" : "warning", message: text, origin });
  const error = entries.find(({ kind }) => kind === "error");
  if (!error || origin !== "run" || lastRun!.hasFailed) return;
  lastRun!.hasFailed = true;
  const where = error.place && wayTo(error.place);
  if (!isInSight(byId("console")) && !isSending()) notify("bad", (where ? `${where.title}: ` : "") + error.text);
}

/** Leaves nothing of the last run on the page. */
function forgetRun(): void {
  lastRun = undefined;
  runner.clear();
  log.clear();
  editor.clearMarks();
  byId("erase").hidden = true;
  showWirings();
  showLists();
}

function run(): void {
  const { current, program, scripts } = workspace;
  const flashKey = `${runtime()} ${current.name}`;
  trusted.add(current.name);
  if (!drafts.atRisk) clearNotice();
  forgetRun();
  lastRun = { program, flashKey };
  runner.start(source(), {
    board: namedBoard(scripts),
    recording: current.recording ?? [],
    stored: flash.get(flashKey),
  });
}

/** Someone else's program waits for Run, whichever list changes. */
function runIfTrusted(): void {
  const { name } = workspace.current;
  if (!name.startsWith(SHARED) || trusted.has(name)) return run();
  forgetRun();
  notify("good", "This program came in a link. Read it, then press Run.");
}

/** Gives false, and changes nothing, if the program is not written for that kind of glass. */
function moveTo(module: Module): boolean {
  const from = listedDisplay()?.module;
  if (!from || (from.glass.kind !== module.glass.kind && !vocabulary().suits(module.glass.kind))) return false;
  if (from.name !== module.name) editDisplay((display) => useModule(display, module));
  return true;
}

function chooseModule(): void {
  const module = moduleNamed(lists.module.value);
  const { current: left, isEdited } = workspace;
  const isUntouchedStart = !isEdited && catalogue.some(({ name }) => firstProgramName(name) === left.name);
  if (!isUntouchedStart && moveTo(module)) return runIfTrusted();
  workspace.open(firstProgramName(module.name));
  const fits = moveTo(module);
  run();
  if (!fits)
    notify(
      "bad",
      `Your version of this program does not connect a ${module.name}. Restore gives the original, and keeps yours in the list.`,
    );
  else if (!isUntouchedStart)
    notify(
      "good",
      `"${left.title}" is not written for ${module.glass.kind} glass, so this is the module's first program. The other is kept in the list.`,
    );
}

function addExtra(name: string): void {
  void attempt(() => editDisplay((display) => useExtra(display, name)));
  showLists();
}

function restore(): void {
  if (!workspace.canRestore()) return;
  const name = workspace.keepCopy();
  workspace.replace({ text: workspace.current.text, files: workspace.current.files });
  run();
  if (!drafts.atRisk) notify("good", `This is the original again. Your version is kept in the list as "${name}".`);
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
  const { text, files, typescript, runtime } = await programIn(location.hash);
  lists.runtime.value = runtime;
  drafts.remember("runtime", runtime);
  workspace.open(workspace.keep(SHARED, typescript, { text, files }));
  trusted.delete(workspace.current.name);
  runIfTrusted();
  if (!drafts.atRisk) history.replaceState(null, "", location.pathname + location.search);
}

async function addPickedFiles(picker: HTMLInputElement): Promise<void> {
  const { current } = workspace;
  const picked = [...picker.files!];
  picker.value = "";
  if (picked.length) await addFiles(workspace, picked);
  if (workspace.current !== current) forgetRun();
  warnOfRisk();
}

const stem = (): string => stemOf(workspace.current.name);
const buttons: Readonly<Record<string, () => unknown>> = {
  run,
  stop: () => runner.stop(),
  send: sendToBoard,
  erase: () => flash.delete(lastRun!.flashKey) && run(),
  restore,
  share: () => share({ ...workspace.program, typescript: isTypeScript(workspace.mainFile), runtime: runtime() }),
  copy: () => copyBundle(source()),
  download: () => downloadBundle(stem(), source()),
  "download-source": () => download(baseName(workspace.file), editor.text),
  "download-wiring": () => downloadWiring(stem(), currentHardware()),
  "add-files": () => byId("picker").click(),
  "remove-file": () => removeFile(workspace),
  dismiss: clearNotice,
};

for (const [id, action] of Object.entries(buttons)) byId(id).onclick = () => attempt(action);
byId("picker").onchange = () => attempt(() => addPickedFiles(byId("picker")));
lists.runtime.value = runtimes.find((each) => each === drafts.recall("runtime")) ?? runtimes[0];
lists.program.onchange = () => {
  workspace.open(lists.program.value);
  runIfTrusted();
};
lists.module.onchange = () => attempt(chooseModule);
lists.bus.onchange = () =>
  attempt(() => {
    editDisplay((display) => useBus(display, lists.bus.value as BusName));
    runIfTrusted();
  });
lists.extra.onchange = () => addExtra(lists.extra.value);
lists.runtime.onchange = () => {
  drafts.remember("runtime", runtime());
  dropLink();
  runIfTrusted();
};
addEventListener("hashchange", () => attempt(openLink));
addEventListener("beforeunload", (event) => (drafts.atRisk || isSending()) && event.preventDefault());
addEventListener("storage", ({ key }) => workspace.followStorage(key === null));

workspace.open(drafts.recall("program"), OPENING_PROGRAM);
// The user's own program waits for Run: one that exhausts the tab's memory would otherwise do so at every reload.
if (workspace.isEdited || holdsProgram(location.hash)) forgetRun();
else run();
void attempt(openLink);
