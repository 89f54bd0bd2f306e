import { Field, Meaning } from '../columns/fields';
import { RowDraft } from '../columns/row-draft';
import { Table } from '../columns/table';

/** A cell of the row at hand, by its key in `Layout.fields`. */
export type Cell = (key: string) => string;

/** How one table is read. Whatever is left out is guessed, as for any spreadsheet. */
export interface Layout {
  readonly label: string;
  /** By heading, in lower case without spaces or punctuation. One without is `column1` and so on. */
  readonly fields?: Readonly<Record<string, Field>>;
  readonly scales?: Readonly<Partial<Record<Field, number>>>;
  /** The user is asked if it is 'unknown'. */
  readonly meaning?: Meaning | 'unknown';
  /** The meaning is a guess, which the preview points out. */
  readonly isMeaningInDoubt?: boolean;
  readonly listName?: string;
  readonly listDescription?: string;
  /** A row's note says why the movie is on the list, so a named list keeps it with the entry. */
  readonly hasEntryNotes?: boolean;
  /** Every row is a viewing, also one without a date. */
  readonly isDiary?: boolean;
  /** What a rating of zero is. Unless the site says, it is reported. */
  readonly zeroRating?: 'lowest' | 'none';
  /** The site has too many columns to list, so the preview points out none that is unread. */
  readonly knowsAllColumns?: boolean;
  /** The rows above the headings are part of the format. */
  readonly hasPreamble?: boolean;
  /** Says why the table is never imported. */
  readonly leftOut?: string;
  readonly decodeCell?: (text: string) => string;
  readonly spellGenre?: (genre: string) => string;
  /** Says what a row is, if it is to be skipped. */
  readonly describeNonMovie?: (cell: Cell) => string | undefined;
  /** Has the last word on a row. */
  readonly finishRow?: (draft: RowDraft, cell: Cell) => void;
}

/** For `Layout.fields`: a site's own columns, which are kept as text and raise no doubt. */
export function asExtra(keys: string): Record<string, Field> {
  return Object.fromEntries(keys.split(' ').map((key) => [key, 'extra']));
}

/** A site's export format. To add one, write a module like `simkl.ts` and list it in `sources.ts`. */
export interface Source {
  /** The headings that a file must have, written as the keys of `Layout.fields` are. */
  readonly signature: readonly string[];
  /** Headings that rule the format out. */
  readonly without?: readonly string[];
  /** For a format that its headings alone do not give away. */
  readonly matches?: (table: Table) => boolean;
  /** `others` are the tables that were chosen with this one. */
  readonly layout: (
    table: Table,
    headings: ReadonlySet<string>,
    others: readonly Table[],
  ) => Layout;
}
