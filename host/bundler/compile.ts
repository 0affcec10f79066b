/** Turns one of the user's files into CommonJS that the runtime can parse. */
import type { AnyNode } from "acorn";
import MagicString from "magic-string";
import { InputError } from "../common/errors";
import { parseJson } from "../common/json";
import { escapeAsUtf8 } from "./bytes";
import type { Lined } from "./console-lines";
import { describeProblem, findProblems } from "./dialect";
import { withTextInFlash } from "./flash-text";
import { hoist } from "./hoist";
import { loadCall } from "./loader";
import { type Renamed, spareBuiltIns } from "./names";
import { polyfillForEspruino, polyfillForKaluma, polyfillSuperAccessors } from "./polyfills";
import { isBareArrowInLiteral } from "./rules/arrows";
import { mayDifferOnEspruino } from "./rules/differences";
import { BUSY_INTERRUPT, busyInterrupts } from "./rules/interrupts";
import { endlessLoops } from "./rules/loops";
import { findSurprises } from "./rules/surprises";
import { withSignsApart } from "./signs";
import { ancestorsOf, isGlobal, lineCounter, ParseError, parseScript, type Runtime, type Script } from "./syntax";

/** The heavy rewrites, which plain JavaScript does without. Both keep every statement on its line. */
export interface Translator {
  toCommonJs(code: string, typescript: boolean): string;
  lower(code: string, runtime: Runtime): string;
}

export interface SourceFile {
  /** As messages show it. */
  name: string;
  text: string;
}

export interface Request {
  /** Absent where the argument of `require` is not a literal. */
  specifier?: string;
  /** The file and line, for messages. */
  place: string;
  /** Inside `try`, so the program can do without it. */
  optional: boolean;
  /** In a branch or a function, so it may never run. */
  conditional: boolean;
}

export interface Context {
  runtime: Runtime;
  translator(): Translator;
  /** The id of the bundled module that meets a request, or nothing to leave it to the runtime. */
  resolve(request: Request): string | undefined;
  /** With `member`, the warning is void if other code of the bundle has a member of that name. */
  warn(message: string, member?: string): void;
  /** Whether the file's top-level names are global. */
  isEntry: boolean;
}

export interface Compiled extends Lined {
  /** Whether it uses `module` or `exports`. */
  exports: boolean;
  renamed: Renamed;
  /** The line of a loop that does the program's work and never ends. */
  mainLoop?: number;
}

const MAY_NOT_RUN = /^(If|Switch)Statement$|^(Conditional|Logical)Expression$|Function/;
const LOCKS_ESPRUINO = "this loop never ends, so Espruino on a Pico will not answer on USB again; use setInterval";

function parseSource({ name, text }: SourceFile, { runtime, translator }: Context): Script {
  const code = text
    .replace(/^\ufeff/, "")
    .replace(/^#!.*/, "")
    .replace(/\r\n?/g, "\n");
  const typescript = /\.[cm]?ts$/i.test(name);
  if (!typescript) {
    try {
      return parseScript(code, runtime);
    } catch (error) {
      if (!/'import' and 'export'/.test((error as Error).message)) throw error;
    }
  }
  return parseScript(translator().toCommonJs(code, typescript), runtime);
}

function literalText(node: AnyNode | undefined): string | undefined {
  if (node?.type === "TemplateLiteral" && !node.expressions.length) return node.quasis[0].value.cooked ?? undefined;
  return node?.type === "Literal" && typeof node.value === "string" ? node.value : undefined;
}

/** Puts `replacement` in the place of a piece of the code, and keeps the number of lines. */
function replace(text: MagicString, { start, end }: { start: number; end: number }, replacement: string): void {
  text.overwrite(start, end, replacement + text.original.slice(start, end).replace(/[^\n]/g, ""));
}

/** Comments cost RAM there, strings are bytes, and a line end does not close a statement. */
function adaptForEspruino(script: Script, text: MagicString): void {
  for (const node of script.nodes) {
    // The IDE's minifier cannot parse a catch without a name.
    if (node.type === "CatchClause" && !node.param) text.appendLeft(node.body.start, "($caught)");
    if (node.type !== "Literal" && node.type !== "TemplateElement") continue;
    const raw = script.code.slice(node.start, node.end);
    const escaped = escapeAsUtf8(raw);
    if (node.type === "Literal" && raw.includes("\n")) replace(text, node, escaped.replaceAll("\\\n", ""));
    else if (escaped !== raw) text.overwrite(node.start, node.end, escaped);
  }
  for (const comment of script.comments) replace(text, comment, " ");
}

function adaptForKaluma(script: Script, text: MagicString): void {
  for (const node of script.nodes) {
    if (isBareArrowInLiteral(node, script))
      text.appendRight(node.params[0].start, "(").appendLeft(node.params[0].end, ")");
  }
}

function linkRequests(script: Script, file: SourceFile, context: Context): string {
  const text = new MagicString(script.code);
  const lineAt = lineCounter(script.code);
  (context.runtime === "kaluma" ? adaptForKaluma : adaptForEspruino)(script, text);
  for (const node of script.nodes) {
    if (node.type !== "CallExpression" || !isGlobal(script, node.callee, "require")) continue;
    const around = ancestorsOf(script, node).map(({ type }) => type);
    const id = context.resolve({
      specifier: literalText(node.arguments[0]),
      place: `${file.name}:${lineAt(node.start)}`,
      optional: around.includes("TryStatement"),
      conditional: around.some((type) => MAY_NOT_RUN.test(type)),
    });
    if (id !== undefined) replace(text, node, loadCall(id));
  }
  if (context.runtime === "kaluma") return text.toString();
  for (const at of script.omittedSemicolons) text.appendLeft(at, ";");
  // Text is escaped by now, so this meets only the likes of a no-break space between tokens.
  return text.toString().replace(/[^\S \n]/g, " ");
}

function compileScript(file: SourceFile, context: Context): Compiled {
  const { runtime, translator } = context;
  let script = parseSource(file, context);
  const update = (code: string): void => {
    if (code !== script.code) script = parseScript(code, runtime);
  };
  update(linkRequests(script, file, context));
  for (const { at, message } of findSurprises(script, runtime))
    context.warn(`${file.name}:${lineCounter(script.code)(at)}: ${message}`);
  update(polyfillSuperAccessors(script));
  let problems = findProblems(script, runtime);
  if (problems.some(({ kind }) => kind === "syntax") || (runtime === "espruino" && mayDifferOnEspruino(script))) {
    update(translator().lower(script.code, runtime));
    problems = findProblems(script, runtime);
  }
  const lineAt = lineCounter(script.code);
  for (const problem of problems) {
    const line = lineAt(problem.at);
    if (problem.kind === "syntax") throw new ParseError(describeProblem(problem, runtime), line);
    if (problem.kind === "built-in")
      context.warn(`${file.name}:${line}: ${describeProblem(problem, runtime)}`, problem.member);
  }
  const loops = endlessLoops(script).map(({ at, works }) => ({ line: lineAt(at), works }));
  if (runtime === "espruino") loops.forEach(({ line }) => context.warn(`${file.name}:${line}: ${LOCKS_ESPRUINO}`));
  else for (const at of busyInterrupts(script)) context.warn(`${file.name}:${lineAt(at)}: ${BUSY_INTERRUPT}`);

  update(runtime === "espruino" ? polyfillForEspruino(script) : polyfillForKaluma(script));
  if (runtime === "espruino") update(withSignsApart(withTextInFlash(script.code)));
  const { code, renamed } = context.isEntry ? spareBuiltIns(script, runtime) : { code: script.code, renamed: {} };
  update(code);
  const mentions = (name: string): boolean => [...script.globals].some((node) => isGlobal(script, node, name));
  return {
    code,
    renamed,
    exports: mentions("module") || mentions("exports"),
    mainLoop: loops.find(({ works }) => works)?.line,
    ...(runtime === "espruino" && hoist(script)),
  };
}

function jsonModule({ name, text }: SourceFile): string {
  return `module.exports=${JSON.stringify(parseJson(text, name))};`;
}

export function compile(file: SourceFile, context: Context): Compiled {
  try {
    return compileScript(/\.json$/i.test(file.name) ? { ...file, text: jsonModule(file) } : file, context);
  } catch (error) {
    if (error instanceof ParseError) throw new InputError(`${file.name}:${error.line}: ${error.message}`);
    if (error instanceof RangeError) throw new InputError(`${file.name}: nested too deeply`);
    throw error;
  }
}
