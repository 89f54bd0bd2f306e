/** A part of the app that runs on patterns. */
export interface PatternPart {
  /** Finds its element, so the library's own code need not know of the gallery. */
  readonly selector: string;
  /** What each pattern does there, by slug. */
  readonly uses: Readonly<Record<string, string>>;
}

export const PATTERN_PARTS: readonly PatternPart[] = [
  {
    selector: 'app-site-header nav',
    uses: { 'dynamic-routes': 'These links and their routes are built from your profile.' },
  },
  {
    selector: ['movie-list', 'diary', 'lists', 'list', 'watch', 'duplicates', 'sync']
      .map((name) => `app-${name}-page`)
      .join(),
    uses: { resolvers: 'This page opened once the library was there.' },
  },
  {
    selector: 'app-movie-list-page [role=search]',
    uses: { 'multi-filter': 'The search is one more filter, kept in the URL.' },
  },
  {
    selector: 'app-movie-list-page app-facet-panel',
    uses: { 'multi-filter': 'Each count reflects every other active filter.' },
  },
  {
    selector: 'app-movie-list-page a[href$="/movies/new"]',
    uses: { policies: 'Only a profile that may edit sees this.' },
  },
  {
    selector: 'app-movie-table',
    uses: {
      'list-and-store': 'These movies are a list in memory over a store.',
      'multi-filter': 'Only the rows in view are rendered.',
    },
  },
  {
    selector: 'app-movie-wall',
    uses: {
      'list-and-store': 'The wall shows the same list as the table.',
      'multi-filter': 'Only the posters in view are rendered.',
    },
  },
  {
    selector: 'app-diary-filters',
    uses: { 'multi-filter': 'The diary takes the same filters from the URL as the table.' },
  },
  {
    selector: 'app-diary-rows',
    uses: { 'multi-filter': 'Only the viewings in view are rendered.' },
  },
  {
    selector: 'app-lists-page header button, app-list-page .actions',
    uses: { policies: 'Only a profile that may edit can change a list.' },
  },
  {
    selector: 'app-list-rows',
    uses: { 'multi-filter': 'Only the entries in view are rendered.' },
  },
  {
    selector: 'app-watch-page app-filter-summary',
    uses: { 'multi-filter': 'The suggestions follow the filters in the URL.' },
  },
  {
    selector: 'app-lookup-page',
    uses: { resolvers: 'Two resolvers ran in parallel: the library, and earlier lookups.' },
  },
  {
    selector: 'app-run-panel',
    uses: { 'rich-models': 'What is found is checked by the movie’s own rules before it is kept.' },
  },
  {
    selector: 'app-duplicates-page header',
    uses: { policies: 'Merging removes a movie, so this page needs a profile that may delete.' },
  },
  {
    selector: 'app-movie-page > article',
    uses: {
      resolvers: 'This page opened once its movie was found.',
      animations: 'It entered with an effect from animate.css.',
    },
  },
  {
    selector: 'app-movie-page a[href$="/edit"]',
    uses: { policies: 'Only a profile that may edit sees this.' },
  },
  {
    selector: 'app-movie-verdict',
    uses: {
      'rich-models': 'These controls call the movie’s own methods, which hold the rules.',
      promises: 'Each change is a promise that resolves once it is stored.',
    },
  },
  {
    selector: 'app-movie-form',
    uses: { 'pristine-forms': 'Changes are marked, and Reset returns to the last save.' },
  },
  {
    selector: 'app-poster-field [appDropZone]',
    uses: {
      'file-input': 'It takes a chosen, dropped or pasted picture, or says why not.',
      'file-reader': 'The picture is read with progress.',
    },
  },
  {
    selector: 'app-import-page [appDropZone]',
    uses: {
      'file-input': 'It takes chosen or dropped files.',
      'file-reader': 'They are read with progress, and can be cancelled.',
    },
  },
  {
    selector: 'app-rating-section',
    uses: { 'small-classes': 'An injected calculator makes these figures.' },
  },
  {
    selector: 'app-backup-card',
    uses: { 'byte-arrays': 'Posters travel in the backup as base64.' },
  },
  {
    selector: 'app-storage-setting',
    uses: { 'list-and-store': 'The store is IndexedDB, or memory where that is blocked.' },
  },
];
