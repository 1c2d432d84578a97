/**
 * Text is read as a row of tokens, each of a kind that is one character. The row of those is its
 * shape, and the grammar is patterns of shapes: `Apr 3, 2027 2:30 pm` is `M 1, 4 1:2 P`.
 *
 * | Kind          | Is                                                              |
 * | ------------- | --------------------------------------------------------------- |
 * | `1` to `9`    | A number of so many digits                                      |
 * | `M`, `W`      | The name of a month, or of a weekday                            |
 * | `P`, `p`      | A period of the day, and one that can only follow its time      |
 * | `N`           | Noon or midnight                                                |
 * | `Z`           | A time zone                                                     |
 * | `y`, `d`      | The unit after a year or a day: 年, the "rd" of "3rd"            |
 * | `h`, `m`, `s` | The unit after an hour, a minute or a second                    |
 * | `B`           | The Buddhist era                                                |
 * | `o`, `f`      | A word that leads to a date, and one that is in it: "on", "of"  |
 * | `a`, `u`      | A word that leads to a time, and one that ends it: "at", "Uhr"  |
 * | ` ,./:-`      | Itself                                                          |
 */
export interface Token {
    kind: string;
    /** A number's. */
    digits?: string;
    /** A month from 1, a weekday from 0 for Sunday, the hour of `N`, or the only day of a `d`. */
    value?: number;
    /** The hours of a period, and by how many a person may miss them: evening has no sharp start. */
    hours?: number[];
    leeway?: number;
    zone?: Zone;
}
/** A zone with neither an id nor an offset is unknown, or one of several. */
export interface Zone {
    id?: string;
    /** In milliseconds. With an id, the zone must be on this offset at the time. */
    offset?: number;
    /** It is written as an offset or an id, and there is none such. */
    isWrong?: boolean;
}
export declare const shapeOf: (tokens: Token[]) => string;
export declare const ofKind: (tokens: Token[], kinds: RegExp) => Token[];
