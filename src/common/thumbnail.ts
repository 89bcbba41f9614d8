export interface ThumbnailSize {
  width: number;
  height: number;
}

export const PICTURE_SIZE: ThumbnailSize = { width: 288, height: 180 };
export const ICON_SIZE: ThumbnailSize = { width: 32, height: 32 };

/** Base64 makes this 16,000 characters, which is what the library takes. */
const MAX_BYTES = 11_900;
const QUALITIES = [0.7, 0.4, 0.1];

/**
 * The image within that size, as a `data:` address. It throws for one that cannot be decoded, or
 * that another origin keeps from being read.
 */
export async function thumbnail(
  image: ImageBitmapSource,
  { width, height }: ThumbnailSize,
): Promise<string | undefined> {
  const bitmap = await createImageBitmap(image);
  const scale = Math.min(1, width / bitmap.width, height / bitmap.height);
  const canvas = new OffscreenCanvas(
    Math.ceil(bitmap.width * scale),
    Math.ceil(bitmap.height * scale),
  );
  const context = canvas.getContext('2d')!;
  context.imageSmoothingQuality = 'high';
  context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  bitmap.close();
  for (const quality of QUALITIES) {
    const blob = await canvas.convertToBlob({ type: 'image/webp', quality });
    if (blob.size > MAX_BYTES) continue;
    const bytes = new Uint8Array(await blob.arrayBuffer());
    return `data:${blob.type};base64,${btoa(String.fromCharCode(...bytes))}`;
  }
}
