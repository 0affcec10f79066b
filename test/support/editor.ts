import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { project, ROOT } from "../bundler/project";

/** A language service over files in a project that has the package installed. */
export function editor(files, options) {
  const folder = project(files);
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  symlinkSync(ROOT, join(folder, "node_modules/gifar-lcm"), "junction");
  symlinkSync(join(ROOT, "node_modules/@types"), join(folder, "node_modules/@types"), "junction");
  const defaults = { strict: true, module: "node20", target: "es2020", lib: ["es2020"], checkJs: true, allowJs: true };
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => folder,
    getCompilationSettings: () =>
      ts.convertCompilerOptionsFromJson({ ...defaults, noEmit: true, ...options }, folder).options,
    getScriptFileNames: () => Object.keys(files).map((name) => join(folder, name)),
    getScriptVersion: () => "1",
    getScriptSnapshot: (path) => ts.sys.fileExists(path) && ts.ScriptSnapshot.fromString(readFileSync(path, "utf8")),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  } as never);
  return {
    errors: () =>
      ts
        .getPreEmitDiagnostics(service.getProgram())
        .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`),
    suggestionsAfter: (name, text) =>
      service
        .getCompletionsAtPosition(join(folder, name), files[name].indexOf(text) + text.length, {})
        .entries.filter(({ sortText }) => sortText < "15")
        .map((entry) => entry.name),
  };
}
