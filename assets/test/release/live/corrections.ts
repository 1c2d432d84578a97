// Each way in which a use differs, on purpose, from what it sent in the release before.
// Those since the latest release are today's corrected results. The others have been released.

export interface Correction {
  /** The last release that had the old result. */
  since: string;
  uses: string[];
  why: string;
  /** With `now`, a replacement that makes that release's record into the next one's. */
  was: string | RegExp;
  now: string;
  /** The change is in the Elixir, so an app's copies keep the old result. */
  isInMarkup?: boolean;
}

export const corrections: Correction[] = [
  {
    since: "9b5926d",
    uses: ["checkbox", "switch"],
    why: "A named box has the value that it submits, and phx-click sends that.",
    was: '"value":"on"',
    now: '"value":"true"',
  },
  {
    since: "9b5926d",
    uses: ["checkbox", "switch", "checkbox_group", "radio_group"],
    why: "The on-* event comes with the click, and phx-change with the box's own input event.",
    was: /^(change .*\n)(on-.*\n)/gm,
    now: "$2$1",
  },
  {
    since: "9b5926d",
    uses: ["checkbox", "switch", "radio_group"],
    why: "phx-click comes before the change, as on a native box.",
    was: /^(on-.*\nchange .*\n)(clicked .*\n)/gm,
    now: "$2$1",
  },
  {
    since: "9b5926d",
    uses: ["checkbox", "switch", "toggle"],
    why: "The phx-value-* of a control that is one box or button goes with its on-* events.",
    was: /(?<=^on-.*),"value"/gm,
    now: ',"row":"7","value"',
  },
  {
    since: "9b5926d",
    uses: ["radio_group"],
    why: "A group's phx-click sends the value that the group has as the click arrives.",
    was: /^clicked .*\n(on-.*"previousValue":("\w").*\n)/gm,
    now: 'clicked {"row":"7","value":$2}\n$1',
  },
  {
    since: "9b5926d",
    uses: ["toggle_group"],
    why: "A group's phx-click sends the value that the group has as the click arrives.",
    was: 'clicked {"row":"7"}',
    now: 'clicked {"row":"7","value":"b"}',
  },
  {
    since: "9b5926d",
    uses: ["date_picker"],
    why: "A DateTime goes back whole, and keeps its time when another day is picked.",
    was: /(?<="x":"[\d-]{10})"/g,
    now: 'T10:30:00Z"',
  },
  {
    since: "9b5926d",
    uses: ["number_input"],
    why: "A number that the user has not edited goes back as it came.",
    was: '"x":"2"',
    now: '"x":"2.0"',
  },
  {
    since: "9b5926d",
    uses: ["file_upload"],
    why: "A change of the files is one phx-change, and a refused file is none.",
    was: /^change .*\n(?=change|on-file-reject)/gm,
    now: "",
  },
];
