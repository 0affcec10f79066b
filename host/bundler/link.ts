/** Links a program, its files and the modules that it requires into one script. It needs no Node API. */
import { catalogue, findModule, SIZE_RULE } from "../../modules/catalogue";
import { InputError } from "../common/errors";
import { withAssetLaidOut } from "./assets";
import { compile, type Compiled, type Request, type SourceFile, type Translator } from "./compile";
import { joinForConsole } from "./console-lines";
import { isFinished, passThrough, titleFor } from "./finished";
import { helpersFor } from "./helpers";
import { libraryName } from "./library";
import { resumeLint, skipLint } from "./lint-marks";
import { define, LOAD, withLibrary } from "./loader";
import type { Renamed } from "./names";
import { builtAs, type BuiltParts } from "./parts";
import { BUILT_IN } from "./rules/missing";
import { Stubs } from "./stubs";
import { RUNTIME_TITLES, type Runtime } from "./syntax";

export type { Runtime, SourceFile, Translator };

export interface Host {
  /** The library, for the runtime in hand. */
  readonly built: BuiltParts;
  /** Finds what a file asks for. The same file must always get the same name. */
  findFile(specifier: string, from: SourceFile): SourceFile | undefined;
  /** Called only for a file that needs it: `babel.ts` exports one, and is slow to load. */
  translator(): Translator;
}

export interface Place {
  file: string;
  line: number;
}

export interface Bundle {
  /** One script, in which the entry's top-level names are global. */
  code: string;
  /** The catalogue names that the program requires, in the order of its requests. */
  modules: string[];
  /** The names of the user's files in it, the entry first. */
  files: string[];
  /** What may fail on the board, each with its file and line. */
  warnings: string[];
  /** The entry's top-level names that would have hidden a built-in, with their names on the board. */
  renamed: Renamed;
  /** A loop that does the program's work and never ends. */
  mainLoop?: Place;
  /** Where a line of the code came from, if from a file of the user's. Lines count from 1. */
  locate(line: number): Place | undefined;
}

export interface BundleOptions {
  /** @deprecated It has no effect: every method is always there. */
  keepMethods?: boolean;
  /**
   * The source of modules that stand in for others, by the name in `require`. A path may also be any other that leads
   * from the entry to the same file.
   */
  readonly stubs?: Readonly<Record<string, string>>;
}

/** The loader and the helpers. */
const OWN_NAME = new RegExp(`\\b${LOAD}\\w*`, "g");

/** Whether some code gives an object a member of this name. */
function definesMember(code: string, name: string): boolean {
  return new RegExp(`[{,\\s]${name}\\s*[:(]|\\.${name}\\s*=[^=]`).test(code);
}

class Linker {
  readonly names = new Set<string>();
  /** Each with the member's name that voids it, if any. */
  readonly warnings = new Map<string, string | undefined>();
  /** Grows while it is walked. A file's id is its index. */
  readonly files: SourceFile[];

  constructor(
    entry: SourceFile,
    readonly runtime: Runtime,
    readonly host: Host,
    readonly stubs: Stubs,
  ) {
    this.files = [entry];
  }

  compileAll(): Compiled[] {
    const compiled: Compiled[] = [];
    for (const file of this.files) {
      compiled.push(
        compile(withAssetLaidOut(file, this.runtime), {
          runtime: this.runtime,
          translator: this.host.translator,
          resolve: (request) => this.resolve(request, file),
          warn: (message, member) => this.warnings.set(message, member),
          isEntry: file === this.files[0],
        }),
      );
    }
    return compiled;
  }

  private resolve(request: Request, from: SourceFile): string | undefined {
    const { specifier } = request;
    if (specifier === undefined) return this.warn(`${request.place}: only a require with a literal name is bundled`);
    const stub = this.stubs.find(specifier, from);
    if (stub) return this.fileId(stub, request);
    if (BUILT_IN[this.runtime].modules.has(specifier)) return undefined;
    const name = libraryName(specifier);
    if (name !== undefined && builtAs(name, this.host.built)) {
      this.names.add(name);
      return name;
    }
    const file = this.host.findFile(specifier, from);
    return file ? this.fileId(file, request) : this.leave(specifier, name, request);
  }

  private warn(message: string): undefined {
    this.warnings.set(message, undefined);
  }

  private fileId(file: SourceFile, request: Request): string {
    const index = this.files.findIndex(({ name }) => name === file.name);
    if (index === 0)
      throw new InputError(
        `${request.place}: ${file.name} is the program itself; move what they share to a third file`,
      );
    if (isFinished(file))
      throw new InputError(
        `${request.place}: ${file.name} is a finished bundle; require the source that it was made from`,
      );
    return String(index < 0 ? this.files.push(file) - 1 : index);
  }

  private leave(specifier: string, name: string | undefined, { place, optional, conditional }: Request): undefined {
    const other = this.runtime === "kaluma" ? "espruino" : "kaluma";
    const isForOther = BUILT_IN[other].modules.has(specifier);
    if (optional) return undefined;
    if (isForOther && conditional) {
      const title = RUNTIME_TITLES[other];
      return this.warn(`${place}: only ${title} has ${JSON.stringify(specifier)}, so this line must run only there`);
    }
    const missing = `${place}: cannot find ${JSON.stringify(specifier)}`;
    if (name !== undefined) {
      const choices = name.startsWith("lcm-")
        ? "there is no such extra"
        : `the modules are ${catalogue.map((module) => module.name).join(", ")}, and HD44780 glass in other sizes, ${SIZE_RULE}`;
      throw new InputError(`${missing}: ${choices}`);
    }
    if (/^[./]/.test(specifier)) throw new InputError(`${missing}: no such file`);
    if (this.runtime === "kaluma")
      throw new InputError(`${missing}: it is neither built into ${RUNTIME_TITLES.kaluma} nor installed`);
    return this.warn(`${missing}, so the board must have it in Storage`);
  }
}

export function link(entry: SourceFile, runtime: Runtime, host: Host, options: BundleOptions = {}): Bundle {
  if (isFinished(entry)) {
    if (!Object.keys(options.stubs ?? {}).length) return passThrough(entry, runtime);
    throw new InputError(`${entry.name}: it is a finished bundle, and this needs the source that it was made from`);
  }
  const stubs = new Stubs(options.stubs ?? {}, entry, host.findFile);
  const linker = new Linker(entry, runtime, host, stubs);
  const compiled = linker.compileAll();
  stubs.refuseUnused();
  if (runtime === "espruino") Object.assign(compiled[0], joinForConsole(compiled[0]));
  const pieces: string[] = [];
  const places: (Place | undefined)[] = [];
  const add = (piece: string, index?: number): void => {
    pieces.push(piece);
    piece.split("\n").forEach((_text, row) => {
      places.push(
        index === undefined
          ? undefined
          : { file: linker.files[index].name, line: compiled[index].lines?.[row] ?? row + 1 },
      );
    });
  };

  const { library, files } = withLibrary(
    linker.names,
    compiled.map(({ code }) => code),
    runtime,
    host.built,
  );
  const prelude = [...helpersFor([...library, ...files].join("\n")), ...library];
  if (prelude.length) add(skipLint(titleFor(runtime)));
  for (const piece of prelude) add(piece);
  files.forEach((code, index) => index && add(define(String(index), code), index));
  if (prelude.length) add(resumeLint([...new Set(files[0].match(OWN_NAME))]));
  if (compiled[0].exports) add("var exports={},module={exports:exports};");
  add(files[0], 0);

  const code = pieces.join("\n").replace(/\n?$/, "\n");
  const [mainLoop] = compiled.flatMap(({ mainLoop: line }, index) =>
    line ? { file: linker.files[index].name, line } : [],
  );
  return {
    code,
    modules: [...linker.names].filter(findModule),
    files: linker.files.filter((file) => !stubs.has(file)).map(({ name }) => name),
    warnings: [...linker.warnings].flatMap(([text, member]) => (member && definesMember(code, member) ? [] : text)),
    renamed: compiled[0].renamed,
    mainLoop,
    locate: (line) => places[line - 1],
  };
}
