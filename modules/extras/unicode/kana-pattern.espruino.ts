/** Japanese punctuation and kana at full width, in UTF-8. */
export const WIDE_KANA = /\xe3[\x80-\x83][\x80-\xbf]/g;
