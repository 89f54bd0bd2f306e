import MiniSearch from 'minisearch';
import { SearchEntry } from '../reference/reference';

export interface Hit extends SearchEntry {
  readonly excerpt: string;
}

const MOST_HITS = 8;
const EXCERPT_LENGTH = 110;
const WEIGHTS: Record<SearchEntry['kind'], number> = {
  Pattern: 2,
  API: 1.3,
  'Old name': 1.3,
  Text: 1,
};

const wordsOf = (text: string): string[] => text.match(/[\p{L}\d]+/gu) ?? [];

/** The `@` tells today's `@defer` from `$q.defer`. */
const queryTermsOf = (query: string): string[] => query.match(/@?[\p{L}\d]+/gu) ?? [];

/** `$setPristine` is found as a whole and as "pristine", and `ng-model-options` as "ngModelOptions". */
function termsOf(text: string): string[] {
  const humps = wordsOf(text).flatMap((word) => {
    const parts = word.split(/(?<=\p{Ll})(?=\p{Lu})/u);
    return parts.length > 1 ? [word, ...parts] : word;
  });
  const joined = text.match(/\bng(-\w+)+/g)?.map((name) => name.replaceAll('-', '')) ?? [];
  return [...humps, ...joined, ...(text.match(/@[\p{L}\d]+/gu) ?? [])];
}

function excerptOf(text: string, terms: readonly string[]): string {
  const places = terms.map((term) => text.toLowerCase().indexOf(term)).filter((at) => at >= 0);
  const place = places.length ? Math.min(...places) : 0;
  const start = place < EXCERPT_LENGTH / 2 ? 0 : text.lastIndexOf(' ', place - 25) + 1;
  const rest = text.slice(start);
  const shown =
    rest.length > EXCERPT_LENGTH ? `${rest.slice(0, EXCERPT_LENGTH).replace(/ \S*$/, '')}…` : rest;
  return start ? `…${shown}` : shown;
}

export class SearchIndex {
  private readonly index = new MiniSearch({
    fields: ['title', 'names', 'text', 'page'],
    tokenize: termsOf,
  });

  constructor(private readonly entries: readonly SearchEntry[]) {
    this.index.addAll(entries.map((entry, id) => ({ ...entry, id })));
  }

  search(query: string): Hit[] {
    const typed = wordsOf(query).join('').toLowerCase();
    const isNamed = ({ title }: SearchEntry): number =>
      Number(wordsOf(title).join('').toLowerCase() === typed);
    return this.index
      .search(query, {
        tokenize: queryTermsOf,
        combineWith: 'AND',
        prefix: true,
        fuzzy: (term) => (term.length > 4 && !term.startsWith('@') ? 0.2 : false),
        boost: { title: 5, names: 3, page: 0.5 },
        boostDocument: (id: number) => WEIGHTS[this.entries[id].kind],
      })
      .map(({ id, terms }) => ({ entry: this.entries[id as number], terms }))
      .sort((a, b) => isNamed(b.entry) - isNamed(a.entry))
      .slice(0, MOST_HITS)
      .map(({ entry, terms }) => ({ ...entry, excerpt: excerptOf(entry.text, terms) }));
  }
}
