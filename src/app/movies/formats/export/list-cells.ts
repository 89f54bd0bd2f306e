import { ListEntry, Viewing } from '../../domain/movie-parts';
import { HydrationError, showValue } from '@kit/rich-models/converters';
import { hydrate } from '@kit/rich-models/hydrate';

/** How one item of a list is written within a cell, so that both people and Reelbook can read it. */
export interface ItemFormat<T> {
  readonly write: (item: T) => string;
  readonly read: (text: string) => T;
}

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const ITEMS = new RegExp(`(?:${QUOTED}|[^;])+`, 'gs');
const NEEDS_QUOTES = /[;"\r\n]|^\s|\s$|^$|#\d+$/;

export function writeItems<T>(items: readonly T[], format: ItemFormat<T>): string {
  return items.map(format.write).join('; ');
}

export function readItems<T>(cell: string, format: ItemFormat<T>): T[] {
  const items = (cell.match(ITEMS) ?? []).map((item) => item.trim());
  return items.filter(Boolean).map(format.read);
}

/** `Drama`, or in JSON's quotes where it could be misread: `"love; loss"`. */
export const NAME: ItemFormat<string> = {
  write: (name) => (NEEDS_QUOTES.test(name) ? JSON.stringify(name) : name),
  read: (text) => {
    try {
      return text.startsWith('"') ? (JSON.parse(text) as string) : text;
    } catch {
      // Typed by a person, as in `"Weird Al" Yankovic`.
      return text;
    }
  },
};

const PLACED = new RegExp(String.raw`^(${QUOTED}|.+?)(?: #(\d+))?(?:, (${QUOTED}))?$`, 's');

/** `Favourites`, or with a position and a note `Favourites #3, "The first I saw"`. */
export const LIST_ENTRY: ItemFormat<ListEntry> = {
  write: ({ name, position, note }) =>
    NAME.write(name) +
    (position === null ? '' : ` #${position}`) +
    (note === undefined ? '' : `, ${JSON.stringify(note)}`),
  read: (text) => {
    const [, name = text, position, note] = PLACED.exec(text) ?? [];
    return hydrate({ name: NAME.read(name), position, note: note && NAME.read(note) }, ListEntry);
  },
};

const SEEN = new RegExp(
  String.raw`^(?:seen)? ?(\d{4}-\d\d-\d\d)?(?:, ([\d.]+) stars?)?(, rewatch)?(?:, (${QUOTED}))?$`,
  'is',
);

/** `Seen 2024-03-05, 4.5 stars, rewatch, "A review"`. The word keeps Excel from respelling a date. */
export const VIEWING: ItemFormat<Viewing> = {
  write: ({ date, rating, rewatch, review }) =>
    [
      date ? `Seen ${date}` : 'Seen',
      rating !== null && (rating === 1 ? '1 star' : `${rating} stars`),
      rewatch && 'rewatch',
      review !== null && JSON.stringify(review),
    ]
      .filter(Boolean)
      .join(', '),
  read: (text) => {
    const match = SEEN.exec(text);
    if (!match) {
      throw new HydrationError(
        `must be written like “Seen 2024-03-05, 4.5 stars”, not ${showValue(text)}`,
      );
    }
    const [, date, rating, rewatch, review] = match;
    return hydrate(
      { date, rating, rewatch: !!rewatch, review: review && NAME.read(review) },
      Viewing,
    );
  },
};
