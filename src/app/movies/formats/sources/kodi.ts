import { isRecord } from '@kit/rich-models/converters';
import { childrenOf, TEXT, XmlElement } from '../decoding/read-xml';
import { Source } from './source';

const KINDS = { movie: 'movie', tvshow: 'series', episodedetails: 'episode', musicvideo: 'other' };
/** Other elements are about artwork, actors and the video's streams. */
const COPIED = (
  'title originaltitle showtitle season episode runtime userrating playcount watched lastplayed ' +
  'genre director tag country studio set mpaa tagline plot filenameandpath dateadded'
).split(' ');

function textOf(node: unknown): string {
  const text = isRecord(node) ? (node[TEXT] ?? node['name']) : node;
  return typeof text === 'string' ? text : '';
}

const elementsOf = (parent: XmlElement, name: string): XmlElement[] =>
  childrenOf(parent, name).filter(isRecord);

/** Several sites' averages may be given, each out of its own `max`. */
function averageOf(item: XmlElement): string {
  const ratings = elementsOf(item, 'ratings').flatMap((list) => elementsOf(list, 'rating'));
  const rating = ratings.find((each) => each['default'] === 'true') ?? ratings.at(0);
  const value = textOf(rating?.['value'] ?? item['rating']);
  return value && `${value}/${textOf(rating?.['max']) || 10}`;
}

function idOf(item: XmlElement, site: string): string {
  const id = elementsOf(item, 'uniqueid').find(({ type }) => type === site);
  return textOf(id ?? item[`${site}id`]);
}

function rowOf(item: XmlElement, type: string, show?: XmlElement): Record<string, unknown> {
  const copied = COPIED.map((name): [string, string[]] => [
    name,
    // Kodi writes -1 for a number that does not apply.
    childrenOf(item, name).flatMap((child) => textOf(child).replace(/^-1$/, '') || []),
  ]);
  const untyped = [item['id'], ...childrenOf(item, 'uniqueid')].map(textOf);
  return {
    ...Object.fromEntries(copied),
    ...(type === 'series' && { showtitle: '', season: '', episode: '' }),
    ...(show && { showtitle: textOf(show['title']) }),
    type,
    year: textOf(item['year']).replace(/^0$/, '') || textOf(item['premiered'] ?? item['aired']),
    rating: averageOf(item),
    imdb: idOf(item, 'imdb') || untyped.find((id) => /^tt\d+$/.test(id)),
    tmdb: idOf(item, 'tmdb'),
  };
}

/** The videos of a `videodb.xml`, or the one of an `.nfo`. None for any other XML. */
export function kodiItems(document: XmlElement): Record<string, unknown>[] {
  const rowsIn = (parent: XmlElement, show?: XmlElement): Record<string, unknown>[] =>
    Object.entries(KINDS).flatMap(([name, type]) =>
      elementsOf(parent, name).flatMap((item) => [
        rowOf(item, type, show),
        ...(type === 'series' ? rowsIn(item, item) : []),
      ]),
    );
  return rowsIn(elementsOf(document, 'videodb').at(0) ?? document);
}

export const KODI: Source = {
  signature: ['rating', 'userrating', 'playcount'],
  layout: (_, headings) => ({
    label: 'Kodi',
    fields: {
      label: headings.has('title') ? 'extra' : 'title',
      type: 'kind',
      rating: 'publicRating',
      userrating: 'rating',
    },
    scales: { rating: 10, publicRating: 10 },
    zeroRating: 'none',
    knowsAllColumns: headings.has('showtitle'),
  }),
};
