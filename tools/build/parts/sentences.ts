/** Kaluma never frees a string literal that it has parsed. So messages and lists of names are read from flash when they are used. */
import { parse } from "acorn";
import { simple } from "acorn-walk";
import MagicString from "magic-string";
import { SENTENCE_MARK } from "../../../host/bundler/archive";
import { READERS } from "./state";

/** Printable ASCII without escapes. */
const PLAIN = /^"[ !#-[\]-~]+"$/;
/** Words with spaces, or a long text that is no name. A name is in the heap anyway, and a single sign may be in a hot path. */
const SENTENCE = /[a-z] | [a-z]|^(?=.*\W).{16,}$/;

export function withSentencesInFlash(body: string): string {
  const text = new MagicString(body);
  simple(parse(body, { ecmaVersion: "latest", allowReturnOutsideFunction: true }), {
    Literal({ raw = "", start, end }) {
      const isForLoader = READERS.some((reader) => body.endsWith(`${reader}(`, start));
      if (PLAIN.test(raw) && SENTENCE.test(raw.slice(1, -1)) && !isForLoader)
        text.overwrite(start, end, ` ${SENTENCE_MARK}(${raw})`);
    },
  });
  return text.toString();
}
