import { MAX_MOVIES } from '../domain/limits';
import { Movie } from '../domain/movie';
import { Poster } from '../domain/movie-parts';
import { UserRecord } from '../domain/user-record';
import { inSlices } from '../../kit/list-and-store/list/slices';
import { Change, Transaction } from '../../kit/list-and-store/list/store';
import { identified, LibraryFullError } from './library-errors';
import { RECORDS_KEY, RecordTable } from './record-table';
import { Revision } from './revisions';

/** One transaction's worth of work on the library, gathered a movie at a time. */
export class LibraryWrite {
  readonly revisions: Revision[] = [];
  /** The posters that this write deletes, for Undo to bring back. */
  readonly displacedPosters = new Map<string, Poster>();
  /** Read only by a write that concerns them. */
  records?: RecordTable;

  private readonly put: Movie[] = [];
  private readonly remove: string[] = [];
  private readonly postersBefore = new Set<string>();
  private readonly postersAfter = new Set<string>();
  private growth = 0;

  /** @param posters Pictures for the `posterId`s that the write brings in. */
  constructor(
    private readonly transaction: Transaction<Movie>,
    private readonly posters: ReadonlyMap<string, Poster> = new Map(),
  ) {}

  /** Adds what `revise` makes of each item. It returns null to leave one alone. */
  revise<T>(items: Iterable<T>, revise: (item: T) => Revision | null): Promise<void> {
    return inSlices(this.transaction, items, (item) => {
      const revision = revise(item);
      if (!revision) return;
      const { before, after } = revision;
      this.revisions.push(revision);
      if (after) this.put.push(identified(after));
      else if (before) this.remove.push(before.id);
      if (before?.posterId) this.postersBefore.add(before.posterId);
      if (after?.posterId) this.postersAfter.add(after.posterId);
      this.growth += Number(!before) - Number(!after);
    });
  }

  /** Stores this write's posters for movies that name them already. */
  supplyPosters(movies: readonly Movie[]): Promise<void> {
    return inSlices(this.transaction, movies, ({ posterId }) => {
      if (posterId && this.posters.has(posterId)) this.postersAfter.add(posterId);
    });
  }

  async reviseRecords(change: (records: RecordTable) => void): Promise<void> {
    change((this.records ??= new RecordTable(await this.transaction.attachment(RECORDS_KEY))));
  }

  async putRecords(changes: readonly UserRecord[]): Promise<void> {
    if (changes.length) await this.reviseRecords((table) => changes.forEach((it) => table.put(it)));
  }

  /** A poster comes and goes with the movie that refers to it, so none is ever orphaned. */
  async toChange(movieCount: number): Promise<Change<Movie>> {
    const count = movieCount + this.growth;
    if (this.growth > 0 && count > MAX_MOVIES) throw new LibraryFullError(count);

    const attachments = new Map<string, unknown>();
    for (const id of this.postersBefore) {
      if (!this.postersAfter.has(id)) attachments.set(id, null);
    }
    for (const id of this.postersAfter) {
      const poster = this.posters.get(id);
      if (poster) attachments.set(id, poster);
    }
    // A movie from elsewhere may name anything as its poster.
    attachments.delete(RECORDS_KEY);
    const displaced = [...attachments.keys()].filter((id) => this.postersBefore.has(id));
    await Promise.all(displaced.map((id) => this.keepForUndo(id)));
    if (this.records?.revisions.length) attachments.set(RECORDS_KEY, this.records.toStored());
    return { put: this.put, remove: this.remove, attachments };
  }

  private async keepForUndo(posterId: string): Promise<void> {
    const poster = (await this.transaction.attachment(posterId)) as Poster | undefined;
    if (poster) this.displacedPosters.set(posterId, poster);
  }
}
