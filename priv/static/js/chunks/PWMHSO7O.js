/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/text/clean-text.ts
var DIGIT = /\p{Nd}/u;
var HAN_DIGITS = "\u3007\u4E00\u4E8C\u4E09\u56DB\u4E94\u516D\u4E03\u516B\u4E5D";
var HAN_WORD_OR_DIGIT = /(?:星期|[周週]|[礼禮]拜).|[〇一二三四五六七八九]*[十百千万萬][〇一二三四五六七八九]*|[〇一二三四五六七八九]/g;
var INVISIBLE = /(?![\u202e\u2061-\u2064])\p{Default_Ignorable_Code_Point}/gu;
var DASH = /[\u2010-\u2015\u2212\ufe58\ufe63]|(?<!\p{L})ー/gu;
function digitValue(digit) {
  const code = digit.codePointAt(0);
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}
var hanValue = (text) => text.length === 1 && HAN_DIGITS.includes(text) ? String(HAN_DIGITS.indexOf(text)) : text;
var plainCharacters = (text) => text.replace(INVISIBLE, "").replace(/[\uff01-\uff5e\uffe0-\uffe6]/g, (wide) => wide.normalize("NFKC")).replace(/\p{Zs}/gu, " ").replace(DASH, "-").replace(/(?![0-9])\p{Nd}/gu, digitValue).replace(HAN_WORD_OR_DIGIT, hanValue);
var cleanText = (text) => plainCharacters(text).trim().replace(/^"([^"]*)"$/, "$1").trim();

export {
  plainCharacters,
  cleanText
};
