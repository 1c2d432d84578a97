type Rgb = number[];

let canvas: OffscreenCanvasRenderingContext2D | null;

/** Any CSS colour, as the browser paints it. */
function toRgb(colour: string): Rgb {
  canvas ??= new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  if (!canvas) throw new Error("This browser has no canvas to measure colours with.");
  canvas.fillStyle = colour;
  canvas.fillRect(0, 0, 1, 1);
  return [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

function luminance(colour: string): number {
  const [r = 0, g = 0, b = 0] = toRgb(colour)
    .map((byte) => byte / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** WCAG's ratio, from 1 to 21. */
export function contrast(one: string, other: string): number {
  const ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

const toHex = (rgb: Rgb) =>
  `#${rgb.map((byte) => Math.round(byte).toString(16).padStart(2, "0")).join("")}`;

/** The colour, with as much white as it needs to stand out from a dark page. */
export function forDarkPage(colour: string): string {
  let rgb = toRgb(colour);
  while (contrast(toHex(rgb), "#000") < 8) rgb = rgb.map((byte) => byte + (255 - byte) / 20);
  return toHex(rgb);
}

/** White or black, whichever reads better on the colour. */
export const textOn = (colour: string): string =>
  contrast(colour, "#fff") >= contrast(colour, "#000") ? "#ffffff" : "#000000";
