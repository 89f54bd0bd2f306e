import { Field } from './fields';
import { headingKey, suggestFields } from './headings';

/** How surely some headings, or the keys of some objects, are those of movies. */
export enum Evidence {
  None,
  /** People and lists have a name too. */
  Name,
  Title,
  /** A title or a name, beside a fact that only a movie has. */
  Movie,
}

const TITLES: readonly Field[] = ['title', 'originalTitle'];
const FACTS: readonly Field[] = [
  'released',
  'directors',
  'length',
  'rating',
  'publicRating',
  'imdb',
  'tmdb',
];
const NAME = /^(name|nom|nombre|nome|file|filename|path)$/;
const OF_A_PERSON = /^(e?mail(address)?|username|login|password|avatar(url)?)$/;

const lastKey = (heading: string): string =>
  headingKey(heading.slice(heading.lastIndexOf('.') + 1));

export function evidenceOf(headings: readonly string[]): Evidence {
  const naming = (fields: readonly Field[]): string[] =>
    headings.filter((heading) =>
      suggestFields(heading).some(({ field }) => fields.includes(field)),
    );
  const titles = naming(TITLES);
  if (!titles.length) return Evidence.None;
  if (naming(FACTS).length) return Evidence.Movie;
  return titles.every((title) => NAME.test(lastKey(title))) ? Evidence.Name : Evidence.Title;
}

export function arePeople(headings: readonly string[]): boolean {
  return (
    evidenceOf(headings) === Evidence.Name &&
    headings.some((heading) => OF_A_PERSON.test(headingKey(heading))) &&
    !headings.some((heading) => suggestFields(heading)[0]?.field === 'watched')
  );
}
