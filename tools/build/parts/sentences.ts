/** Kaluma never frees a string literal that it has parsed. So messages and lists of names are read from flash when they are used. */
import { parse } from "acorn";
import { simple } from "acorn-walk";
import MagicString from "magic-string";
import { InFlash, toSource } from "../../../host/bundler/flash-text";

/** Printable ASCII with a space or a comma in it, and without escapes. Reading a shorter text takes more code than it saves. */
const SENTENCE = /^"(?=.*[ ,])([ !#-[\]-~]{16,})"$/;

export function withSentencesInFlash(body: string): string {
  const text = new MagicString(body);
  simple(parse(body, { ecmaVersion: "latest", allowReturnOutsideFunction: true }), {
    Literal({ raw = "", start, end }) {
      const sentence = SENTENCE.exec(raw)?.[1];
      if (sentence && !body.endsWith("__flash(", start))
        text.overwrite(start, end, ` ${toSource(new InFlash(sentence))}.substr(0,${sentence.length})`);
    },
  });
  return text.toString();
}
