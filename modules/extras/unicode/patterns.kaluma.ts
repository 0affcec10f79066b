/** Japanese punctuation and kana at full width. */
export const WIDE_KANA = /[\u3000-\u30ff]/g;

/**
 * Combining accents, ℃ and ℉, and then what is invisible: the soft hyphen, spaces and joiners of no width, marks of direction, variation
 * selectors, the byte order mark and tags.
 */
export const WITHOUT_CELL =
  /[\ufe00-\ufe0f\u0300-\u036f\u2103\u2109\xad\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufeff]|\udb40[\udc00-\uddff]/;

export const MAY_LACK_CELL = WITHOUT_CELL;
