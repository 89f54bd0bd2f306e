import { DOCUMENT, inject, Service } from '@angular/core';
import { AsyncFileReader, ReadOptions } from '@kit/file-reader/async-file-reader';

/** Twice the size at which a poster is shown, for dense screens. */
const MAX_WIDTH = 600;
const MAX_HEIGHT = 900;
const QUALITY = 0.85;

function encode(canvas: HTMLCanvasElement, type: string): Promise<Blob | null> {
  return new Promise((resolve) => canvas.toBlob(resolve, type, QUALITY));
}

/** Turns a picture into a small poster. A photo's place and camera data do not survive it. */
@Service()
export class PosterMaker {
  private readonly document = inject(DOCUMENT);
  private readonly reader = inject(AsyncFileReader);

  async make(file: File, options: ReadOptions = {}): Promise<Blob> {
    const image = this.document.createElement('img');
    image.src = await this.reader.readAsDataUrl(file, options).catch((cause: unknown) => {
      throw new Error(`“${file.name}” could not be read. It may have been moved or deleted.`, {
        cause,
      });
    });
    const poster = await this.scaleDown(image).catch(() => null);
    if (poster) return poster;
    throw new Error(`“${file.name}” is damaged, or not a picture that this browser can show.`);
  }

  private async scaleDown(image: HTMLImageElement): Promise<Blob | null> {
    await image.decode();
    const { naturalWidth: width, naturalHeight: height } = image;
    const scale = Math.min(1, MAX_WIDTH / width, MAX_HEIGHT / height);
    const canvas = this.document.createElement('canvas');
    canvas.width = Math.max(1, Math.round(width * scale));
    canvas.height = Math.max(1, Math.round(height * scale));

    const context = canvas.getContext('2d');
    if (!context) return null;
    // JPEG has no transparency, and would turn it black.
    context.fillStyle = 'white';
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.imageSmoothingQuality = 'high';
    context.drawImage(image, 0, 0, canvas.width, canvas.height);

    // Safari cannot write WebP, and gives a far larger PNG in its place.
    const webp = await encode(canvas, 'image/webp');
    return webp?.type === 'image/webp' ? webp : encode(canvas, 'image/jpeg');
  }
}
