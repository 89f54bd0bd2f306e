import { originsOf } from '@movies/domain/lookup/provenance';
import { Movie, MovieData } from '@movies/domain/movie';
import { salvageMovie } from '@movies/formats/backup/salvage-movie';
import { isRecord } from '@kit/rich-models/converters';
import { sameJson } from '../../record-table';
import { Cell } from './cell';
import { readLists, writeLists } from './list-cells';
import { readMembers, readText, writeMembers, writeText } from './shapes';
import { readViewings, writeViewings } from './viewing-cells';

/** How one field lies in its cell, which decides how two edits to it merge. */
interface Shape {
  write(cell: Cell, movie: Movie, time: number): void;
  read(cell: Cell): object;
}

type Field = keyof MovieData;

const DAY_MS = 86_400_000;
const BLANK = new Movie();

const SPECIAL: Partial<Record<Field, Shape>> = {
  notes: {
    write: (cell, { notes }, time) => writeText(cell, notes, time),
    read: (cell) => ({ notes: readText(cell) }),
  },
  viewings: {
    write: (cell, { viewings }, time) => writeViewings(cell, viewings, time),
    read: (cell) => ({ viewings: readViewings(cell) }),
  },
  lists: {
    write: (cell, { lists }, time) => writeLists(cell, lists, time),
    read: (cell) => ({ lists: readLists(cell) }),
  },
  // A rating and its day are one fact.
  rating: {
    write(cell, { rating, ratedOn }, time) {
      // Of two ratings from before sync, the later day wins. A count of days is below any real time.
      const day = ratedOn && rating ? Math.max(0, Date.parse(ratedOn) / DAY_MS) : 0;
      cell.set(rating || ratedOn ? { rating, ratedOn } : null, time || day);
    },
    read: ({ value }) =>
      isRecord(value) ? { rating: value['rating'], ratedOn: value['ratedOn'] } : {},
  },
};

/** Any other field merges by the type of its default, so a new one travels with no change here. */
function shapeOf(field: Field): Shape {
  const blank = BLANK[field];
  if (Array.isArray(blank)) {
    return {
      write: (cell, movie, time) =>
        writeMembers(
          cell,
          (movie[field] as string[]).map((name) => [name, null]),
          time,
        ),
      read: (cell) => ({ [field]: readMembers(cell).map(([name]) => name) }),
    };
  }
  if (isRecord(blank)) {
    return {
      write: (cell, movie, time) =>
        writeMembers(cell, Object.entries(movie[field] as object), time),
      read: (cell) => ({ [field]: Object.fromEntries(readMembers(cell)) }),
    };
  }
  return {
    write: (cell, movie, time) => cell.set(movie[field] === blank ? null : movie[field], time),
    read: (cell) => ({ [field]: cell.value }),
  };
}

const SHAPES = (Object.keys(BLANK) as Field[])
  .filter((field) => !['id', 'sample', 'ratedOn'].includes(field))
  .map((field) => [field, SPECIAL[field] ?? shapeOf(field)] as const);

/** Gives the time to just those values that differ from what the cell holds. */
export function writeMovie(cell: Cell, movie: Movie, time: number): void {
  const before = readMovie(cell, movie.id);
  const lookedUp: ReadonlyMap<string, unknown> = originsOf(movie);
  for (const [field, shape] of SHAPES) {
    // In seconds, the time of a lookup is below that of any value that the user has typed.
    const rank = lookedUp.has(field) ? Math.floor(time / 1000) : time;
    // A merged list has members that its order lacks. Writing that again would look like an edit.
    const isSameList = Array.isArray(BLANK[field]) && sameJson(before[field], movie[field]);
    if (!isSameList) shape.write(cell.part(field), movie, rank);
  }
}

export function readMovie(cell: Cell, id: string): Movie {
  const fields = { id };
  for (const [field, shape] of SHAPES) {
    const part = cell.parts.get(field);
    if (part) Object.assign(fields, shape.read(part));
  }
  return salvageMovie(fields).movie;
}
