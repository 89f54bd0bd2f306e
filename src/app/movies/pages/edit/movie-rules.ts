import { applyEach, required, SchemaPath, SchemaPathTree, validate } from '@angular/forms/signals';
import { Bounds } from '../../domain/bounds';
import { Movie } from '../../domain/movie';
import { viewingRules } from '../../widgets/viewing-draft';
import { MovieDraft } from './movie-draft';

const NO_TITLE = 'Enter a title.';

function keepWithin(path: SchemaPath<number | null>, bounds: Bounds, subject: string): void {
  validate(path, ({ value }) => {
    const number = value();
    return number === null || bounds.includes(number)
      ? null
      : { kind: 'bounds', message: `${subject} must be ${bounds.expected}.` };
  });
}

/** The form's rules. The numbers are Movie's own, so the two cannot disagree. */
export function movieRules(path: SchemaPathTree<MovieDraft>): void {
  required(path.title, { message: NO_TITLE });
  validate(path.title, ({ value }) =>
    /^\s+$/.test(value()) ? { kind: 'blank', message: NO_TITLE } : null,
  );
  keepWithin(path.released, Movie.RELEASED, 'The year');
  keepWithin(path.length, Movie.LENGTH, 'The length');
  keepWithin(path.publicRating, Movie.PUBLIC_RATING, 'The public rating');
  applyEach(path.viewings, viewingRules);
}
