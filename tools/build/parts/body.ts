/** Turns one of rollup's chunks into the body of a function. A part returns its only export, or an array of several. */
import { type AnyNode, type Identifier, parse } from "acorn";
import { full } from "acorn-walk";
import { analyze } from "eslint-scope";
import MagicString from "magic-string";
import type { OutputChunk } from "rollup";
import type { Runtime } from "../../../boards";
import { partCall } from "../../../host/bundler/parts";
import type { Split } from "./split";

const nameIn = (node: AnyNode): string => (node as Identifier).name;

/** One export of a part, given the expression for all of them. The parentheses are for `new`. */
const exportOf = (part: OutputChunk, all: string, name: string): string =>
  part.exports.length === 1 ? `(${all})` : `(${all}[${part.exports.indexOf(name)}])`;

/** `chunks` are all of the build, by file name. The body of an entry sets `module.exports`. */
export function bodyOf(
  chunk: OutputChunk,
  chunks: Record<string, OutputChunk>,
  split: Split,
  runtime: Runtime,
): string {
  const tree = parse(chunk.code, { ecmaVersion: "latest", sourceType: "module", ranges: true });
  const variables = analyze(tree as never, { ecmaVersion: 2022, sourceType: "module" }).scopes[1].set;
  const text = new MagicString(chunk.code);
  const shorthands = new Set<number>();
  full(tree, (node) => void (node.type === "Property" && node.shorthand && shorthands.add(node.start)));
  const exported = new Map<string, string>();
  const copies: string[] = [];
  // What a start-up part hands out keeps the part's copies alive. So it copies only what the inner functions need.
  const spareCopies = runtime === "kaluma" && split.isStartUp(chunk.name);
  const isInClosure = (name: string): boolean =>
    variables.get(name)!.references.some(({ from }) => from.variableScope.upper?.variableScope.type === "function");

  for (const statement of tree.body) {
    if (statement.type === "ImportDeclaration") {
      const source = chunks[String(statement.source.value).replace("./", "")];
      const isCopied = ({ local }: { local: Identifier }): boolean =>
        split.needs(chunk.name, source.name) &&
        !(spareCopies && !split.isStartUp(source.name) && !isInClosure(local.name));
      const once = statement.specifiers.filter(isCopied).length > 1;
      if (once) copies.push(`imported = ${partCall(source.name)}`);
      for (const specifier of statement.specifiers) {
        if (specifier.type !== "ImportSpecifier")
          throw new Error(`${chunk.name} must name what it uses of ${source.name}`);
        const { name } = specifier.local;
        const isEager = isCopied(specifier);
        const value = exportOf(
          source,
          once && isEager ? "imported" : partCall(source.name),
          nameIn(specifier.imported),
        );
        if (isEager) copies.push(`${name} = ${value}`);
        else
          for (const { identifier } of variables.get(name)!.references) {
            const { start, end } = identifier as unknown as AnyNode;
            text.overwrite(start, end, shorthands.has(start) ? `${name}: ${value}` : value);
          }
        if (!isEager) exported.set(`\0${name}`, value);
      }
    } else if (statement.type === "ExportNamedDeclaration") {
      const source = statement.source && chunks[String(statement.source.value).replace("./", "")];
      for (const { local, exported: outer } of statement.specifiers) {
        const name = nameIn(local);
        if (!source && variables.get(name)!.references.some((reference) => reference.isWrite() && !reference.init))
          throw new Error(`${chunk.name} changes ${name}, of which other parts hold a copy`);
        const foreign = source && exportOf(source, partCall(source.name), name);
        exported.set(nameIn(outer), foreign || (exported.get(`\0${name}`) ?? name));
      }
    } else continue;
    text.overwrite(statement.start, statement.end, "");
  }

  const head = copies.length ? `var ${copies.join()};\n` : "";
  const values = chunk.exports.map((name) => exported.get(name));
  if (!chunk.isEntry) return `${head}${text}\nreturn ${values.length === 1 ? values[0] : `[${values.join()}]`};`;
  const members = chunk.exports.map((name, index) => `${JSON.stringify(name)}: ${values[index]}`);
  return `${head}${text}\nmodule.exports = ${exported.get("default") ?? `{ ${members.join()} }`};`;
}
