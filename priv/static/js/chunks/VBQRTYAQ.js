/* Generated from assets/ by `npm run build`. Do not edit. */

// assets/js/shared/text/decimals.ts
var MOST_WHOLE_DIGITS = 300;
var MOST_FRACTION_DIGITS = 100;
function toDecimal(raw, power = 0) {
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i.exec(String(raw).trim());
  if (!match || match[0].length > 2e3) return void 0;
  const [, sign, before = "", after = "", exponent = 0] = match;
  const point = before.length + Number(exponent) + power;
  const digits = "0".repeat(Math.max(-point, 0)) + (before + after).padEnd(point, "0");
  const whole = digits.slice(0, Math.max(point, 0)).replace(/^0+/, "") || "0";
  const fraction = digits.slice(Math.max(point, 0)).replace(/0+$/, "");
  if (whole.length > MOST_WHOLE_DIGITS || fraction.length > MOST_FRACTION_DIGITS) return void 0;
  const size = fraction ? `${whole}.${fraction}` : whole;
  return sign === "-" && size !== "0" ? `-${size}` : size;
}
function toUnits(number) {
  const [whole, fraction = ""] = number.split(".");
  return BigInt(whole + fraction.padEnd(MOST_FRACTION_DIGITS, "0"));
}
var isLess = (a, b) => toUnits(a) < toUnits(b);
var addSteps = (number, step, times) => toDecimal(toUnits(number) + toUnits(step) * BigInt(times), -MOST_FRACTION_DIGITS) ?? number;

export {
  toDecimal,
  isLess,
  addSteps
};
