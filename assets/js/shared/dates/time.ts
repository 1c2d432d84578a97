import { Time } from "@internationalized/date";
import { ofKind, shapeOf, type Token } from "./tokens";

/** A place in a row of tokens where a time may be. */
export interface Place {
  before: Token[];
  tokens: Token[];
  after: Token[];
}

const CLOCK = [
  /\d:\d(?::\d(?:[.,]\d)?(?: ?s)?)?(?: ?h)?/,
  /\d\.2(?:[.:]2(?:[.,]\d)?(?: ?s)?)?(?: ?h)?/,
  /[12] ?h(?: ?\d(?:(?: ?m ?|:)\d(?: ?s)?| ?m)?)?/,
  /\d|N/,
].map(({ source }) => source);

const TIME = new RegExp(
  `(?:(?:[aP]|(?<!\\d)Z)[ ,]*)*(?:${CLOCK.join("|")})(?:[ ,]*[uPpNZ])*(?![\\d:/]|[.-]\\d)`,
  "y",
);

/** A time does not start inside a date, but Apache's log joins one to the year with a colon. */
const START = /(?:^|[^.:/]|M\/4:)$/;

export function placesOfTime(tokens: Token[]): Place[] {
  const shape = shapeOf(tokens);
  return tokens.flatMap((_, start) => {
    TIME.lastIndex = start;
    if (!START.test(shape.slice(0, start)) || !TIME.test(shape)) return [];
    const end = TIME.lastIndex;
    return [
      {
        before: tokens.slice(0, start),
        tokens: tokens.slice(start, end),
        after: tokens.slice(end),
      },
    ];
  });
}

/** The hour of 24 that an hour is in a period of the day. */
function hourIn(hour: number, { hours = [], leeway = 0 }: Token): number | undefined {
  const distance = (it: number) => Math.min(...hours.map((other) => Math.abs(other - it)));
  // "14:30 pm" says no more than "14:30", but "14:30 am" is a mistake.
  if (hour > 12) return distance(hour) <= leeway ? hour : undefined;
  const [early, late] = [hour % 12, (hour % 12) + 12];
  if (distance(early) === distance(late)) return undefined;
  const nearer = distance(early) < distance(late) ? early : late;
  return distance(nearer) <= leeway ? nearer : undefined;
}

/** The digits of the hour, the minute and the second. Those of `930` and `143000` run together. */
function fieldsOf(tokens: Token[]): string[] {
  const numbers = tokens.flatMap(({ digits }, at) =>
    digits ? [/[ms]/.test(tokens[at + 1]?.kind ?? "") ? digits.padStart(2, "0") : digits] : [],
  );
  const joined = numbers.length === 1 && /^(\d\d?)(\d\d)(\d\d)?$/.exec(numbers[0] ?? "");
  return joined && joined[0].length !== 5 ? joined.slice(1) : numbers;
}

/** The time in whole seconds, if a clock has it. */
export function toTime(tokens: Token[]): Time | undefined {
  const [period, another] = ofKind(tokens, /[PpN]/);
  const [hours = "12", minutes = "00", seconds = "00"] = fieldsOf(tokens);
  if (another || !/^\d\d?:[0-5]\d:[0-5]\d$/.test(`${hours}:${minutes}:${seconds}`))
    return undefined;

  const [minute, second] = [Number(minutes), Number(seconds)];
  let hour: number | undefined = Number(hours);
  if (period?.kind === "N") hour = hour % 12 || hour > 12 || minute || second ? 24 : period.value;
  else if (period) hour = hourIn(hour, period);
  return hour !== undefined && hour < 24 ? new Time(hour, minute, second) : undefined;
}
