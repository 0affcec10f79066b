/** Links a program, its files and the modules that it requires into one script. It needs no Node API. */
import { catalogue, findModule } from "../../modules/catalogue";
import { InputError } from "../common/errors";
import { compile, type Compiled, type Request, type SourceFile, type Translator } from "./compile";
import { joinForConsole } from "./console-lines";
import { helpersFor } from "./helpers";
import { isAvailable, libraryCode, libraryName, type ReadBuilt } from "./library";
import { define, LOADER } from "./loader";
import { RUNTIME_TITLES, type Runtime } from "./syntax";

export type { Runtime, SourceFile, Translator };

export interface Host {
  readBuilt: ReadBuilt;
  /** Finds what a file asks for. The same file must always get the same name. */
  findFile?(specifier: string, from: SourceFile): SourceFile | undefined;
  /** Called only for a file that needs it: `babel.ts` exports one, and is slow to load. */
  translator?(): Translator;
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
  /** Where a line of the code came from, if from a file of the user's. Lines count from 1. */
  locate(line: number): Place | undefined;
}

/** What the boards' firmware supplies. */
const BUILT_IN: Readonly<Record<Runtime, readonly string[]>> = {
  kaluma:
    `adc at button events flash fs gpio graphics http i2c led net path pico_cyw43 pwm rp2 rtc sdcard spi storage stream uart url
    vfs_fat vfs_lfs wdt wifi`.split(/\s+/),
  espruino:
    `CC3000 ESP8266 Flash NetworkJS Storage TelnetServer WIZnet Wifi crypto dgram fs heatshrink http neopixel net timer tls
    tv`.split(/\s+/),
};

class Linker {
  readonly names = new Set<string>();
  readonly warnings = new Set<string>();
  /** Grows while it is walked. A file's id is its index. */
  readonly files: SourceFile[];

  constructor(
    entry: SourceFile,
    readonly runtime: Runtime,
    readonly host: Host,
  ) {
    this.files = [entry];
  }

  compileAll(): Compiled[] {
    const compiled: Compiled[] = [];
    for (const file of this.files) {
      compiled.push(
        compile(file, {
          runtime: this.runtime,
          translator: this.host.translator,
          resolve: (request) => this.resolve(request, file),
          warn: (message) => this.warnings.add(message),
        }),
      );
    }
    return compiled;
  }

  private resolve(request: Request, from: SourceFile): string | undefined {
    const { specifier } = request;
    if (specifier === undefined) {
      this.warnings.add(`${request.place}: only a require with a literal name is bundled`);
      return undefined;
    }
    if (BUILT_IN[this.runtime].includes(specifier)) return undefined;
    const name = libraryName(specifier);
    if (name !== undefined && isAvailable(name, this.host.readBuilt)) {
      this.names.add(name);
      return name;
    }
    const file = this.host.findFile?.(specifier, from);
    return file ? this.fileId(file, request) : this.leave(specifier, name, request);
  }

  private fileId(file: SourceFile, request: Request): string {
    const index = this.files.findIndex(({ name }) => name === file.name);
    if (index === 0)
      throw new InputError(
        `${request.place}: ${file.name} is the program itself; move what they share to a third file`,
      );
    return String(index < 0 ? this.files.push(file) - 1 : index);
  }

  private leave(specifier: string, name: string | undefined, { place, optional }: Request): undefined {
    if (optional) return undefined;
    const missing = `${place}: cannot find ${JSON.stringify(specifier)}`;
    if (name !== undefined) {
      if (findModule(name)) throw new InputError(`${missing}: the package is not built; run "npm run build"`);
      const choices = name.startsWith("lcm-")
        ? "there is no such extra"
        : `the modules are ${catalogue.map((module) => module.name).join(", ")}`;
      throw new InputError(`${missing}: ${choices}`);
    }
    if (/^[./]/.test(specifier)) throw new InputError(`${missing}: no such file`);
    if (this.runtime === "kaluma")
      throw new InputError(`${missing}: it is neither built into ${RUNTIME_TITLES.kaluma} nor installed`);
    this.warnings.add(`${missing}, so the board must have it in Storage`);
    return undefined;
  }
}

export function link(entry: SourceFile, runtime: Runtime, host: Host): Bundle {
  const linker = new Linker(entry, runtime, host);
  const compiled = linker.compileAll();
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

  if (linker.names.size || compiled.length > 1) add(LOADER);
  for (const helper of helpersFor(compiled.map(({ code }) => code).join("\n"))) add(helper);
  for (const [id, code] of libraryCode(linker.names, host.readBuilt)) add(define(id, code));
  compiled.forEach(({ code }, index) => index && add(define(String(index), code), index));
  if (compiled[0].exports) add("var exports={},module={exports:exports};");
  add(compiled[0].code, 0);

  return {
    code: pieces.join("\n").replace(/\n?$/, "\n"),
    modules: [...linker.names].filter(findModule),
    files: linker.files.map(({ name }) => name),
    warnings: [...linker.warnings],
    locate: (line) => places[line - 1],
  };
}
