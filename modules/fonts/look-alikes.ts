/** Model-labelled pairs of a character and the one that may stand in for it, with spaces between pairs. The build packs these. */

/** The same shape at this size, so one glyph serves both. The build adds the full-width katakana. */
export const twins = [
  "АA ВB ЕE КK МM НH ОO РP СC ТT ХX ЅS ІI ЈJ аa еe оo рp сc уy хx ѕs іi јj ЁË ёë ЇÏ їï ГΓ ПΠ ФΦ",
  "ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΥY ΧX οo όó ΪÏ ΫŸ µμ \u2126Ω \u212aK \u212bÅ ĐÐ",
  "\u2212- \u2010- \u2011- \u00ad-",
].join(" ");

/** Spaces of other widths, which number formats bring along. */
export const spaces = "\u2002\u2003\u2007\u2009\u202f\u3000";

/** Plainer forms that no reader takes for another letter. The build adds the letters that are a base letter with accents. */
export const plainer = [
  "ØO øo ŁL łl ĿL ŀl ÐD đd ðd ĦH ħh ıi ŦT ŧt ŊN ŋn ŉn ĸk ſs ßs ƒf",
  "вВ гГ кК мМ нН пП тТ фФ ҐГ ґг κk ιi",
  "–- —- ‘' ’' ‚, “\" ”\" „\" «< »> ´' …. •· ×x ¹1 ²2 ³3 ¦| ¡! ↑^ ↓v █#",
].join(" ");
