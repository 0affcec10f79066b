/** Decides which files form a part. */
import { relative } from "node:path";
import type { PluginContext } from "rollup";
import type { Runtime } from "../../../boards";
import { COPY_FOR, ENTRY, sourceOf } from "../device-source";
import { MODULES } from "../paths";
import { deferredImports, isStartUp } from "../typescript";
import { FACADE } from "./facade";

export interface Split {
  /** The name of the part that holds a module. */
  partOf(id: string): string;
  isStartUp(part: string): boolean;
  /** Whether code asks for it as it runs, and not only as it is loaded. */
  isDeferred(part: string): boolean;
  /** Whether loading the first part loads the second too. */
  needs(part: string, other: string): boolean;
}

const nameOf = (id: string): string =>
  id.startsWith(ENTRY) ? id.slice(ENTRY.length) : relative(MODULES, id).replace(/(\.kaluma|\.espruino)?\.ts$/, "");

/** For each module, the modules that it imports at once and those that it defers. */
async function readImports(context: PluginContext): Promise<Map<string, { eager: string[]; deferred: string[] }>> {
  const imports = new Map<string, { eager: string[]; deferred: string[] }>();
  for (const id of context.getModuleIds()) {
    const imported = context.getModuleInfo(id)!.importedIds.filter((each) => !each.includes(COPY_FOR));
    const asked = await Promise.all(deferredImports(sourceOf(id)).map((source) => context.resolve(source, id)));
    const isDeferred = (each: string): boolean => id.startsWith(FACADE) || asked.some((found) => found?.id === each);
    imports.set(id, { eager: imported.filter((each) => !isDeferred(each)), deferred: imported.filter(isDeferred) });
  }
  return imports;
}

/**
 * A root is an entry file or a file that some file defers. Files share a part where the same roots need them, and where
 * all or none of them are for start-up. Espruino pays for each part and gains nothing from small ones. So there the kept
 * files that a display's start-up code imports share a part where the same displays can reach them.
 */
export async function split(context: PluginContext, runtime: Runtime): Promise<Split> {
  const imports = await readImports(context);
  const reach = (root: string, evenLater = false): Set<string> => {
    const reached = new Set([root]);
    for (const id of reached) {
      const { eager, deferred } = imports.get(id)!;
      for (const each of evenLater ? [...eager, ...deferred] : eager) reached.add(each);
    }
    return reached;
  };
  const roots = [...new Set([...imports.values()].flatMap(({ deferred }) => deferred))].sort();
  const reached = roots.map((root) => reach(root));
  const startsUp = (id: string): boolean => isStartUp(sourceOf(id));
  const displays = roots
    .filter((root) => runtime === "espruino" && root.startsWith(ENTRY))
    .map((root) => reach(root, true));
  const atStart = new Set(displays.flatMap((ids) => [...ids].filter(startsUp).flatMap((id) => [...reach(id)])));

  const names = new Map<string, string>();
  const parts = new Map<string, string>();
  const startUps = new Set<string>();
  // Roots come first, so that a part is named after its root.
  for (const id of new Set([...roots, ...reached.flatMap((ids) => [...ids])])) {
    const isBasic = atStart.has(id) && !startsUp(id);
    const kind = [startsUp(id), isBasic, (isBasic ? displays : reached).map((ids) => ids.has(id))].join();
    // The bundler must not take such a part for one controller's.
    if (!names.has(kind)) names.set(kind, (isBasic ? "basics/" : "") + nameOf(id));
    parts.set(id, names.get(kind)!);
    if (startsUp(id)) startUps.add(names.get(kind)!);
    const held = startsUp(id) ? undefined : imports.get(id)!.eager.find(startsUp);
    if (held) context.error(`${nameOf(id)} would keep the start-up file ${nameOf(held)} in memory: defer that import`);
  }

  const needed = new Set(
    [...parts].flatMap(([id, part]) => [...reach(id)].map((each) => `${part} ${parts.get(each)}`)),
  );
  return {
    partOf: function partOf(id: string): string {
      const [, ...importer] = id.split(COPY_FOR);
      return importer.length ? partOf(importer.join(COPY_FOR)) : (parts.get(id) ?? id.slice(1));
    },
    isStartUp: (part) => startUps.has(part),
    isDeferred: (part) => roots.some((root) => parts.get(root) === part),
    needs: (part, other) => needed.has(`${part} ${other}`),
  };
}
