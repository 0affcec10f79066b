/** The features of regular expressions that a runtime lacks. */
import type { Problem, Runtime, Script } from "../syntax";

type Features = readonly (readonly [found: RegExp, lacks: string])[];

/** Each is looked for in the pattern's skeleton. */
const FEATURES: Readonly<Record<Runtime, Features>> = {
  kaluma: [
    [/\(\?<[=!]/, "lookbehind"],
    [/\(\?</, "named groups"],
  ],
  espruino: [
    [/\(\?/, "(? groups"],
    [/\?/, "the ? quantifier"],
    [/\{\d+,?\d*\}/, "counted repeats"],
    [/\)[*+]/, "repeated groups"],
    [/\([^)]*\|/, "| inside a group"],
    [/\\[bB]/, "word boundaries"],
    [/\\[1-9]/, "backreferences"],
  ],
};
const MISSING_FLAGS: Readonly<Record<Runtime, RegExp>> = { kaluma: /[dv]/, espruino: /[dsv]/ };
const CLASS_OR_ESCAPE = /\[(?:\\.|[^\]\\])*\]|\\./g;

/** The pattern with each class and each escaped character replaced by a letter. */
export function skeleton(pattern: string): string {
  return pattern.replace(CLASS_OR_ESCAPE, (piece) => (/^\\[bB1-9]/.test(piece) ? piece : "a"));
}

/** Whether a character outside ASCII, which the bundler has written as its UTF-8 bytes, is in a class or is repeated. */
export function splitsCharacter(pattern: string): boolean {
  const marked = pattern.replace(/\\x[c-f][\da-f](\\x[89ab][\da-f])+/g, "\u00ff");
  return /\u00ff[*+]/.test(marked) || !!marked.match(CLASS_OR_ESCAPE)?.some((piece) => /^\[.*\u00ff/.test(piece));
}

/** Espruino ends the literal at a slash in a class, takes a bracket there for another class, and matches bytes, not characters. */
function byteProblem(pattern: string): string | undefined {
  const classes = (pattern.match(CLASS_OR_ESCAPE) ?? [])
    .flatMap((piece) => (piece.startsWith("[") ? piece.slice(1) : []))
    .join("");
  const misread = /[/[]/.exec(classes.replace(/\\./g, ""));
  if (misread) return `an unescaped ${misread[0]} in a class`;
  return /[^\0-\x7f]/.test(classes) || /[^\0-\x7f][*+]/.test(pattern)
    ? "classes and repeats of characters outside ASCII"
    : undefined;
}

export function patternLack(pattern: string, flags: string, runtime: Runtime): string | undefined {
  const flag = MISSING_FLAGS[runtime].exec(flags);
  const lack =
    (flag ? `the ${flag[0]} flag` : undefined) ??
    FEATURES[runtime].find(([found]) => found.test(skeleton(pattern)))?.[1] ??
    (runtime === "espruino" ? byteProblem(pattern) : undefined);
  return lack && `${lack} in regular expressions`;
}

export function patternProblems(script: Script, runtime: Runtime): Problem[] {
  return script.nodes.flatMap((node) => {
    const lacks = node.type === "Literal" && node.regex && patternLack(node.regex.pattern, node.regex.flags, runtime);
    return lacks ? [{ at: node.start, lacks, kind: "syntax" as const }] : [];
  });
}
