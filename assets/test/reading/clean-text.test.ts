import { expect, test } from "vitest";
import { cleanText } from "../../js/shared/text/clean-text";

test("the digits of every numbering system become ASCII", () => {
  for (const numberingSystem of Intl.supportedValuesOf("numberingSystem")) {
    const text = (9876543210).toLocaleString("en", { numberingSystem, useGrouping: false });
    expect(cleanText(text), numberingSystem).toBe("9876543210");
  }
});

test.each([
  ["－１２．５％", "-12.5%"],
  ["\u200f\u22121\u202f234\u00a0€\u200e", "-1 234 €"],
  ["\ufeff\u202d12\u200b3\u202c", "123"],
  ["2027\u201104\u201303", "2027-04-03"],
  ["２０２７ー４ー３", "2027-4-3"],
  ['"1,250.00"\r\n', "1,250.00"],
  ["四月五日星期一", "4月5日星期一"],
])("%j is cleaned to %j", (text, clean) => expect(cleanText(text)).toBe(clean));

test.each([
  "2²",
  "1½",
  "①",
  "Ⅻ",
  "二十三",
  "十",
  "12\t250",
  "1\n2",
  '"1","2"',
  "\u202e21",
  "ユーロ",
])("%j keeps its meaning", (text) => expect(cleanText(text)).toBe(text));
