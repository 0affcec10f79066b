/** Where Chinese and Japanese text may not break. The build packs these as lists of code points. ideographs.s has them too. */

/** Closing punctuation, signs that follow a number, marks that repeat or lengthen, and small kana. */
export const neverStartsLine =
  "!%),.:;?]}°’”‥…℃、。々〉》」』】〕〗〙〜〟\u3099\u309a゛゜ゝゞ・ーヽヾ！％），．：；？］｝｡｣､･ｰﾞﾟ" +
  "ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮｧｨｩｪｫｬｭｮｯ";

/** Opening punctuation. */
export const neverEndsLine = "([{‘“〈《「『【〔〖〘〝（［｛｢";
