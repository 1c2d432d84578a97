// Judges a result without the reader's grammar or words: every number and word of the text must be
// one that the value accounts for, and every field of the value must be in the text.

const bare = (text: string) =>
  text
    .normalize("NFD")
    .replace(/[\p{Mn}\p{Default_Ignorable_Code_Point}]/gu, "")
    .toLowerCase()
    .replace(/[đłøı]/g, (letter) => "dloi"["đłøı".indexOf(letter)]);

const lettersOf = (text: string) => bare(text).replace(/[^\p{L}\p{M}]/gu, "");

function formatsOf(locale: string) {
  const ways = [
    ...["full", "long", "medium", "short"].flatMap((dateStyle) =>
      ["h12", "h23"].flatMap((hourCycle) =>
        ["medium", "short"].map((timeStyle) => ({ dateStyle, timeStyle, hourCycle })),
      ),
    ),
    ...["long", "short"].flatMap((width) => [
      { month: width },
      { weekday: width },
      { weekday: width, month: width, day: "numeric" },
      { dayPeriod: width, hour: "numeric", minute: "numeric", hour12: true },
    ]),
  ];
  const how = { timeZone: "UTC", calendar: "gregory", numberingSystem: "latn" };
  return ways.map((way) => new Intl.DateTimeFormat(locale, { ...how, ...way }));
}

/** Whether the letters are a row of these words. */
function isMadeOf(letters: string, words: string[]): boolean {
  const reached = new Set([0]);
  for (const at of reached)
    for (const word of words) if (letters.startsWith(word, at)) reached.add(at + word.length);
  return reached.has(letters.length);
}

/** Whether each number spells one field or several in a row, and no needed field is left. */
function spells(numbers: string[], fields): boolean {
  const [number, ...rest] = numbers;
  if (number === undefined) return fields.every(({ isNeeded }) => !isNeeded);
  return fields.some((field) =>
    field.spellings.some((spelling) => {
      if (!number.startsWith(spelling)) return false;
      const left = number.slice(spelling.length);
      return spells(
        left ? [left, ...rest] : rest,
        fields.filter((other) => other !== field),
      );
    }),
  );
}

const field = (values: (number | string)[], isNeeded: boolean) => ({
  spellings: values.flatMap((value) => [String(value), String(value).padStart(2, "0")]),
  isNeeded,
});

const english = formatsOf("en");

export function judgeFor(locale: string) {
  const formats = [...formatsOf(locale), ...english];
  return (text: string, said) => isAccountedFor(text, said, formats, locale);
}

function isAccountedFor(text: string, { date, time, zones }, formats, locale: string): boolean {
  if (/[\p{No}\t]/u.test(text.trim())) return false;
  const { hour = 0, minute = 0, second = 0 } = time ?? {};
  const at = new Date(`${date}T${time ?? "00:00"}Z`);
  const parts = formats.flatMap((format) => format.formatToParts(at));
  const named = (type: string) =>
    parts.filter((part) => part.type === type).map(({ value }) => value);

  // Basque and others put an ending on the month. In Tibetan, the next word follows with no space.
  const months = parts
    .flatMap(({ type, value }, at) =>
      type === "month" ? [value, value + (/^\p{L}+/u.exec(parts[at + 1]?.value ?? "") ?? "")] : [],
    )
    .map(lettersOf);
  const stems = months.flatMap((name) =>
    [...name].map((_, end) => name.slice(0, end + 3)).concat(name),
  );
  const periods = time ? [...named("dayPeriod").map(lettersOf), hour < 12 ? "a" : "p"] : [];
  const literals = [...named("literal"), ...named("era")].flatMap((it) => it.split(/[ .]/));
  const others = [
    ...named("weekday"),
    ...literals,
    ...`t h s z at st nd rd th de ${date.day === 1 ? "o er" : ""}`.split(" "),
  ].map(lettersOf);
  const letters = lettersOf(text);
  if (!isMadeOf(letters, [...stems, ...periods, ...others].filter(Boolean))) return false;

  const offset = Math.abs(zones[0]?.offset ?? 0) / 60_000;
  const hasPeriod = periods.some((period) => period && letters.includes(period));
  const years = [date.year, date.year % 100, String(date.year).padStart(4, "0")];
  const inNames = [...named("weekday"), ...named("dayPeriod")].flatMap(
    (name) => name.match(/\d+/g) ?? [],
  );
  // A fraction of a second is dropped.
  const numbers = bare(text).replace(/(?<=\d:\d\d:\d\d|[ ,]\d\d?\.\d\d\.\d\d)[.,]\d+(?![\d:])/, "");
  return spells(numbers.match(/\d+/g) ?? [], [
    field(
      [...years, ...(locale.startsWith("th") ? [date.year + 543] : [])],
      date.year !== new Date().getFullYear(),
    ),
    field([date.month], !stems.some((stem) => stem && letters.includes(stem))),
    field([date.day], true),
    field(inNames, false),
    ...(time
      ? [
          field(hasPeriod ? [hour, hour % 12, hour % 12 || 12] : [hour], true),
          field([minute], minute > 0),
          field([second], second > 0),
        ]
      : []),
    ...(zones.length
      ? [field([Math.floor(offset / 60)], offset >= 60), field([offset % 60], offset % 60 > 0)]
      : []),
  ]);
}
