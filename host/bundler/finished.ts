/** A bundle that is given to the bundler again passes through as it is: its polyfills would otherwise call themselves. */
import type { AnyNode } from "acorn";
import { findModule } from "../../modules/catalogue";
import { InputError } from "../common/errors";
import type { SourceFile } from "./compile";
import { libraryName } from "./library";
import type { Bundle } from "./link";
import { LOAD } from "./loader";
import { endlessLoops } from "./rules/loops";
import { isGlobal, lineAt, ParseError, parseScript, RUNTIME_TITLES, type Runtime, type Script } from "./syntax";

const TITLE = /gifar-lcm bundle for (Kaluma|Espruino)\b/;
/** The loader or a helper, which no program declares itself. */
const OWN_FUNCTION = new RegExp(`(^|[;}])function ${LOAD}(_\\w+)?\\(`, "m");
const DEFINITION = new RegExp(`\\b${LOAD}\\.m\\[["']([\\w-]+)["']\\]=function`, "g");
/** Release 0.2.0 wrote no title, but each runtime's displays ask for the board's name in their own way. */
const LIBRARY_LINE_OF: Readonly<Record<Runtime, RegExp>> = {
  kaluma: new RegExp(`^${LOAD}\\.m\\["\\D.*\\bboard\\.name`, "m"),
  espruino: new RegExp(`^${LOAD}\\.m\\["\\D.*\\benv\\.BOARD`, "m"),
};

/** For a bundle's first line. */
export const titleFor = (runtime: Runtime): string => `gifar-lcm bundle for ${RUNTIME_TITLES[runtime]}`;

export const isFinished = ({ text }: SourceFile): boolean => OWN_FUNCTION.test(text);

function checkRuntime({ name, text }: SourceFile, runtime: Runtime): void {
  const other = runtime === "kaluma" ? "espruino" : "kaluma";
  const title = TITLE.exec(text)?.[0];
  if (title ? title === titleFor(other) : LIBRARY_LINE_OF[other].test(text))
    throw new InputError(
      `${name}: it is a bundle for ${RUNTIME_TITLES[other]}; for ${RUNTIME_TITLES[runtime]}, start from the program's source`,
    );
}

function parseBundle(name: string, code: string, runtime: Runtime): Script {
  try {
    return parseScript(code, runtime);
  } catch (error) {
    if (error instanceof ParseError) throw new InputError(`${name}:${error.line}: ${error.message}`);
    throw error;
  }
}

/** A `require` that was added by hand, of something that only the bundler could supply. */
function isUnlinked(node: AnyNode, script: Script): boolean {
  if (node.type !== "CallExpression" || !isGlobal(script, node.callee, "require")) return false;
  const [request] = node.arguments;
  const specifier = request?.type === "Literal" ? String(request.value) : "";
  return specifier.startsWith(".") || libraryName(specifier) !== undefined;
}

export function passThrough(file: SourceFile, runtime: Runtime): Bundle {
  checkRuntime(file, runtime);
  const { name } = file;
  const code = file.text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  const script = parseBundle(name, code, runtime);
  const mainLoop = endlessLoops(script).find(({ works }) => works);
  return {
    code,
    modules: Array.from(code.matchAll(DEFINITION), ([, id]) => id).filter(findModule),
    files: [name],
    warnings: script.nodes
      .filter((node) => isUnlinked(node, script))
      .map(({ start }) => `${name}:${lineAt(code, start)}: a finished bundle gets no more modules; bundle its source`),
    renamed: {},
    mainLoop: mainLoop && { file: name, line: lineAt(code, mainLoop.at) },
    locate: (line) => ({ file: name, line }),
  };
}
