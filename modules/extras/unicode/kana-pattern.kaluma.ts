/** Japanese punctuation and kana at full width. */
export const WIDE_KANA = /[\u3000-\u30ff]/g;
