/** Japanese punctuation and kana at full width, in UTF-8. */
export const WIDE_KANA = /\xe3[\x80-\x83][\x80-\xbf]/g;

/** The characters that patterns.kaluma.ts names, in UTF-8. `open` in typesetter.s looks for them too. */
export const WITHOUT_CELL =
  /\xc2\xad|\xcc[\x80-\xbf]|\xcd[\x80-\xaf]|\xe2\x84[\x83\x89]|\xe2\x80[\x8b-\x8f\xaa-\xae]|\xe2\x81[\xa0-\xaf]|\xef\xb8[\x80-\x8f]|\xef\xbb\xbf|\xf3\xa0[\x80-\x87][\x80-\xbf]/;

/** A byte of any of those. Espruino searches a whole text for each alternative, so this test comes first. */
export const MAY_LACK_CELL = /[\xad\xcc\xcd\xe2\xef\xf3]/;
