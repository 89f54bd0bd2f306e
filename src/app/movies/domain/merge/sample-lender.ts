import { withoutLookedUp } from '../lookup/provenance';
import { MovieRecord } from '../movie';
import { titleKey } from './title-key';

/** Lets the sample, as it is removed, pass on the facts that an imported movie lacks. */
export class SampleLender {
  /** Null where two sample movies share a key, as either could be the wrong one. */
  private readonly byTitle = new Map<string, MovieRecord | null>();

  constructor(sample: readonly MovieRecord[]) {
    for (const movie of sample) {
      const key = titleKey(movie);
      this.byTitle.set(key, this.byTitle.has(key) ? null : movie);
    }
  }

  lendTo(movie: MovieRecord): MovieRecord {
    if (!this.byTitle.size || (movie.genres && movie.directors && movie.length)) return movie;
    const { originalTitle: title } = movie;
    const lender =
      this.byTitle.get(titleKey(movie)) ??
      (title ? this.byTitle.get(titleKey({ ...movie, title })) : null);
    if (!lender) return movie;
    const { genres, directors, length } = withoutLookedUp(lender);
    return {
      ...(genres && { genres }),
      ...(directors && { directors }),
      ...(length && { length }),
      ...movie,
    };
  }
}
