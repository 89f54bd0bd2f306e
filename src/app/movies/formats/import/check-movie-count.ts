import { MAX_MOVIES } from '../../domain/limits';
import { plainTitle } from '../../domain/merge/title-key';
import { guessFields } from '../columns/guess-fields';
import { describeNonMovie } from '../columns/odd-rows';
import { Table } from '../columns/table';
import { tooMany } from './limits';

/** Enough rows to see that a longer file is over the limit, also if some movies repeat. */
export const ROWS_TO_JUDGE = MAX_MOVIES * 1.2;

/** Refuses a table that alone has too many movies, in a fraction of the time that merging takes. */
export function checkMovieCount(table: Table): void {
  const { rows, start } = table;
  if (rows.length - start <= MAX_MOVIES) return;
  const fields = guessFields(table, []);
  const [title, year, imdb] = (['title', 'released', 'imdb'] as const).map((field) =>
    fields.indexOf(field),
  );
  const movies = new Set<string>();
  for (let index = start; index < rows.length; index++) {
    const row = rows[index];
    const name = row[title]?.trim();
    if (!name || describeNonMovie(name, row, table.headings, year, index >= rows.length - 2))
      continue;
    movies.add(row[imdb]?.startsWith('tt') ? row[imdb] : plainTitle(name) + (row[year] ?? ''));
    if (movies.size > MAX_MOVIES) throw tooMany();
  }
}
