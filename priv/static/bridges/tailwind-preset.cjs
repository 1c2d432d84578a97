// Tailwind 3 utilities such as `bg-muted`. The app's own colours of the same name win.
const color = (name) =>
  `color-mix(in srgb, var(--salad-${name}) calc(<alpha-value> * 100%), transparent)`;

const paired = ["card", "popover", "primary", "secondary", "muted", "accent", "destructive"];
const names = [
  ...["background", "foreground", "border", "input", "ring"],
  ...paired.flatMap((name) => [name, `${name}-foreground`]),
  ...[1, 2, 3, 4, 5].map((number) => `chart-${number}`),
];

// Tailwind 3 has no cascade layers, so the state rules of @tailwindcss/forms outweigh one class of
// ours. These outweigh them in turn, unless the element has a utility for the same property. They
// name no class as such, since Tailwind would drop a rule whose class is not in the app's templates.
const select = (parts, state, utility) =>
  `:is(${parts.map((part) => `[class~="salad-${part}"]`)}):is(input, select, textarea)` +
  `[class]${state}:not([class*="${utility}"])`;

const boxes = ["checkbox", "radio", "switch"];
const fields = ["input", "textarea", "pin-input-input", "editable-input"];
const haloed = [...fields, "checkbox", "radio"];
const invalid = ':is([aria-invalid="true"], [aria-invalid="true"] *)';
const noRing = { "--tw-ring-offset-shadow": "0 0 #0000", "--tw-ring-shadow": "0 0 #0000" };

const overForms = {
  '[class^="salad-"]:is(input, select, textarea):focus:not([class*="ring-"])': noRing,
  [select(haloed, ":focus-visible", "outline-")]: {
    outline: "var(--salad-halo)",
    outlineOffset: "0",
  },
  [select(["switch", "sidebar-input", "tags-input-item-input"], ":focus-visible", "outline-")]: {
    outline: "var(--salad-focus)",
  },
  [select([...fields, "sidebar-input"], ":focus", "border-")]: { borderColor: "var(--salad-ring)" },
  [select(boxes, ":is(:checked, :indeterminate)", "bg-[")]: { backgroundImage: "none" },
  [select(["radio"], ":checked", "bg-")]: { backgroundColor: "transparent" },
  [select(["radio"], ":checked", "border-")]: { borderColor: "var(--salad-primary)" },
  [select([...fields, ...boxes], `${invalid}:is(:focus, :checked)`, "border-")]: {
    "--salad-halo": "var(--salad-halo-invalid)",
    borderColor: "var(--salad-destructive-text)",
  },
};

module.exports = {
  plugins: [({ addBase }) => addBase(overForms)],
  theme: { extend: { colors: Object.fromEntries(names.map((name) => [name, color(name)])) } },
};
