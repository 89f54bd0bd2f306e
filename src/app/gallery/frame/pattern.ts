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

/** File contents, by their path under src/app. */
export type SourceFiles = Readonly<Record<string, string>>;

export type PatternSources = Readonly<Record<'pattern' | 'demo' | 'spec', SourceFiles>>;

export interface Change {
  readonly before: string;
  readonly now: string;
  /** What behaves differently. */
  readonly difference: string;
}

/** The words on a pattern's page. */
export interface PatternGuide {
  readonly slug: string;
  /** Two or three sentences. */
  readonly problem: string;
  /** Things to do in the demo, and what each shows. */
  readonly tryThis: readonly { readonly action: string; readonly outcome: string }[];
  readonly thenAndNow: readonly Change[];
  /** Left out if the library does not use the pattern. */
  readonly usedIn?: { readonly text: string; readonly link: string; readonly label: string };
  readonly sources: () => Promise<{ default: PatternSources }>;
}
