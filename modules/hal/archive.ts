/**
 * The comment in which a Kaluma program carries its parts and its long data. host/bundler/archive.ts writes it.
 *
 *     //()*+ ... |}~ MAGIC ID SIZE ENTRY ENTRY ...
 *
 * It starts with a ruler of ascending characters, so that any one of them tells how far away its end is. A place in the
 * archive counts from there. An entry is either data, or a part's header and code.
 */

export const enum Ruler {
  /** The code of its first character, and one more than that of its last. */
  First = 40,
  End = 127,
  Length = End - First,
}

/** Where each field starts. The first two are words of four characters, and the size is in decimal. */
export const enum Head {
  Magic = 0,
  /** A hash of the entries. */
  Id = 4,
  Size = 8,
  End = 16,
}

/** "|lcm" as a word. */
export const MAGIC = 0x6d636c7c;

/** How long the loader keeps a part. */
export const enum Life {
  OneUse,
  /** Until the event loop's next turn. */
  OneTurn,
  /** The same, but for ever if it is needed again after that. */
  FirstTurn,
  Forever,
}

/** A part's header is three decimal numbers with spaces between: its `Life`, its length in words, and its checksum. */
export const PART_HEADER = 28;

export const MOST_WORDS = 0x3fff;

/** The checksum adds up `Math.hypot` of each group of words, as that is the quickest native sum that the firmware has. */
export const enum Checksum {
  Words = 128,
  Tolerance = 0.005,
}
