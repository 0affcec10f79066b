/** JSON as people type it: with comments and trailing commas. */
import { getNodeValue, parseTree, printParseErrorCode, type ParseError } from "jsonc-parser";
import { InputError } from "./errors";

const CAUSES: Readonly<Record<string, string>> = {
  InvalidSymbol: "names and text need double quotes",
  InvalidNumberFormat: "this is not a number",
  PropertyNameExpected: "expected a name in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: "expected a colon",
  CommaExpected: "expected a comma",
  CloseBraceExpected: "expected }",
  CloseBracketExpected: "expected ]",
  EndOfFileExpected: "expected the end of the file",
  UnexpectedEndOfComment: "the comment has no end",
  UnexpectedEndOfString: "the text has no closing quote",
  UnexpectedEndOfNumber: "the number is incomplete",
};
const SHOWN_CHARACTERS = 20;

function describe(text: string, { error, offset, length }: ParseError): string {
  const atEnd = !text.slice(offset).trim();
  const lines = (atEnd ? text.trimEnd() : text.slice(0, offset)).split(/\r\n?|\n/);
  if (atEnd) return `line ${lines.length}: the file is ${text.trim() ? "cut short" : "empty"}`;
  const found = text.slice(offset, offset + Math.min(length, SHOWN_CHARACTERS)).replace(/\p{C}/gu, "?");
  const code = printParseErrorCode(error);
  const isNumeric = code === "InvalidSymbol" && /^[-+.]|^x[\da-f]+$/i.test(found);
  const cause = isNumeric ? "write numbers in decimal, as 39 or 0.5" : CAUSES[code];
  return `line ${lines.length}, column ${lines.at(-1)!.length + 1}, at ${found}: ${cause ?? "it has a character that JSON forbids"}`;
}

/** `origin` names the file in a message. */
export function parseJson(file: string, origin: string): unknown {
  const text = file.replace(/^\ufeff/, "");
  try {
    return JSON.parse(text.trim());
  } catch {
    // Plain JSON has the quick way; the rest, and every error, is the lenient parser's.
  }
  const errors: ParseError[] = [];
  try {
    const tree = parseTree(text, errors, { allowTrailingComma: true });
    // The copy has ordinary objects.
    if (tree && !errors.length) return structuredClone(getNodeValue(tree));
  } catch {
    throw new InputError(`${origin}: not valid JSON: its brackets nest too deeply`);
  }
  throw new InputError(`${origin}: not valid JSON: ${describe(text, errors[0])}`);
}
