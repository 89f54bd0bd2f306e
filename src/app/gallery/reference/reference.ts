// The shapes that scripts/make-gallery.js writes. They are data and not HTML, because the security
// policy lets no string into the page as markup.

export interface Span {
  readonly text: string;
  readonly style?: 'code' | 'strong' | 'em';
  /** A web address, or the path of a page of this app. */
  readonly link?: string;
}

export type Line = readonly Span[];

export type Block =
  | { readonly kind: 'paragraph' | 'heading'; readonly line: Line }
  | { readonly kind: 'code'; readonly text: string; readonly language: string }
  | { readonly kind: 'list'; readonly ordered: boolean; readonly items: readonly Block[][] }
  | { readonly kind: 'table'; readonly head: readonly Line[]; readonly rows: readonly Line[][] };

export interface ApiMember {
  readonly name: string;
  readonly signature: string;
  readonly comment: string;
}

export interface ApiEntry extends ApiMember {
  readonly kind: string;
  /** Of a component or directive. */
  readonly selector?: string;
  readonly members: readonly ApiMember[];
}

export type SourceTab = 'pattern' | 'demo' | 'spec';

/** File contents, by their path under src/app. */
export type SourceFiles = Readonly<Record<string, string>>;

export interface SourceList {
  readonly paths: Readonly<Record<SourceTab, readonly string[]>>;
  /** The file that is shown first. The others load when the reader gets near them. */
  readonly first: SourceFiles;
}

/** What a page says of its folder in kit. */
export interface Reference {
  readonly intro: readonly Block[];
  readonly usage: readonly Block[];
  readonly limits: readonly Block[];
  readonly needs: readonly Block[];
  readonly api: readonly ApiEntry[];
  readonly sources: SourceList;
}

export interface OldName {
  readonly name: string;
  readonly anchor: string;
  readonly changes: readonly {
    readonly slug: string;
    readonly title: string;
    readonly before: string;
    readonly now: string;
    readonly difference: string;
  }[];
}

export interface SearchEntry {
  readonly kind: 'Pattern' | 'API' | 'Old name' | 'Text';
  readonly title: string;
  /** Other names to find it by. */
  readonly names: string;
  /** The title of the page that it is on. */
  readonly page: string;
  readonly slug: string;
  readonly fragment?: string;
  readonly text: string;
}
