// Every form control, with its native twin. A new control needs only a row here.

import * as use from "./drivers";
import type { Kind } from "./kinds";
import * as holds from "./kinds";
import type { Driver } from "./side";

export interface Twin {
  /** A `type` of `SaladUI.Twins.Native.input/1`. */
  type: string;
  attrs?: object;
  driver: Driver;
  /** Whether Enter in it submits the form. */
  submitsOnEnter?: boolean;
  /** Whether it has an element for each part of its value. */
  isGroup?: boolean;
}

export interface Row {
  twin: Twin;
  kind: Kind;
  driver: Driver;
  /** The component, where that is not the row's name. */
  function?: string;
  attrs?: object;
  /** Those of `locale`, `options` and `required` that the component takes. */
  takes: string[];
  /** The control is itself one native input, with the caller's attributes on it. */
  isNative?: boolean;
  /** Though native, it is inside a component, which keeps what is typed before the join. */
  isWrapped?: boolean;
  /** Enter presses or flips the control, or begins and ends an edit, as its role promises. */
  keepsEnter?: boolean;
  /** Its bindings are on a button, which has no value to send with them. */
  isButton?: boolean;
  /** Where it works in only one of the two: in a plain form, or as a LiveView upload. */
  only?: "plain" | "upload";
}

const input = (type: string, driver: Driver, attrs = {}): Twin => ({
  type,
  driver,
  attrs,
  submitsOnEnter: true,
});
const several = (twin: Twin): Twin => ({ ...twin, attrs: { ...twin.attrs, multiple: true } });
const pair = (twin: Twin): Twin => ({ ...several(twin), isGroup: true });

const TEXT = input("text", use.text);
const TEXTAREA = { type: "textarea", driver: use.text };
const CHECKBOX = input("checkbox", use.onOff);
const RADIOS = { ...input("boxes", use.items), isGroup: true };
const SELECT = { type: "select", driver: use.nativeSelect };
const NUMBER = input("number", use.text, { step: "any" });
const RANGE = input("range", use.slider);
const DATE = input("date", use.filled);
const FILE = { type: "file", driver: use.nativeFile };

const row = (twin: Twin, kind: Kind, driver: Driver, more: Partial<Row> = {}): Row => ({
  twin,
  kind,
  driver,
  takes: kind.hasMenu ? ["options", "required"] : ["required"],
  ...more,
});

const multiple = (name: string) => ({ function: name, attrs: { multiple: true } });
const clearable = { attrs: { clearable: true } };
const isNative = true;
const keepsEnter = true;
const takes = ["locale", "required"];

export const table: Record<string, Row> = {
  input: row(TEXT, holds.text, use.text, { isNative }),
  textarea: row(TEXTAREA, holds.text, use.text, { isNative }),
  password_input: row(input("password", use.text), holds.text, use.text, {
    isNative,
    isWrapped: true,
  }),
  editable: row(input("text", use.filled), holds.text, use.editable, { keepsEnter }),
  pin_input: row(input("text", use.code), holds.code, use.code, { attrs: { count: 4 } }),
  color_picker: row(input("text", use.filledAndLeft), holds.colour, use.colour),
  number_input: row(NUMBER, holds.decimal, use.number, { takes }),

  checkbox: row(CHECKBOX, holds.boolean, use.onOff),
  switch: row(CHECKBOX, holds.boolean, use.onOff, { keepsEnter }),
  toggle: row(CHECKBOX, holds.boolean, use.onOff, { takes: [], keepsEnter, isButton: true }),

  radio_group: row(RADIOS, holds.choice, use.items),
  toggle_group: row(RADIOS, holds.choice, use.items, { keepsEnter }),
  rating_group: row(RADIOS, holds.rating, use.stars),
  // Native checkboxes have no way to require one of several.
  checkbox_group: row(several(RADIOS), holds.choices, use.items, { takes: ["options"] }),

  select: row(SELECT, holds.clearableChoice, use.select, clearable),
  combobox: row(SELECT, holds.clearableChoice, use.combobox, clearable),
  combobox_free_text: row(TEXT, holds.text, use.text, {
    function: "combobox",
    attrs: {
      "free-text": true,
      options: [
        ["Alice", "Alice"],
        ["Bob", "Bob"],
      ],
    },
  }),
  listbox: row(SELECT, holds.choice, use.items),
  select_multiple: row(several(SELECT), holds.choices, use.select, multiple("select")),
  combobox_multiple: row(several(SELECT), holds.choices, use.combobox, multiple("combobox")),
  listbox_multiple: row(several(SELECT), holds.choices, use.items, multiple("listbox")),
  toggle_group_multiple: row(several(SELECT), holds.choices, use.items, multiple("toggle_group")),
  tags_input: row(several(SELECT), holds.tags, use.tags),

  slider: row(RANGE, holds.level, use.slider, { takes: [] }),
  slider_range: row(pair(RANGE), holds.levels, use.slider, {
    function: "slider",
    attrs: { range: true },
    takes: [],
  }),

  date_picker: row(DATE, holds.date, use.date, { takes }),
  date_picker_range: row(pair(DATE), holds.period, use.date, {
    function: "date_picker",
    attrs: { "selection-mode": "range" },
    takes,
  }),
  // A native input has no time zone, so the twin is the text that goes to the server.
  date_picker_time: row(input("text", use.filled), holds.moment, use.moment, {
    function: "date_picker",
    attrs: { type: "utc_datetime", "time-zone": "Asia/Tokyo" },
    takes,
  }),
  time_input: row(input("time", use.filled, { step: "any" }), holds.time, use.time, { takes }),
  date_picker_multiple: row(several(SELECT), holds.days, use.calendar, {
    function: "date_picker",
    attrs: { "selection-mode": "multiple", inline: true, "default-focused-value": "2026-04-15" },
    takes,
  }),

  file_upload: row(FILE, holds.file, use.listedFiles, { only: "plain" }),
  file_upload_multiple: row(several(FILE), holds.files, use.listedFiles, {
    function: "file_upload",
    attrs: { "max-files": 5 },
    only: "plain",
  }),
  file_upload_live: row({ ...FILE, driver: use.listedFiles }, holds.files, use.listedFiles, {
    function: "file_upload",
    only: "upload",
    isNative,
  }),
};
