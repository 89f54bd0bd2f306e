import { inject, Service } from '@angular/core';
import { withoutLookedUp } from '../../domain/lookup/provenance';
import { Movie } from '../../domain/movie';
import { Poster } from '../../domain/movie-parts';
import { AsyncFileReader } from '@kit/file-reader/async-file-reader';
import { ModelTransformer } from '@kit/rich-models/model-transformer';
import { Clock } from '@platform/clock';
import { ConflictError, Library } from '../../data/library';
import { Dialogs } from '@ui/messages/dialogs';
import { MOVIE_TYPE } from '../../data/movie-type';
import { sameMovie } from '../../data/revisions';
import { MovieDraft, withChanges } from './movie-draft';

export interface Edit {
  /** The movie as the form was given it. One without an id is new. */
  readonly base: Movie;
  /** Read when the form opened, as another tab may delete it along with its movie. */
  readonly basePoster: Promise<Poster | null>;
  readonly draft: MovieDraft;
}

/** 'yielded' means that the user chose the other tab's version. */
export type SaveOutcome =
  { readonly state: 'saved' | 'yielded'; readonly movie: Movie } | { readonly state: 'cancelled' };

const KEEP_EDITING = { value: 'stay', label: 'Keep editing' } as const;

/** Stores a draft, and asks first if another tab has changed or deleted its movie. */
@Service()
export class MovieSaver {
  private readonly clock = inject(Clock);
  private readonly dialogs = inject(Dialogs);
  private readonly library = inject(Library);
  private readonly Movie = inject(MOVIE_TYPE);
  private readonly reader = inject(AsyncFileReader);
  private readonly transformer = inject(ModelTransformer);

  save(edit: Edit): Promise<SaveOutcome> {
    return this.saveOver(edit.base.id ? edit.base : undefined, edit);
  }

  private async saveOver(stored: Movie | undefined, edit: Edit): Promise<SaveOutcome> {
    const data = withChanges(stored ?? edit.base, edit.base, edit.draft, this.clock.today());
    const movie = this.transformer.transform(data, this.Movie);
    const poster = await this.posterFor(stored, edit);
    try {
      return { state: 'saved', movie: await this.library.save(movie, { base: stored, poster }) };
    } catch (error) {
      if (!(error instanceof ConflictError)) throw error;
      if (!error.current) return this.afterDeletion(edit);
      // A lookup that fills blanks meanwhile is nobody's edit, and nothing to ask about.
      const isLookup = sameMovie(this.ownPartOf(error.current), this.ownPartOf(edit.base));
      return isLookup ? this.saveOver(error.current, edit) : this.afterChange(error.current, edit);
    }
  }

  private ownPartOf(movie: Movie): Movie {
    const own = { ...withoutLookedUp(movie.toJSON()), lookedUp: null };
    return this.transformer.transform(own, this.Movie);
  }

  /** Undefined keeps the stored poster. */
  private async posterFor(
    stored: Movie | undefined,
    { base, basePoster, draft }: Edit,
  ): Promise<Poster | null | undefined> {
    if (draft.poster instanceof Blob) {
      const bytes = new Uint8Array(await this.reader.readAsArrayBuffer(draft.poster));
      return { type: draft.poster.type, bytes };
    }
    if (draft.poster !== base.posterId) return null;
    return stored ? undefined : basePoster;
  }

  private async afterChange(current: Movie, edit: Edit): Promise<SaveOutcome> {
    const choice = await this.dialogs.choose({
      title: 'This movie was changed in another tab',
      text: 'If you save, the fields that you edited get your values, and the rest keep that tab’s.',
      choices: [
        KEEP_EDITING,
        { value: 'theirs', label: 'Discard my changes', tone: 'danger' },
        { value: 'mine', label: 'Save my changes', tone: 'primary' },
      ],
    });
    if (choice === 'mine') return this.saveOver(current, edit);
    return choice === 'theirs' ? { state: 'yielded', movie: current } : { state: 'cancelled' };
  }

  private async afterDeletion(edit: Edit): Promise<SaveOutcome> {
    const choice = await this.dialogs.choose({
      title: 'This movie was deleted in another tab',
      text: 'If you save, it comes back into the library with your changes.',
      choices: [KEEP_EDITING, { value: 'restore', label: 'Save it again', tone: 'primary' }],
    });
    return choice === 'restore' ? this.saveOver(undefined, edit) : { state: 'cancelled' };
  }
}
