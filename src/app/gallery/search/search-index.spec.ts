import { loadSearchEntries } from '../reference/load-generated';
import { SearchIndex } from './search-index';

describe('SearchIndex', () => {
  let index: SearchIndex;
  beforeAll(async () => (index = new SearchIndex(await loadSearchEntries())));

  for (const [query, slug, fragment] of [
    ['resolvers', 'resolvers', undefined],
    ['Pristine forms', 'pristine-forms', undefined],
    ['withTimeout', 'resolvers', 'api-withTimeout'],
    ['withtime', 'resolvers', 'api-withTimeout'],
    ['ModelTransfomer', 'rich-models', 'api-ModelTransformer'],
    ['$q.defer', 'from-angularjs', 'q-defer'],
    ['setPristine', 'from-angularjs', 'setPristine'],
    ['ngModelOptions', 'from-angularjs', 'ng-model-options'],
    ['$provide.decorator', 'from-angularjs', 'provide-decorator'],
    ['@defer', 'resolvers', 'alternatives'],
    ['ngRoute', 'from-angularjs', 'ngRoute'],
    ['Durandal Allen', 'observable-objects', 'credit'],
  ]) {
    it(`leads from “${query}” to ${slug}`, () => {
      const [first] = index.search(query!);
      expect([first.slug, first.fragment]).toEqual([slug, fragment]);
    });
  }

  it('finds nothing for marks alone, or for a word that is nowhere', () => {
    expect(['$', '(.*)\\', 'resolvers zzzzzz'].flatMap((query) => index.search(query))).toEqual([]);
  });

  it('quotes a long text from near the word that matched', () => {
    const text = `${'before '.repeat(40)}needle ${'after '.repeat(40)}`;
    const entry = { kind: 'Text', title: 'Usage', names: '', page: 'A', slug: 'a', text } as const;
    const [{ excerpt }] = new SearchIndex([entry]).search('needle');
    expect(excerpt).toMatch(/^…(before ){1,5}needle( after)+…$/);
  });
});
