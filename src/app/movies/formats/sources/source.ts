import { Field, Meaning } from '../columns/fields';
import { RowDraft } from '../columns/row-draft';
import { Table } from '../columns/table';

/** How one table is read. Whatever is left out is guessed, as for any spreadsheet. */
export interface Layout {
  readonly label: string;
  /** By heading, in lower case without spaces or punctuation. */
  readonly fields?: Readonly<Record<string, Field>>;
  readonly scales?: Readonly<Partial<Record<Field, number>>>;
  /** The user is asked if it is 'unknown'. */
  readonly meaning?: Meaning | 'unknown';
  readonly listName?: string;
  /** Every row is a viewing, also one without a date. */
  readonly isDiary?: boolean;
  readonly zeroIsRating?: boolean;
  /** The rows above the headings are part of the format. */
  readonly hasPreamble?: boolean;
  /** Says why the table is never imported. */
  readonly leftOut?: string;
  readonly decodeCell?: (text: string) => string;
  readonly spellGenre?: (genre: string) => string;
  readonly finishTitle?: (draft: RowDraft) => void;
}

/** A site's export format. To add one, write a module like `tmdb.ts` and list it in `sources.ts`. */
export interface Source {
  /** The headings that a file must have, written as the keys of `Layout.fields` are. */
  readonly signature: readonly string[];
  /** Headings that rule the format out. */
  readonly without?: readonly string[];
  readonly layout: (table: Table, headings: ReadonlySet<string>) => Layout;
}
