/** In the order of the tour. */
export const GROUPS = [
  'Models and data',
  'Forms and files',
  'Waiting and routing',
  'Rendering',
] as const;

/** What the index knows of a pattern. In all text here and below, `backticks` mark code. */
export interface PatternCard {
  readonly slug: string;
  readonly title: string;
  /** One short sentence. */
  readonly summary: string;
  /** Follows “Was”: the older name that a migrating reader would look for. */
  readonly was: string;
  readonly group: (typeof GROUPS)[number];
  /** The place within the group. */
  readonly order: number;
}

export interface Change {
  /** What the guide for AngularJS developers files this under. */
  readonly oldNames?: readonly string[];
  readonly before: string;
  readonly now: string;
  /** What behaves differently. */
  readonly difference: string;
}

export const AUTHOR = { name: 'K. Scott Allen', blog: 'OdeToCode', url: 'https://odetocode.com/' };

/** The words on a pattern's page. Usage, API, limits and source come from its folder in kit. */
export interface PatternGuide {
  readonly slug: string;
  /** Two sentences. */
  readonly problem: string;
  /** Things to do in the demo, and what each shows. */
  readonly tryThis: readonly { readonly action: string; readonly outcome: string }[];
  /** The pattern beside what Angular offers in its place, and when to choose each. */
  readonly alternatives?: readonly { readonly name: string; readonly when: string }[];
  /** When not to use the pattern, and what to use then. */
  readonly whenNot: string;
  readonly thenAndNow: readonly Change[];
  /** Left out if the library does not use the pattern. */
  readonly usedIn?: { readonly text: string; readonly link: string; readonly label: string };
  /** The author's articles that the idea comes from. Dates are YYYY-MM-DD. */
  readonly articles: readonly { readonly title: string; readonly date: string }[];
  /** Files under src/app to show besides the folders of the pattern and its demo. */
  readonly alsoShows?: readonly string[];
}

/** The parts of a page, in order, by the fragment that leads to each. */
export const SECTIONS = {
  demo: 'Live demo',
  alternatives: 'Today’s alternatives',
  install: 'Add it to your app',
  usage: 'Usage',
  api: 'API',
  limits: 'Limits',
  source: 'Source',
  'then-and-now': 'Then and now',
  library: 'In the library',
  credit: 'Where it comes from',
} as const;

export function generateCommand(slug: string): string {
  return `ng generate reelbook:pattern ${slug}`;
}

/** The gallery's pages that are not about one pattern. */
export const INDEX_PAGE = {
  title: 'Patterns',
  description:
    'Angular patterns to copy into your own app, each with a live demo, its usage, API and source, and what it was in AngularJS.',
};
export const ANGULARJS_PAGE = {
  slug: 'from-angularjs',
  title: 'From AngularJS',
  description:
    'Look up the name you knew. Each entry gives the old way, today’s way, what behaves differently, and a demo to try it in.',
};
