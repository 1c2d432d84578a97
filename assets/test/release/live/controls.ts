// One use of each form control: it is saved untouched, changed, and saved again.
import { button, click, part, pickFile, press, role, type Step, text, type } from "./steps";
import type { Use } from "./uses";

const OPTIONS = `options={[{"Apple", "a"}, {"Banana", "b"}, {"Cherry", "c"}]}`;
const CLICK = `phx-click="clicked"`;
const FOCUS = `phx-focus="focused" phx-blur="blurred"`;
const ALL = "ControlOrMeta+a";

/** The first Tab reaches Save, and the second the control. */
function control(name: string, attrs: string, stored: string, steps: Step[], inner = ""): Use {
  const tag = `.${name} field={@form[:x]} phx-value-row="7" ${attrs} {@on}`;
  return {
    markup: `
      <.form for={@form} id="form" phx-change="change" phx-submit="save">
        <button>Save</button>
        ${inner ? `<${tag}>${inner}</.${name}>` : `<${tag} label="Field" />`}
      </.form>`,
    stored,
    steps: [press("Tab", "Enter"), ...steps, click(button("Save"))],
  };
}

const searching = ["on-search", "on-load-more", "on-create"];

export const controls: Record<string, Use> = {
  input: control("input", FOCUS, `"Ada"`, [press("Tab", "x")]),
  textarea: control("textarea", FOCUS, `"Ada"`, [press("Tab", "End", "Enter")]),
  password_input: control("password_input", "", `"Ada"`, [
    press("Tab", "x"),
    click(part("visibility-trigger")),
  ]),
  editable: control("editable", "", `"Ada"`, [click(part("preview")), press("x", "Enter")]),
  pin_input: control("pin_input", "count={2}", "nil", [press("Tab"), type("4x2")]),
  number_input: control("number_input", "max={5}", "2.0", [
    press("Tab", "Shift+Tab", "Enter"),
    press("Tab", "9", "Tab", "Shift+Tab", "4", "ArrowUp"),
  ]),
  color_picker: control("color_picker", `swatches={["#663399"]}`, `"#3b82f6"`, [
    click(part("trigger")),
    click(part("swatch-trigger")),
    press("Escape"),
  ]),

  checkbox: control("checkbox", CLICK, "false", [click(text("Field")), press("Space")]),
  switch: control("switch", CLICK, "false", [click(text("Field")), press("Space")]),
  toggle: control("toggle", CLICK, "false", [click(text("Bold")), press("Space")], "Bold"),

  radio_group: control("radio_group", `${OPTIONS} ${CLICK}`, `"a"`, [
    click(text("Banana")),
    press("ArrowDown"),
  ]),
  checkbox_group: control("checkbox_group", OPTIONS, `["a"]`, [
    click(text("Apple")),
    press("Tab", "Space"),
  ]),
  toggle_group: control("toggle_group", `${OPTIONS} ${CLICK}`, `"a"`, [click(text("Banana"))]),
  rating_group: control("rating_group", "", "2", [
    click(`${part("item")} >> nth=3`),
    press("ArrowLeft"),
  ]),

  select: control("select", OPTIONS, `"a"`, [
    click(part("trigger")),
    click(role("option", "Cherry")),
  ]),
  "select-multiple": control("select", `${OPTIONS} multiple`, `["a"]`, [
    press("Tab", "Enter", "Enter", "End", "Enter", "Escape"),
  ]),
  combobox: {
    ...control("combobox", OPTIONS, `"a"`, [press("Tab", ALL, "c", "ArrowDown", "Enter")]),
    unmapped: searching,
  },
  "combobox-search": control("combobox", `${OPTIONS} multiple`, `["a"]`, [
    click(part("input")),
    press("z", "End", "ArrowUp", "Enter", "Escape"),
  ]),
  listbox: control("listbox", OPTIONS, `"a"`, [click(text("Banana")), press("ArrowDown", "Enter")]),
  tags_input: control("tags_input", "", `["elm"]`, [
    click(part("input")),
    press("x", "Enter"),
    click(part("item-delete-trigger")),
  ]),

  slider: control("slider", "", "40", [press("Tab", "ArrowRight")]),
  "slider-range": control("slider", "range", "[20, 60]", [press("Tab", "Tab", "ArrowLeft")]),

  date_picker: control("date_picker", "", "~U[2020-03-04 10:30:00Z]", [
    click(part("trigger")),
    press("ArrowRight", "Enter"),
  ]),
  "date_picker-range": control(
    "date_picker",
    `selection-mode="range"`,
    "[~D[2020-03-04], ~D[2020-03-09]]",
    [click(part("trigger")), press("Enter", "ArrowRight", "Enter")],
  ),
  time_input: control("time_input", "", "~T[09:30:00]", [press("Tab", "ArrowUp")]),

  file_upload: control("file_upload", `accept=".txt"`, "nil", [
    pickFile("a.txt", "text/plain"),
    pickFile("b.pdf", "application/pdf"),
    click(part("item-delete-trigger")),
  ]),
};
