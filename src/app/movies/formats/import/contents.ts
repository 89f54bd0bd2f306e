import { BackupContents } from '../backup/read-backup';
import { Table } from '../columns/table';
import { Decoded } from '../decoding/decode-text';
import { Separator } from '../decoding/separators';

export interface Origin extends Partial<Omit<Decoded, 'text'>> {
  readonly name: string;
  /** The name of the file, which for one of several lists in it is not `name`. */
  readonly part: string;
  readonly separator?: Separator;
}

export interface OpenTable extends Origin {
  readonly type: 'table';
  readonly table: Table;
  /** What to call it if it is no site's export. */
  readonly label: string;
}

/** What a file holds, once it is decoded. */
export type Contents =
  OpenTable | (Origin & { readonly type: 'backup'; readonly backup: BackupContents });
