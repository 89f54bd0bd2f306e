import { DOCUMENT, inject, Service } from '@angular/core';
import { AsyncFileReader, ReadOptions } from '@kit/file-reader/async-file-reader';
import { scalePicture } from '@platform/scale-picture';

/** Twice the size at which a poster is shown, for dense screens. */
const MAX_WIDTH = 600;
const MAX_HEIGHT = 900;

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
    const poster = await scalePicture(image, MAX_WIDTH, MAX_HEIGHT).catch(() => null);
    if (poster) return poster;
    throw new Error(`“${file.name}” is damaged, or not a picture that this browser can show.`);
  }
}
