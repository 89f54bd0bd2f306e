import { choose, fileOf } from '@kit/file-input/files.testing';
import { openPage } from '../movie-page.testing';

async function pictureOf(width: number, height: number) {
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')!.fillRect(0, 0, 9, 9);
  return new File([await canvas.convertToBlob()], 'poster.png', { type: 'image/png' });
}

async function openForm() {
  const page = await openPage('/movies/bare/edit');
  return {
    ...page,
    pick: (file: File) => choose(page.find('Choose a poster')!, file),
    async savedSize() {
      await page.press('Save');
      await page.until(() => page.url() === '/movies/bare');
      const poster = await page.library.poster(page.library.get('bare')!.posterId ?? '');
      const bitmap = poster && (await createImageBitmap(new Blob([poster.bytes])));
      return bitmap && [bitmap.width, bitmap.height];
    },
  };
}

describe('PosterField', () => {
  it('scales a large picture down, and is waited for by Save', async () => {
    const page = await openForm();
    page.pick(await pictureOf(1500, 1000));
    expect(await page.savedSize()).toEqual([600, 400]);
  });

  it('keeps the later of two pictures, and does not enlarge it', async () => {
    const page = await openForm();
    const pictures = [await pictureOf(1500, 1000), await pictureOf(20, 30)];
    pictures.forEach(page.pick);
    expect(await page.savedSize()).toEqual([20, 30]);
  });

  it('drops a picture that is still being read on Reset', async () => {
    const page = await openForm();
    page.pick(await pictureOf(20, 30));
    page.find('Reset')!.click();
    expect(await page.savedSize()).toBeNull();
  });

  it('previews a picture, and goes back to the generated poster when it is removed', async () => {
    const page = await openForm();
    page.pick(await pictureOf(20, 30));
    await page.until(() => page.element.querySelector('img[alt="Poster of Bare"]'));
    await page.press('Remove poster');
    expect(page.element.querySelector('.generated [data-text=Bare]')).not.toBeNull();
    expect(await page.savedSize()).toBeNull();
  });

  for (const [file, refusal] of [
    [fileOf('notes.txt', 'text/plain'), '“notes.txt” is not a picture file.'],
    [fileOf('huge.png', 'image/png', 20 * 2 ** 20 + 1), 'over the limit of 20 MB.'],
    [fileOf('fake.png'), '“fake.png” is damaged, or not a picture'],
  ] as const) {
    it(`refuses ${file.name}, and the form keeps its values`, async () => {
      const page = await openForm();
      await page.fill('Title', 'Typed');
      page.pick(file);
      await page.until(() => page.text().includes(refusal));
      expect(page.find('Title')!.value).toBe('Typed');
    });
  }
});
