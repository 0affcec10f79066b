/**
 * Links a program's extras declaration by declaration. What several of them use exists once, and what none of them can
 * reach on the program's displays is left out. No method is left out for not being named, so any call still works.
 */
import type { Module } from "../../../modules/catalogue";
import { loadCall } from "../loader";
import { type Declaration, exportName, readDeclarations } from "./declarations";
import { foldQuestions } from "./fold";

export { ALL_EXTRAS } from "./declarations";

/** The id of the module that holds what extras share. */
const SHARED = "extras";

/** Folding and reading take a tenth of a second, and a test suite bundles many programs. */
const known = new Map<string, Map<string, Declaration[]>>();

function declarationsFor(code: string, displays: readonly Module[]): Declaration[] {
  const kinds = [...new Set(displays.map(({ controller }) => controller))].sort().join();
  const byKinds = known.get(code) ?? new Map<string, Declaration[]>();
  const declarations = byKinds.get(kinds) ?? readDeclarations(foldQuestions(code, displays));
  known.set(code, byKinds.set(kinds, declarations));
  return declarations;
}

function reachedFrom(roots: Iterable<Declaration>): Set<Declaration> {
  const reached = new Set(roots);
  for (const { uses } of reached) uses.forEach((used) => reached.add(used));
  return reached;
}

/** An extra holds copies of the shared values, so all users of a shared variable that changes must sit beside it. */
function withUsersOfChanging(shared: Set<Declaration>, all: readonly Declaration[]): Set<Declaration> {
  const users = all.filter(
    (each) => !shared.has(each) && [...each.uses].some((used) => used.changes && shared.has(used)),
  );
  return users.length ? withUsersOfChanging(reachedFrom([...shared, ...users]), all) : shared;
}

function print(declarations: readonly Declaration[]): string {
  return declarations
    .map(({ name, value, statement }, index) => {
      if (statement !== undefined) return statement;
      const continues = (other?: Declaration): boolean => !!other && other.statement === undefined;
      const [before, after] = [declarations[index - 1], declarations[index + 1]].map(continues);
      return `${before ? "" : "var "}${name}${value === undefined ? "" : `=${value}`}${after ? "," : ";"}`;
    })
    .join("");
}

/**
 * The code of each module, by id. `code` is the text of ALL_EXTRAS.
 * `displays` are all that the program can connect, or none where that is not known.
 */
export function linkExtras(extras: readonly string[], displays: readonly Module[], code: string): Map<string, string> {
  const declarations = declarationsFor(code, displays);
  const roots = extras.map((extra) => {
    const root = declarations.find(({ name }) => name === exportName(extra));
    if (!root) throw new Error(`The build is incomplete: ${extra} cannot be linked`);
    return root;
  });
  const needs = roots.map((root) => reachedFrom([root]));
  const loose = declarations.filter(({ name }) => name === undefined);
  const common = declarations.filter((each) => needs.filter((need) => need.has(each)).length > 1);
  const all = reachedFrom([...roots, ...loose]);
  const shared = withUsersOfChanging(reachedFrom([...common, ...loose]), [...all]);

  const offered = new Set<string | undefined>();
  const modules = roots.map((root, index): [string, string] => {
    const own = declarations.filter((each) => needs[index].has(each) && !shared.has(each));
    const used = new Set([root, ...own.flatMap(({ uses }) => [...uses])]);
    const borrowed = [...used].filter((each) => shared.has(each)).map(({ name }) => name);
    borrowed.forEach((name) => offered.add(name));
    const copies = borrowed.map((name) => `,${name}=shared.${name}`).join("");
    const head = copies || loose.length ? `var shared=${loadCall(SHARED)}${copies};` : "";
    const exports = shared.has(root) ? root.name : root.value;
    return [extras[index], `${head}${print(own.filter((each) => each !== root))}module.exports=${exports}`];
  });
  if (!shared.size) return new Map(modules);
  const exports = [...offered].map((name) => `${name}:${name}`).join();
  const sharedCode = `${print(declarations.filter((each) => shared.has(each)))}module.exports={${exports}}`;
  return new Map([[SHARED, sharedCode], ...modules]);
}
