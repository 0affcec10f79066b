/** Writes the comment in which a Kaluma program carries its parts and long data. modules/hal/archive.ts has the format. */
import { Checksum, Head, Life, MAGIC, MOST_WORDS, PART_HEADER, Ruler } from "../../modules/hal/archive";
import { replaceFlashMarks } from "./flash-text";
import { LOAD_PART, type Part, withPartKeys } from "./parts";

/** Every request for a part takes this many characters, so that sizes are known before places are. */
const PLACE_DIGITS = 7;
const ID_CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/** The build writes a call of this round a string that a part is to read from flash each time. */
export const SENTENCE_MARK = "__sentence";
const SENTENCE = new RegExp(`${SENTENCE_MARK}\\("([^"]*)"\\)`, "g");

const wordsOf = (ascii: string): Uint32Array => new Uint32Array(new TextEncoder().encode(ascii).slice().buffer);
const inWholeWords = (code: string): string => code.padEnd(Math.ceil(code.length / 4) * 4);

/** Four characters of an FNV-1a hash. */
function idOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return [8, 14, 20, 26].map((shift) => ID_CHARACTERS[(hash >>> shift) & 63]).join("");
}

function lifeOf({ isStartUp, isHelper, isSeldom }: Part): Life {
  if (isStartUp) return Life.OneUse;
  return isHelper ? Life.OneTurn : isSeldom ? Life.FirstTurn : Life.Forever;
}

function entryOf(code: string, life: Life): string {
  const words = wordsOf(code);
  if (words.length > MOST_WORDS || /[^ -~]/.test(code)) throw new Error(`This cannot be a part: ${code.slice(0, 60)}`);
  let checksum = 0;
  for (let at = 0; at < words.length; at += Checksum.Words)
    checksum += Math.hypot(...words.subarray(at, at + Checksum.Words));
  return `${life} ${words.length} ${checksum.toFixed(3)}`.padEnd(PART_HEADER) + code;
}

export interface Archive {
  /** One line. */
  readonly comment: string;
  /** What the loader looks for. */
  readonly id: number;
  readonly isEmpty: boolean;
  /** The scripts, with each request for a part and each marked text pointing into the archive. */
  readonly scripts: string[];
}

/** `moreArguments` gives what follows the place in each request for a part. */
export function writeArchive(
  parts: ReadonlyMap<string, Part>,
  scripts: readonly string[],
  moreArguments: (part: string) => string = () => "",
): Archive {
  const texts = new Map<string, number>();
  let size: number = Head.End;
  const stored = (reader: "text" | "read", text: string): string => {
    if (!texts.has(text)) {
      texts.set(text, size);
      size += text.length;
    }
    return `${LOAD_PART}.${reader}(${texts.get(text)},${text.length})`;
  };
  const withTexts = (code: string): string => replaceFlashMarks(code, (text) => stored("text", text));
  const withSentences = (code: string): string => code.replace(SENTENCE, (_mark, text) => stored("read", text));
  const bodies = [...parts].map(([name, part]) => ({
    name,
    life: lifeOf(part),
    code: `"use strict";${withSentences(withTexts(part.code))}`,
  }));
  const outside = scripts.map(withTexts);

  const places = new Map<string, number>();
  const linked = (code: string): string =>
    withPartKeys(code, (name) => String(places.get(name) ?? 0).padStart(PLACE_DIGITS) + moreArguments(name));
  for (const { name, code } of bodies) {
    places.set(name, size);
    size += PART_HEADER + inWholeWords(linked(code)).length;
  }
  const entries = [...texts.keys(), ...bodies.map(({ code, life }) => entryOf(inWholeWords(linked(code)), life))];

  const id = idOf(entries.join(""));
  const ruler = String.fromCharCode(...Array.from({ length: Ruler.Length }, (_, index) => Ruler.First + index));
  const magic = new TextDecoder().decode(Uint32Array.of(MAGIC));
  // The last character keeps an editor from trimming the last part's spaces.
  const comment = `//${ruler}${magic}${id}${String(size).padStart(Head.End - Head.Size, "0")}${entries.join("")}|`;
  return {
    comment,
    id: wordsOf(id)[0],
    isEmpty: !entries.length,
    scripts: outside.map((code) => withPartKeys(code, (name) => places.get(name) + moreArguments(name))),
  };
}
