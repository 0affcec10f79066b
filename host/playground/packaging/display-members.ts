/** Reads the members of the displays and of the extras from their declarations, for the editor to complete. */
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import ts from "typescript";
import type { DisplayMembers, Member } from "../library";

export function readDisplayMembers(folder: string): DisplayMembers {
  const paths = readdirSync(folder)
    .filter((name) => name.endsWith(".d.ts"))
    .map((name) => join(folder, name));
  const program = ts.createProgram(paths, { lib: ["lib.es5.d.ts"], types: [], strict: true });
  const checker = program.getTypeChecker();
  const exported = (path: string, name: string): ts.Symbol | undefined =>
    checker.tryGetMemberInModuleExports(name, checker.getSymbolAtLocation(program.getSourceFile(path)!)!);

  function describe(symbol: ts.Symbol): Member {
    const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures();
    const parameters = signature?.declaration?.parameters.map(
      (each) => each.name.getText() + ("questionToken" in each && each.questionToken ? "?" : ""),
    );
    return {
      name: symbol.name,
      parameters: parameters && `(${parameters.join(", ")})`,
      description: ts.displayPartsToString(symbol.getDocumentationComment(checker)).replaceAll("`", ""),
    };
  }

  function membersFor(typeName: string): Record<string, Member[]> {
    const display = checker.getDeclaredTypeOfSymbol(exported(join(folder, "display.d.ts"), typeName)!);
    const extras = paths.flatMap((path) => {
      const attach = exported(path, "attach");
      const fitting = (attach ? checker.getTypeOfSymbol(attach).getCallSignatures() : []).find(({ parameters }) =>
        checker.isTypeAssignableTo(display, checker.getTypeOfSymbol(parameters[0])),
      );
      return fitting ? [[basename(path, ".d.ts"), fitting.getReturnType().getProperties().map(describe)]] : [];
    });
    return { "": display.getProperties().map(describe), ...Object.fromEntries(extras) };
  }

  return { character: membersFor("CharacterDisplay"), graphic: membersFor("GraphicDisplay") };
}
