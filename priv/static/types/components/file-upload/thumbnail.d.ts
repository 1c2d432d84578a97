/** Draws the middle square of an image, once. A canvas needs no `blob:` URL for a CSP to block. */
export declare function drawThumbnail(canvas: HTMLCanvasElement, file: File): Promise<void>;
