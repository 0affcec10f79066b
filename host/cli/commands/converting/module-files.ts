/** Writes a converted image or font, with its types where TypeScript will read it. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileError, writeOutput } from "../../../common/files";
import { moduleSource } from "../../../convert/module-source";

type Content = Parameters<typeof moduleSource>[0];

const MARK = "// Written by lcm";
const FRAME_TYPE = "{ format: number; width: number; height: number; levels: number; data: string; mask?: string }";

function typeOf(value: unknown): string {
  if (Array.isArray(value)) return `${typeOf(value[0] ?? 0)}[]`;
  return typeof value === "object" ? FRAME_TYPE : typeof value;
}

/** The same type as TypeScript infers with `allowJs`. */
function declaration(content: Content): string {
  const fields = Object.entries(content)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `  ${name}: ${typeOf(value)};`);
  return `${MARK}.\ndeclare const content: {\n${fields.join("\n")}\n};\nexport = content;\n`;
}

function inTypeScriptProject(folder: string): boolean {
  if (existsSync(join(folder, "tsconfig.json"))) return true;
  const isTop = existsSync(join(folder, "package.json")) || dirname(folder) === folder;
  return !isTop && inTypeScriptProject(dirname(folder));
}

function isOurs(path: string): boolean {
  try {
    return readFileSync(path, "utf8").startsWith(MARK);
  } catch (error) {
    throw fileError(path, error);
  }
}

/** `types` asks for the declaration file or refuses it. One that the user wrote is kept. */
export function writeModule(path: string, content: Content, types?: boolean): void {
  const source = moduleSource(content);
  if (/\.ts$/i.test(path)) return writeOutput(path, source.replace("module.exports =", "export default"));
  writeOutput(path, source);
  const typesPath = path.replace(/\.(c?)js$/i, ".d.$1ts");
  if (typesPath === path || types === false) return;
  const wanted = existsSync(typesPath) ? isOurs(typesPath) : (types ?? inTypeScriptProject(dirname(resolve(path))));
  if (wanted) writeOutput(typesPath, declaration(content));
}
