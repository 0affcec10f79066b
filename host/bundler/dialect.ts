/** Finds the syntax and the built-ins that a runtime lacks. It reports only what is sure to fail when it is reached. */
import { missingBuiltIns } from "./rules/built-ins";
import { espruinoSyntax } from "./rules/espruino";
import { hoistingProblems } from "./rules/hoisting";
import { kalumaSyntax } from "./rules/kaluma";
import { patternProblems } from "./rules/patterns";
import {
  lineCounter,
  ParseError,
  parseScript,
  RUNTIME_TITLES,
  type Problem,
  type Runtime,
  type Script,
} from "./syntax";

export type { Runtime };

const RULES: Readonly<Record<Runtime, readonly ((script: Script, runtime: Runtime) => Problem[])[]>> = {
  kaluma: [kalumaSyntax, patternProblems, missingBuiltIns],
  espruino: [espruinoSyntax, hoistingProblems, patternProblems, missingBuiltIns],
};

export function findProblems(script: Script, runtime: Runtime): Problem[] {
  return RULES[runtime].flatMap((rule) => rule(script, runtime)).sort((a, b) => a.at - b.at);
}

export function describeProblem({ lacks }: Problem, runtime: Runtime): string {
  return `${RUNTIME_TITLES[runtime]} lacks ${lacks}`;
}

const EXCERPT_LENGTH = 40;
/** One script alone cannot tell these from the methods of another's objects. */
const COMMON_NAME = /^(at|entries|keys|normalize|resize|search|values|with)$/;

/** One line for each problem, with an excerpt that finds it in minified code too. */
export function checkDialect(code: string, runtime: Runtime): string[] {
  const lineAt = lineCounter(code);
  try {
    const problems = findProblems(parseScript(code, runtime), runtime);
    return problems
      .filter(({ member = "" }) => !COMMON_NAME.test(member))
      .map((problem) => {
        const [excerpt] = code.slice(problem.at, problem.at + EXCERPT_LENGTH).split("\n");
        return `line ${lineAt(problem.at)}: ${describeProblem(problem, runtime)}: ${excerpt}`;
      });
  } catch (error) {
    if (error instanceof ParseError) return [`line ${error.line}: ${error.message}`];
    throw error;
  }
}
