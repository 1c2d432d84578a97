// Tailwind 3 utilities such as `bg-muted`. The app's own colours of the same name win.
const color = (name) =>
  `color-mix(in srgb, var(--salad-${name}) calc(<alpha-value> * 100%), transparent)`;

const paired = ["card", "popover", "primary", "secondary", "muted", "accent", "destructive"];
const names = [
  ...["background", "foreground", "border", "input", "ring"],
  ...paired.flatMap((name) => [name, `${name}-foreground`]),
  ...[1, 2, 3, 4, 5].map((number) => `chart-${number}`),
];

module.exports = {
  theme: { extend: { colors: Object.fromEntries(names.map((name) => [name, color(name)])) } },
};
