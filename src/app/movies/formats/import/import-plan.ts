import { MergeCounts, MergeOptions } from '../../domain/merge/merge-import';
import { MovieRecord } from '../../domain/movie';
import { Poster } from '../../domain/movie-parts';
import { Belongings } from '../../domain/user-record';
import { Column, ColumnChoices } from '../columns/describe-columns';
import { Doubt } from '../columns/doubts';
import { Meaning } from '../columns/fields';
import { Encoding } from '../decoding/decode-text';
import { Separator } from '../decoding/separators';
import { Problem } from './findings';
import { SavedMapping, SavedMappings } from './saved-mapping';

/** What the user has changed about one file in the preview. */
export interface FileChoices {
  readonly included?: boolean;
  readonly encoding?: Encoding;
  readonly separator?: Separator;
  readonly hasHeadings?: boolean;
  readonly meaning?: Meaning;
  readonly listName?: string;
  /** The one person whose rows are read, or `EVERYONE`. */
  readonly profile?: string;
  readonly columns?: ColumnChoices;
}

export interface ImportOptions extends MergeOptions {
  readonly files: Readonly<Partial<Record<string, FileChoices>>>;
  readonly mappings: SavedMappings;
}

export const EVERYONE = '*';

export const DEFAULT_OPTIONS: ImportOptions = {
  removeSample: true,
  replace: false,
  files: {},
  mappings: {},
};

/** A file may be called "constructor". */
export function choicesFor({ files }: ImportOptions, name: string): FileChoices {
  return (Object.hasOwn(files, name) && files[name]) || {};
}

/** What a file leaves open. It stays listed once answered, so that its control keeps the focus. */
export type Question = { readonly text: string; readonly answer: string | null } & (
  | { readonly about: 'meaning' | 'title' }
  | { readonly about: 'dateOrder'; readonly column: number }
  | { readonly about: 'profile'; readonly names: readonly string[] }
);

export interface MappingState {
  readonly key: string;
  readonly isSaved: boolean;
  /** The mapping with this preview's corrections, if there are any. */
  readonly unsaved: SavedMapping | null;
}

/** How a file was read. A setting is null where it does not apply. */
export interface FileSummary {
  readonly name: string;
  /** The file that it is in, whose encoding it shares with any other lists there. */
  readonly part: string;
  readonly source: string;
  readonly included: boolean;
  readonly movies: number;
  readonly encoding: Encoding | null;
  readonly separator: Separator | null;
  readonly hasHeadings: boolean | null;
  readonly meaning: Meaning | 'unknown' | null;
  readonly listName: string;
  readonly columns: readonly Column[];
  /** False for our own CSV, whose columns are never in doubt. */
  readonly isMappable: boolean;
  readonly questions: readonly Question[];
  /** They stay listed once the user has chosen, as questions do. */
  readonly doubts: readonly Doubt[];
  /** Null for a file without headings to know it by. */
  readonly mapping: MappingState | null;
}

export interface Preview {
  readonly files: readonly FileSummary[];
  /** Files that hold no movies by design, such as a profile. */
  readonly leftOut: readonly { name: string; reason: string }[];
  readonly counts: MergeCounts & { skipped: number; problems: number };
  readonly belongings: Belongings;
  readonly firstMovies: readonly MovieRecord[];
  readonly firstProblems: readonly Problem[];
}

/** An import that is worked out, but not yet written. */
export interface ImportPlan {
  readonly preview: Preview;
  readonly put: readonly MovieRecord[];
  readonly remove: string[];
  readonly posters: Map<string, Poster>;
  readonly problems: readonly Problem[];
}
