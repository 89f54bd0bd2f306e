import { MovieRecord } from '../movie';
import { Kind } from '../movie-parts';
import { DetailField, SourceId, standingOf } from './provenance';

export type Form = 'film' | 'series' | 'episode';

type ListField = 'genres' | 'directors' | 'countries' | 'languages' | 'cast';
type NumberField = 'released' | 'length';

export type Details = Readonly<
  Partial<
    Record<ListField, readonly string[]> &
      Record<NumberField, number> &
      Record<Exclude<DetailField, ListField | NumberField>, string>
  >
>;

/** What a source knows of one title. */
export interface Film {
  readonly source: SourceId;
  readonly id: string;
  readonly form: Form;
  readonly title: string;
  /** Every title that it goes by. */
  readonly names: readonly string[];
  /** The years of its releases, the first one first. */
  readonly years: readonly number[];
  readonly details: Details;
  /** The details came, but the service that has the poster failed. */
  readonly isPosterPending?: boolean;
}

/** All that a provider is told of a movie, and so all that can leave the device. */
export interface Wanted {
  readonly titles: readonly string[];
  readonly year: number | null;
  readonly form: Form;
  readonly imdb?: string;
  readonly tmdb?: string;
  readonly wikidata?: string;
}

/** The films that a movie's ids lead to, and those that its titles do. */
export interface Found {
  readonly byId: readonly Film[];
  readonly byTitle: readonly Film[];
  /** The source has more namesakes than it gave. */
  readonly isCut?: boolean;
}

export const SOURCE_NAMES: Readonly<Record<SourceId, string>> = {
  wikidata: 'Wikidata',
  tmdb: 'TMDB',
};

export const ID_SHAPES = { imdb: /^tt\d{1,12}$/, tmdb: /^\d{1,12}$/, wikidata: /^Q[1-9]\d{0,11}$/ };

export function formOf(kind: Kind = 'movie'): Form {
  return kind === 'series' || kind === 'episode' ? kind : 'film';
}

export function wantedOf(movie: MovieRecord): Wanted {
  const idOf = (site: keyof typeof ID_SHAPES): string | undefined =>
    movie.ids?.[site]?.match(ID_SHAPES[site])?.[0];
  const form = formOf(movie.kind);
  const hasOwnOriginal = standingOf(movie, 'originalTitle') === 'own';
  return {
    titles: [...new Set([movie.title, hasOwnOriginal ? movie.originalTitle! : movie.title])],
    year: movie.released ?? null,
    form,
    imdb: idOf('imdb'),
    // An episode's number leads nowhere without its series.
    tmdb: form === 'episode' ? undefined : idOf('tmdb'),
    wikidata: idOf('wikidata'),
  };
}

export function pageOf({ source, id, form }: Pick<Film, 'source' | 'id' | 'form'>): string {
  if (source === 'wikidata') return `https://www.wikidata.org/wiki/${encodeURIComponent(id)}`;
  return `https://www.themoviedb.org/${form === 'film' ? 'movie' : 'tv'}/${encodeURIComponent(id)}`;
}
