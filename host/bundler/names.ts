/**
 * A program's top-level names are global on the board, where `const E = 7` or `function getTime()` would take a
 * built-in away from the drivers and from the firmware's own modules. Such names get a suffix.
 */
import type { AnyNode } from "acorn";
import MagicString from "magic-string";
import { BUILT_IN } from "./rules/missing";
import { ParseError, parseScript, type Runtime, type Script } from "./syntax";

/** The name on the board, by the name in the source. */
export type Renamed = Readonly<Record<string, string>>;

const SUFFIX = "$";

function nameOf(node: AnyNode): string {
  return node.type === "Identifier" ? node.name : "";
}

/** Every mention of the names that reach the global scope. Espruino keeps no function to its block. */
function topLevelMentions({ scopes }: Script): AnyNode[] {
  const [, top] = scopes.scopes;
  return scopes.scopes
    .filter((scope) => scope.variableScope === top)
    .flatMap((scope) => scope.variables.filter(({ defs }) => scope === top || defs[0]?.type === "FunctionName"))
    .flatMap(({ identifiers, references }) => [...identifiers, ...references.map(({ identifier }) => identifier)])
    .concat(
      // A class has a second variable for its own body.
      scopes.scopes
        .filter(({ type, upper, block }) => type === "class" && upper === top && block.type === "ClassDeclaration")
        .flatMap(({ variables }) => variables.flatMap(({ references }) => references.map((each) => each.identifier))),
    ) as AnyNode[];
}

/** Globals that the program makes its own without a declaration, as in `E = 7`. A function or an object may be meant to replace one. */
function undeclaredMentions({ tree, globals }: Script): AnyNode[] {
  const mentions = [...globals].sort((a, b) => a.start - b.start);
  return tree.body.flatMap((statement) => {
    const expression = statement.type === "ExpressionStatement" ? statement.expression : undefined;
    if (expression?.type !== "AssignmentExpression" || expression.operator !== "=") return [];
    const same = mentions.filter((node) => nameOf(node) === nameOf(expression.left));
    return same[0] === expression.left && /^(Literal|ArrayExpression)$/.test(expression.right.type) ? same : [];
  });
}

function rename(script: Script, mentions: readonly AnyNode[], renamed: Renamed): string {
  const text = new MagicString(script.code);
  const shorthands = new Set(
    script.nodes
      .flatMap((node): AnyNode[] =>
        node.type === "ObjectExpression" || node.type === "ObjectPattern" ? node.properties : [],
      )
      .flatMap((property) => (property.type === "Property" && property.shorthand ? property.start : [])),
  );
  for (const node of mentions) {
    const name = nameOf(node);
    if (Object.hasOwn(renamed, name))
      text.overwrite(node.start, node.end, (shorthands.has(node.start) ? `${name}:` : "") + renamed[name]);
  }
  return text.toString();
}

/** Every statement stays on its line. */
export function spareBuiltIns(script: Script, runtime: Runtime): { code: string; renamed: Renamed } {
  const mentions = [...topLevelMentions(script), ...undeclaredMentions(script)];
  const taken = new Set(mentions.map(nameOf).filter((name) => BUILT_IN[runtime].globals.has(name)));
  const unused = (name: string): string => (script.code.includes(name) ? unused(name + SUFFIX) : name);
  const renamed = Object.fromEntries([...taken].map((name) => [name, unused(name + SUFFIX)]));
  return { code: taken.size ? rename(script, mentions, renamed) : script.code, renamed };
}

/** Makes later code, such as a test's, see the program's names. */
export function withProgramNames(code: string, renamed: Renamed): string {
  if (!Object.keys(renamed).some((name) => code.includes(name))) return code;
  try {
    const script = parseScript(code, "espruino");
    return rename(script, [...script.globals, ...topLevelMentions(script)], renamed);
  } catch (error) {
    // The runtime has its own words for this.
    if (error instanceof ParseError) return code;
    throw error;
  }
}
