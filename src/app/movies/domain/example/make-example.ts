import { CalendarDate } from '../calendar-date';
import { daysBefore, weekdayOf } from '../diary/calendar';
import { reviseEntry } from '../lists/list-order';
import { Movie } from '../movie';
import { EXAMPLE_TAG } from './example';
import { COMEDIES, FAVOURITES, UP_NEXT } from './example-lists';

const DAYS = 540;
const MOST_WATCHED = 170;
const ON_WATCHLIST = 24;
const FRIDAY = 4;

// They must suit any movie, since the sample decides which ones get them.
const PRAISE = [
  'Sat through the credits without moving. <i>That</i> kind of evening.',
  'Not one scene too many.',
  'I keep thinking about the last ten minutes.',
  'Put it on for half an hour, and missed dinner.',
  'Worth finding the biggest screen in town for.',
];
const DOUBTS = [
  'A wonderful first hour, and then it explains itself.',
  'I admired it more than I enjoyed it.',
  'Good company, if twenty minutes too long.',
  'Perhaps the wrong movie for a tired evening. I owe it another go.',
];
const NOTES = ['The one to save from a fire.', 'First place, on some days.', 'Better every time.'];

/** Copies of some of the untouched sample movies, with a made-up diary that ends `today`. */
export function makeExample(movies: readonly Movie[], today: CalendarDate): Movie[] {
  let state = 1895;
  const random = (): number => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const pick = <T>(from: readonly T[]): T => from[Math.floor(random() * from.length)];
  const unseen = movies
    .filter(({ sample, directors, publicRating }) => sample && directors.length && publicRating)
    .map((movie) => ({ movie, appeal: (movie.publicRating ?? 0) + 2.5 * random() }))
    .sort((a, b) => b.appeal - a.appeal)
    .slice(0, MOST_WATCHED + ON_WATCHLIST)
    .map(({ movie }) => movie.copy());
  const wanted = unseen.splice(-Math.ceil(unseen.length / 8));
  const seen: Movie[] = [];

  const watch = (date: CalendarDate | null): void => {
    const isRewatch = seen.length > 0 && (!unseen.length || random() < 0.1);
    const movie = isRewatch ? pick(seen) : unseen.splice(random() * unseen.length, 1)[0];
    if (!movie) return;
    if (!isRewatch) seen.push(movie);
    const halves = Math.round((movie.publicRating ?? 0) + 4 * random() - 2.2);
    const rating = Movie.RATING.clamp(halves / 2);
    const review = random() < 0.4 ? `${pick(rating >= 4 ? PRAISE : DOUBTS)} (Made up.)` : null;
    movie.addViewing({ date, rating, review });
    movie.setRating(rating, date);
    movie.setFlag('liked', rating >= 4.5);
  };
  for (const date of [null, null, null]) watch(date);
  for (let ago = DAYS; ago > 0; ago--) {
    const date = daysBefore(today, ago);
    for (let odds = weekdayOf(date) >= FRIDAY ? 0.42 : 0.15; random() < odds; odds *= 0.6) {
      watch(date);
    }
  }
  for (const movie of wanted) movie.setFlag('watchlist', true);

  const best = seen.toSorted((a, b) => (b.rating ?? 0) - (a.rating ?? 0));
  const comedies = best.filter(({ genres }) => genres.some((genre) => genre.includes('Comedy')));
  const list = (name: string, members: Movie[]): void =>
    members.forEach((movie, index) => movie.addToList(name, index + 1));
  list(FAVOURITES, best.slice(0, 10));
  list(COMEDIES, comedies.slice(0, 14));
  list(UP_NEXT, [...seen.slice(-6), ...wanted.slice(0, 6)]);
  best
    .slice(0, NOTES.length)
    .forEach((movie, index) => reviseEntry(movie, FAVOURITES, { note: NOTES[index] }));

  const example = [...seen, ...wanted];
  for (const movie of example) movie.addTag(EXAMPLE_TAG);
  return example;
}
