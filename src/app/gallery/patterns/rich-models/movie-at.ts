import { httpResource, HttpResourceRef } from '@angular/common/http';
import { hydrate } from '@kit/rich-models/hydrate';
import { Movie } from '@movies/domain/movie';

/** Fetches again whenever the address changes. */
export function movieAt(url: () => string | undefined): HttpResourceRef<Movie | undefined> {
  return httpResource(url, {
    parse: (json) => hydrate(json, Movie),
  });
}
