import { MovieRecord } from '../movie';
import { plainTitle } from './title-key';

/** Sites disagree by this much, as one counts from a festival and another from the release. */
const YEARS_OF_SLACK = 1;
const LATIN = /\p{Script=Latin}/u;

function titlesOf({ title, originalTitle }: MovieRecord): string[] {
  return (originalTitle ? [title, originalTitle] : [title]).map(plainTitle);
}

function pairsOf(title: string): Set<string> {
  const letters = title.replace(/^(the|an?) |[^\p{L}\p{N}]/gu, '');
  return new Set(Array.from(letters.slice(1), (letter, index) => letters[index] + letter));
}

/** True for a misspelling, a subtitle more or less, or another script, which cannot be compared. */
function mayBeOneTitle(a: string, b: string): boolean {
  if (LATIN.test(a) !== LATIN.test(b) && /\p{L}/u.test(a) && /\p{L}/u.test(b)) return true;
  const [first, second] = [pairsOf(a), pairsOf(b)];
  const shared = [...first].filter((pair) => second.has(pair)).length;
  return shared > 0 && shared * 2 >= Math.min(first.size, second.size);
}

export function shareTitle(a: MovieRecord, b: MovieRecord): boolean {
  return a.title === b.title || titlesOf(a).some((title) => titlesOf(b).includes(title));
}

/**
 * True if two records cannot be one movie, whatever their ids say. Another file may name a movie in
 * another language, so there only the year can tell. Within one file, the title alone can.
 */
export function arePlainlyDifferent(a: MovieRecord, b: MovieRecord, isOneFile: boolean): boolean {
  const areYearsApart = Math.abs((a.released ?? NaN) - (b.released ?? NaN)) > YEARS_OF_SLACK;
  if (shareTitle(a, b)) return areYearsApart && isOneFile;
  if (areYearsApart || !isOneFile) return areYearsApart;
  return !titlesOf(a).some((first) => titlesOf(b).some((second) => mayBeOneTitle(first, second)));
}
