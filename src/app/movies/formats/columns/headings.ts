import { keyOf, tidy } from '../cells/text';
import { NAMES, PATTERNS } from './field-names';
import { Field, Meaning } from './fields';

export interface Suggestion {
  readonly field: Field;
  /** Lower is surer. */
  readonly rank: number;
}

const BY_KEY = new Map<string, Suggestion[]>();
for (const [field, names] of Object.entries(NAMES) as [Field, string][]) {
  names.split(', ').forEach((name, rank) => {
    const key = keyOf(name);
    BY_KEY.set(key, [...(BY_KEY.get(key) ?? []), { field, rank }]);
  });
}

/** A unit or scale after the name, as in "Length (h)" or "Rating /10". "Film (1965)" is a title. */
const SUFFIX = /\s*([([](?!\d{4}).*[)\]]|(\/|out of |[01] ?- ?)\d+|in \p{L}+|%)\s*$/iu;
const FORMAT = /\d|^[dmyjta]+([-/. ][dmyjta]+)*$/i;
const OF_SOMETHING_ELSE =
  /^year\W+(watch|seen|view|bought|purchas|added)|^(rating|score)\W+(rotten|rt\b|meta|critic|mpaa|age\b)/i;
const NUMBERED = /^(genre|director|tag|list|note)[ _]?\d$/i;
/** In JSON, the objects whose keys are about the movie itself, unlike `director` or `studio`. */
const OWN_OBJECT =
  /^((movie|film|media|item|node|data|details|info|metadata|attributes|properties|fields|user_?data|(provider|external)?_?ids?)\.)+/i;
const PATTERN_RANK = 40;
const NAME_OF = /^(genres?|directors?|tags?)\.(name|tag|value|(genre|director|tag))$/i;
const LONGEST_HEADING = 60;

export function headingKey(heading: string): string {
  return keyOf(tidy(heading));
}

/** What a name such as "To watch" says of the movies that it stands for. */
export function meaningOfName(name: string): Meaning | undefined {
  const key = headingKey(name).replace(/^(my)?((movie|film)s?(i(have|ve)?)?)?|(movie|film)s$/g, '');
  if (/^(watchlist|(plan|want)?to(watch|see)|watchlater|planned|wishlist)$/.test(key))
    return 'watchlist';
  return /^(watched|seen|completed|(watch|viewing)history)$/.test(key) ? 'watched' : undefined;
}

/** The same for the one heading above a list of titles. */
export function meaningOfCaption(headings: readonly string[]): Meaning | undefined {
  return headings.length === 1 ? meaningOfName(headings[0]) : undefined;
}

/** A date that does not say of what. */
export function isBareDate(heading: string): boolean {
  return /^(dat[ea]|datum|fecha)$/.test(headingKey(heading.replace(SUFFIX, '')));
}

/** As in "movie_ref", "ratingKey" or "ids.simkl", but not "Paid". */
export function isIdHeading(heading: string): boolean {
  const words = tidy(heading).replace(/(?<=[a-z])(?=[A-Z])/g, ' ');
  return /(^|[^a-z])(id|ref|key|code|uid|ur[il]|link)$|^ids?\./i.test(words);
}

function matchPattern(key: string): Suggestion[] | undefined {
  const found = PATTERNS.find(([, pattern]) => pattern.test(key));
  return found && [{ field: found[0], rank: PATTERN_RANK }];
}

/** The fields that a heading may mean. */
export function suggestFields(heading: string): readonly Suggestion[] {
  if (heading.length > LONGEST_HEADING) return [];
  const text = tidy(heading);
  const exact = BY_KEY.get(keyOf(text));
  if (exact) return exact;
  // Whose rating it is can stand in the brackets, too.
  if (/^(rating|score)\W+(imdb|tmdb|average)/i.test(text))
    return [{ field: 'publicRating', rank: 50 }];
  const qualifier = /[([](.*)[)\]]$/.exec(text)?.[1] ?? '';
  const turned = qualifier && BY_KEY.get(keyOf(qualifier + text.replace(SUFFIX, '')));
  if (turned) return turned;
  const isWord = /\p{L}/u.test(qualifier) && !FORMAT.test(qualifier);
  if (isWord && (isBareDate(text) || OF_SOMETHING_ELSE.test(text))) return [];
  const key = keyOf(
    text.replace(NUMBERED, '$1').replace(NAME_OF, '$1').replace(SUFFIX, '').replace(OWN_OBJECT, ''),
  );
  const stem = BY_KEY.get(key) ?? matchPattern(keyOf(text)) ?? matchPattern(key) ?? [];
  return stem.map(({ field, rank }) => ({ field, rank: rank + (isWord ? 50 : 0.5) }));
}
