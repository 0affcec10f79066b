/** The library as the build splits it, and the parts that a program can reach. docs/architecture.md explains parts. */
import { type CharacterGlass, findModule, type Module } from "../../modules/catalogue";

/** Under `dist/RUNTIME/`. */
export const PARTS_FILE = "parts.json";

export interface Part {
  /** A start-up part is compiled for each use, and any other once. */
  readonly isStartUp: boolean;
  /** A helper holds no state, and only the loading of other parts asks for it. So Kaluma need not keep it. */
  readonly isHelper?: boolean;
  /** Most programs need such a part only while they start. Kaluma forgets it once, and keeps it if it is needed again. */
  readonly isSeldom?: boolean;
  /** The body of a function that returns the part's exports. */
  readonly code: string;
}

export interface BuiltParts {
  /** Kaluma's: a function of an archive's id. */
  readonly loader: string;
  /** By the name in `require`: a few lines of CommonJS that lead to parts. */
  readonly modules: Record<string, string>;
  readonly parts: Record<string, Part>;
}

/** The loader's name on the board. */
export const LOAD_PART = "__lp";
const PART_CALL = new RegExp(`\\b${LOAD_PART}\\("([^"]+)"\\)`, "g");

/** How built code asks for a part. */
export const partCall = (name: string): string => `${LOAD_PART}(${JSON.stringify(name)})`;

/** Rewrites each request for a part. */
export const withPartCalls = (code: string, callOf: (name: string) => string): string =>
  code.replace(PART_CALL, (_call, name: string) => callOf(name));

/** Rewrites only its argument. */
export const withPartKeys = (code: string, keyOf: (name: string) => string | number): string =>
  withPartCalls(code, (name) => `${LOAD_PART}(${keyOf(name)})`);

/** The built module that serves a name. One size of HD44780 glass serves all that the catalogue does not list. */
export function builtAs(name: string, built: Pick<BuiltParts, "modules">): string | undefined {
  if (Object.hasOwn(built.modules, name)) return name;
  const sized = findModule(name);
  return sized && (sized.backpack ? "pcf8574-16x2" : "gfc1602g");
}

/** How built code describes its glass. */
function description({ name, glass }: Module): string[] {
  const { cols, rows } = glass as CharacterGlass;
  return [`name:"${name}"`, `glass:{cols:${cols},rows:${rows}}`];
}

/** Makes the code of one module describe the glass of another. */
export function resized(code: string, from: string, to: string): string {
  const wanted = description(findModule(to)!);
  return description(findModule(from)!).reduce((text, member, index) => {
    if (!text.includes(member)) throw new Error(`The build of ${from} lacks ${member}`);
    return text.replace(member, wanted[index]);
  }, code);
}

const FOR_OTHER_GLASS = { character: /^extras\/.*\/(graphic$|dot-)/, graphic: /^extras\/.*\/(character$|cell-)/ };

/** A part in a controller's folder serves only that controller. The name of an extra's part may tie it to one kind of glass. */
function serves(part: string, { controller, glass }: Module): boolean {
  const [, folder = controller] = /^controllers\/(?!capabilities)(\w+)\//.exec(part) ?? [];
  return folder === controller && !FOR_OTHER_GLASS[glass.kind].test(part);
}

/** Parts that serve only fonts or pictures in flash, each with the name of a member that such an asset has. */
const FOR_ASSETS: Readonly<Record<string, string>> = { "extras/fonts/in-flash": "_layout", "graphics/bands": "levels" };

/** The code of the named modules, and every part that they can reach. Without a program's `files`, they must serve any asset. */
export function selectParts(
  names: Iterable<string>,
  built: BuiltParts,
  files?: readonly string[],
): { modules: Map<string, string>; parts: Map<string, Part> } {
  const available = new Map(Object.entries(built.parts));
  const modules = new Map<string, string>();
  for (const name of names) {
    const source = builtAs(name, built)!;
    // A display's entry part has the display's name, and holds its description.
    if (source !== name)
      available.set(name, { isStartUp: true, code: resized(built.parts[source].code, source, name) });
    modules.set(name, built.modules[source].replaceAll(partCall(source), partCall(name)));
  }
  const displays = [...modules.keys()].flatMap((name) => findModule(name) ?? []);
  const program = files && [...files, ...modules.values()].join();
  // An extra on its own must serve any display.
  const isNeeded = (part: string): boolean =>
    (!displays.length || displays.some((display) => serves(part, display))) &&
    (!program || program.includes(FOR_ASSETS[part] ?? ""));
  const requested = (code: string): string[] => Array.from(code.matchAll(PART_CALL), ([, name]) => name);
  const reached = new Set([...modules.values()].flatMap(requested));
  const parts = new Map<string, Part>();
  for (const name of reached) {
    const part = available.get(name)!;
    const code = withPartCalls(part.code, (each) => (isNeeded(each) ? partCall(each) : "[]"));
    parts.set(name, { ...part, code });
    requested(code).forEach((each) => reached.add(each));
  }
  return { modules, parts };
}
