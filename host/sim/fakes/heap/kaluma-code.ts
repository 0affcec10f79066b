/**
 * What code takes of JerryScript's heap, by two rules. Each token of a function costs the same for as long as the function
 * can be called. Each different name and string is stored once, and never freed.
 */
import { tokenizer, tokTypes } from "acorn";
import { INTERNED_VARIABLES } from "../../../common/interned-names";
import type { Closure, Template } from "../js/functions";

/** Averages, which test/sim/estimate.slow.ts holds to the firmware's own figures. */
const Bytes = { TOKEN: 2.3, LITERAL: 14 } as const;

interface Token {
  readonly start: number;
  /** Of a name or a string. */
  readonly literal?: string;
}

/** The scripts that a program has compiled: its own text, and each part that it has loaded. */
export class CompiledCode {
  readonly literals = new Set<string>();
  literalBytes = 0;
  private readonly scripts = new Map<string, Token[]>();
  private readonly functions = new WeakMap<Template, Token[]>();

  add(source: string): void {
    if (this.scripts.has(source)) return;
    const tokens = Array.from(tokenizer(source, { ecmaVersion: "latest" }), (token) => ({
      start: token.start,
      literal: [tokTypes.name, tokTypes.string].includes(token.type) ? (token as { value?: string }).value : undefined,
    }));
    this.scripts.set(source, tokens);
    for (const { literal } of tokens) {
      if (literal === undefined || this.literals.has(literal) || INTERNED_VARIABLES.includes(literal)) continue;
      this.literals.add(literal);
      this.literalBytes += Bytes.LITERAL + literal.length;
    }
  }

  /** The names that a function mentions. */
  namesIn(closure: Closure): string[] {
    return this.tokensOf(closure).flatMap(({ literal }) => literal ?? []);
  }

  /** Gives a function that prices the code of a closure or of a whole script, and counts no token twice. */
  pricer(): (code: Closure | string) => number {
    const counted = new Set<Token>();
    return (code) => {
      const before = counted.size;
      for (const token of typeof code === "string" ? (this.scripts.get(code) ?? []) : this.tokensOf(code))
        counted.add(token);
      return Bytes.TOKEN * (counted.size - before);
    };
  }

  private tokensOf({ template }: Closure): Token[] {
    const { node, context } = template;
    if (!this.functions.has(template)) {
      const isInside = ({ start }: Token): boolean => !!node && start >= node.start && start < node.end;
      this.functions.set(template, this.scripts.get(context.source)?.filter(isInside) ?? []);
    }
    return this.functions.get(template)!;
  }
}
