import { formatSort, Sort, SortField } from '@movies/domain/query/sorts';

/** Ascending, then descending. */
const LABELS: Readonly<Record<SortField, readonly [string, string]>> = {
  title: ['Title, A to Z', 'Title, Z to A'],
  released: ['Oldest first', 'Newest first'],
  rating: ['Your lowest rated', 'Your highest rated'],
  publicRating: ['Lowest public rating', 'Highest public rating'],
  ratedOn: ['First rated', 'Recently rated'],
  length: ['Shortest first', 'Longest first'],
  directors: ['Director, A to Z', 'Director, Z to A'],
  genres: ['Genre, A to Z', 'Genre, Z to A'],
  watched: ['Unwatched first', 'Watched first'],
  originalTitle: ['Original title, A to Z', 'Original title, Z to A'],
  kind: ['Kind, A to Z', 'Kind, Z to A'],
};

const OFFERED =
  'title -title -released released -rating rating -ratedOn -publicRating publicRating length -length directors genres';

export interface SortChoice {
  /** As the `sort` parameter. Empty for a list's own order. */
  readonly value: string;
  readonly label: string;
}

/** The usual sorts, and the present one, which a heading or the address may have chosen. */
export function sortChoices(present: Sort | null, hasOwnOrder: boolean): SortChoice[] {
  const values = new Set([...OFFERED.split(' '), ...(present ? [formatSort(present)] : [])]);
  const choices = [...values].map((value) => {
    const descending = +value.startsWith('-');
    return { value, label: LABELS[value.slice(descending) as SortField][descending] };
  });
  return hasOwnOrder ? [{ value: '', label: 'List order' }, ...choices] : choices;
}
