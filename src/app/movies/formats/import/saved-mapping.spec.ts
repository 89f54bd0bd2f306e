import { FileChoices } from './import-plan';
import { daysOf, importFiles } from './import.testing';
import { isSavedMapping, SavedMappings } from './saved-mapping';

async function saved(text: string, choices: FileChoices): Promise<SavedMappings> {
  const { preview } = await importFiles({ text }, [], { files: { text: choices } });
  const { key, unsaved } = preview.files[0].mapping!;
  expect(isSavedMapping(unsaved)).toBeTrue();
  return JSON.parse(JSON.stringify({ [key]: unsaved }));
}

describe('a saved mapping', () => {
  const POINTS: FileChoices = { columns: { 1: { field: 'rating', scale: 10 } } };

  it('reads the next file with those headings, in any order and case', async () => {
    const mappings = await saved('Title,Punkte\nHeat,8', POINTS);
    const { movies, doubts, preview } = await importFiles({ next: 'PUNKTE;title\n4;Up' }, [], {
      mappings,
    });
    expect([movies[0].rating, doubts]).toEqual([2, []]);
    expect(preview.files[0].mapping).toEqual(
      jasmine.objectContaining({ isSaved: true, unsaved: null }),
    );
  });

  it('leaves a file with other headings alone', async () => {
    const mappings = await saved('Title,Punkte\nHeat,8', POINTS);
    const { movies } = await importFiles({ next: 'Title,Punkte,Year\nUp,4,2009' }, [], {
      mappings,
    });
    expect(movies[0].rating).toBeNull();
  });

  it('settles the order of day and month, unless the file’s own dates do', async () => {
    const mappings = await saved('Title,Watched\nHeat,03/04/2024', {
      columns: { 1: { dateOrder: 'month' } },
    });
    const dayOf = async (cell: string) =>
      daysOf(await importFiles({ next: `Title,Watched\nUp,${cell}` }, [], { mappings }));
    expect(await dayOf('05/06/2024')).toEqual(['2024-05-06']);
    expect(await dayOf('25/06/2024')).toEqual(['2024-06-25']);
  });

  it('knows headings again that only the user recognised', async () => {
    const mappings = await saved('Elokuva,Ohjaaja\nHeat,Mann', { hasHeadings: true });
    const { titles } = await importFiles({ next: 'Elokuva,Ohjaaja\nUp,Docter' }, [], { mappings });
    expect(titles).toEqual(['Up']);
  });

  it('is not taken from a backup or a server unless it is sound', () => {
    for (const columns of [null, { a: { field: 'toString' } }, { a: { scale: 7 } }]) {
      expect(isSavedMapping({ columns })).toBeFalse();
    }
  });
});
