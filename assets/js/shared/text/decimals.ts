/**
 * An exact number in plain notation, with no needless zero: `"-1234.5"`. Equal numbers are equal
 * strings. A float would change the digits of a long one, and make 0.1 + 0.2 more than 0.3.
 */
export type Decimal = string;

/** `Intl.NumberFormat` can show no more than these. */
const MOST_WHOLE_DIGITS = 300;
const MOST_FRACTION_DIGITS = 100;

/** Reads a number as programs write it, such as `1.50` or `1.0e-7`, times ten to `power`. */
export function toDecimal(raw: unknown, power = 0): Decimal | undefined {
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i.exec(String(raw).trim());
  if (!match || match[0].length > 2000) return undefined;
  const [, sign, before = "", after = "", exponent = 0] = match;
  const point = before.length + Number(exponent) + power;
  const digits = "0".repeat(Math.max(-point, 0)) + (before + after).padEnd(point, "0");
  const whole = digits.slice(0, Math.max(point, 0)).replace(/^0+/, "") || "0";
  const fraction = digits.slice(Math.max(point, 0)).replace(/0+$/, "");
  if (whole.length > MOST_WHOLE_DIGITS || fraction.length > MOST_FRACTION_DIGITS) return undefined;
  const size = fraction ? `${whole}.${fraction}` : whole;
  return sign === "-" && size !== "0" ? `-${size}` : size;
}

/** The number as a count of the smallest fraction that it may have. */
function toUnits(number: Decimal): bigint {
  const [whole, fraction = ""] = number.split(".");
  return BigInt(whole + fraction.padEnd(MOST_FRACTION_DIGITS, "0"));
}

export const isLess = (a: Decimal, b: Decimal): boolean => toUnits(a) < toUnits(b);

/** Adds `step` so many times. A sum that has too many digits gives the number back as it was. */
export const addSteps = (number: Decimal, step: Decimal, times: number): Decimal =>
  toDecimal(toUnits(number) + toUnits(step) * BigInt(times), -MOST_FRACTION_DIGITS) ?? number;
