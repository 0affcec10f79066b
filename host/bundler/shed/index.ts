/**
 * Frees the code that only `connect` and `use` need, once a program has called them. That is safe for a module
 * that the program reaches only as `require(…).connect(…)` or `….use(require(…))`, outside every function.
 */
import type { AnyNode } from "acorn";
import { findModule } from "../../../modules/catalogue";
import { LOAD } from "../loader";
import { ancestorsOf, isFunction, parseScript, type Runtime, type Script } from "../syntax";
import { memberName, startUpVariables } from "./lifetimes";

interface Load {
  readonly id: string;
  /** The index of the user's file that it stands in. */
  readonly file: number;
  /** Where its top-level statement ends. */
  readonly end: number;
  /** Outside every function. */
  readonly isEarly: boolean;
  /** Outside every branch too. */
  readonly isCertain: boolean;
  /** Its value goes straight into `connect` or `use`. */
  readonly isSpent: boolean;
}

const PLAIN_STEPS = /^(Program|Variable\w+|ExpressionStatement|(Call|Member|Assignment|Sequence)Expression)$/;

const entryPointOf = (id: string): string => (findModule(id) ? "connect" : "attach");

function isSpent(script: Script, load: AnyNode, id: string): boolean {
  const [parent, above] = ancestorsOf(script, load);
  if (findModule(id))
    return memberName(parent) === "connect" && above.type === "CallExpression" && above.callee === parent;
  return parent.type === "CallExpression" && parent.arguments[0] === load && memberName(parent.callee) === "use";
}

function loadsIn(script: Script, file: number): Load[] {
  return script.nodes.flatMap((node) => {
    if (node.type !== "CallExpression" || node.callee.type !== "Identifier" || node.callee.name !== LOAD) return [];
    const id = node.arguments[0]?.type === "Literal" ? String(node.arguments[0].value) : "";
    const around = ancestorsOf(script, node);
    const isEarly = !around.some((each) => isFunction(each) || each.type === "ClassBody");
    const isCertain = around.every(({ type }) => PLAIN_STEPS.test(type));
    return { id, file, end: around.at(-2)!.end, isEarly, isCertain, isSpent: isSpent(script, node, id) };
  });
}

/** A `use` of the program's own could keep an extra for later. */
function definesUse(script: Script): boolean {
  return script.nodes.some((node) => {
    if (node.type === "AssignmentExpression") return memberName(node.left) === "use";
    return "key" in node && /^["']?use["']?$/.test(script.code.slice(node.key.start, node.key.end));
  });
}

/** What a program is done with after its top level. */
export interface Spent {
  readonly ids: readonly string[];
  /** Nothing can be required later. */
  readonly loader: boolean;
}

/** `files` are the program's compiled files, the entry first. */
export function spentModules(names: Iterable<string>, files: readonly string[], runtime: Runtime): Spent {
  const scripts = files.map((code) => parseScript(code.includes(LOAD) || /\buse\b/.test(code) ? code : "", runtime));
  const loads = scripts.flatMap(loadsIn);
  const started = new Set([0]);
  for (const file of started)
    for (const load of loads) if (load.file === file && load.isCertain) started.add(Number(load.id));
  const ownsUse = scripts.some(definesUse);
  const isDone = ({ isEarly, file }: Load): boolean => isEarly && started.has(file);
  const ids = [...names].filter(
    (name) =>
      !(ownsUse && !findModule(name)) && loads.every((load) => load.id !== name || (isDone(load) && load.isSpent)),
  );
  return { ids, loader: loads.every(isDone) };
}

/** Reading a module takes a tenth of a second, and a test suite bundles many programs. */
const known = new Map<string, string>();

/** The module's code, with a function that lets go of its start-up. */
export function withShedding(id: string, code: string, runtime: Runtime): string {
  if (!known.has(code)) {
    const entryPoint = entryPointOf(id);
    const names = [...startUpVariables(parseScript(code, runtime), entryPoint), `module.exports.${entryPoint}`];
    known.set(code, `${code};module.shed=function(){${names.join("=")}=module=exports=0}`);
  }
  return known.get(code)!;
}

/** Puts the call that frees these modules after the entry's last statement that loads anything, on the same line. */
export function withShedCall(entry: string, { ids, loader }: Spent, runtime: Runtime): string {
  if (!ids.length) return entry;
  const script = parseScript(entry, runtime);
  const last = loadsIn(script, 0)
    .filter(({ isEarly }) => isEarly)
    .reduce((end, load) => Math.max(end, load.end), 0);
  // A module that was never loaded is dropped whole.
  const call = `;${JSON.stringify(ids)}.forEach(function(i){var m=${LOAD}.m[i];delete ${LOAD}.m[i];if(m.shed)m.shed()});`;
  return entry.slice(0, last) + call + (loader ? `${LOAD}=0;` : "") + entry.slice(last);
}
