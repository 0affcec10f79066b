/** Rewrites TypeScript, ES modules and newer syntax with Babel. Every statement stays on its line. */
import { transform } from "@babel/standalone";
import type { Translator } from "./compile";
import { HELPER_PREFIX, HELPERS } from "./helpers";
import { ParseError, type Runtime } from "./syntax";

type Options = Parameters<typeof transform>[1];

const plugins = (names: string): string[] => names.split(/\s+/).map((name) => `transform-${name}`);

const TOO_NEW = plugins(
  `class-static-block class-properties private-methods private-property-in-object optional-chaining logical-assignment-operators`,
);
const LOWERINGS: Readonly<Record<Runtime, string[]>> = {
  kaluma: TOO_NEW,
  espruino: [
    ...TOO_NEW,
    ...plugins(`object-rest-spread exponentiation-operator template-literals new-target classes computed-properties spread
      parameters destructuring block-scoping`),
  ],
};

/** They choose plain assignments and calls over property descriptors and `Reflect`. */
const ASSUMPTIONS = Object.fromEntries(
  `constantSuper enumerableModuleMeta ignoreFunctionLength ignoreToPrimitiveHint mutableTemplateObject noClassCalls noDocumentAll
   objectRestNoSymbols privateFieldsAsProperties setClassMethods setComputedProperties setPublicClassFields superIsCallableConstructor`
    .split(/\s+/)
    .map((name) => [name, true]),
);

function ownHelpers({ types }: { types: { identifier(name: string): unknown } }): object {
  return {
    pre(file: { set(key: string, value: unknown): void }): void {
      file.set("helperGenerator", (name: string) =>
        Object.hasOwn(HELPERS, name) ? types.identifier(HELPER_PREFIX + name) : undefined,
      );
    },
  };
}

function run(code: string, options: Options): string {
  try {
    const settings = { retainLines: true, compact: false, highlightCode: false, assumptions: ASSUMPTIONS };
    return transform(code, { ...settings, ...options, plugins: [ownHelpers, ...(options.plugins ?? [])] }).code ?? "";
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    const line = loc?.line ?? Number(/^> *(\d+) \|/m.exec(message)?.[1] ?? 1);
    throw new ParseError(message.split("\n")[0].replace(/^[^:]*: | \(\d+:\d+\):?$/g, ""), line);
  }
}

export const translator: Translator = {
  toCommonJs: (code, typescript) =>
    run(code, {
      sourceType: "unambiguous",
      plugins: [
        ...(typescript ? [["transform-typescript", { allowDeclareFields: true }]] : []),
        "transform-export-namespace-from",
        ["transform-modules-commonjs", { strictMode: false }],
      ],
      // Text stays text: a `\x` escape would later be taken for a byte.
      generatorOpts: { jsescOption: { minimal: true } },
    }),
  lower: (code, runtime) => run(code, { sourceType: "script", plugins: LOWERINGS[runtime] }),
};
