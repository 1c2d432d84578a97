/** Twice the size that a preview shows at. */
const SIZE = 80;

const drawn = new WeakMap<HTMLCanvasElement, File>();

/** Draws the middle square of an image, once. A canvas needs no `blob:` URL for a CSP to block. */
export async function drawThumbnail(canvas: HTMLCanvasElement, file: File): Promise<void> {
  if (drawn.get(canvas) === file || !file.type.startsWith("image/")) return;
  drawn.set(canvas, file);
  // An image that the browser cannot decode keeps the look of any other file.
  const image = await createImageBitmap(file).catch(() => undefined);
  if (!image) return;
  const { width, height } = image;
  const side = Math.min(width, height);
  canvas.width = canvas.height = SIZE;
  canvas
    .getContext("2d")
    ?.drawImage(image, (width - side) / 2, (height - side) / 2, side, side, 0, 0, SIZE, SIZE);
  image.close();
}
