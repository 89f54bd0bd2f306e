import { Viewing } from '@movies/domain/movie-parts';
import { sameJson } from '../../record-table';
import { Cell } from './cell';
import { shortName } from './hash';
import { keepEntries, livingEntries, markAlive, readText, writeText } from './shapes';

/**
 * A viewing has no id in the library. Here it is named after what it first held, so the same one
 * added on two devices gets one name.
 */
interface Named {
  readonly name: string;
  readonly viewing: Viewing;
}

type Likeness = (a: Named, b: Named) => boolean;

const isIdentical: Likeness = (a, b) => sameJson(a.viewing, b.viewing);
const isSameDay: Likeness = (a, b) => a.viewing.date === b.viewing.date;
const isRedated: Likeness = (a, b) => sameJson({ ...a.viewing, date: b.viewing.date }, b.viewing);
const hasSameReview: Likeness = ({ viewing: a }, { viewing: b }) =>
  a.review !== null && a.review === b.review;
const beganSameDay: Likeness = (a, b) => a.name.split(' ')[0] === b.name.split(' ')[0];

/** Gives each of `others` one of `known` at most, trying the surest likeness first. */
function pair(known: Named[], others: Named[], likenesses: Likeness[]): Map<Named, Named> {
  const pairs = new Map<Named, Named>();
  const free = new Set(known);
  for (const isLike of likenesses) {
    for (const other of others.filter((each) => !pairs.has(each))) {
      for (const candidate of free) {
        if (!isLike(candidate, other)) continue;
        pairs.set(other, candidate);
        free.delete(candidate);
        break;
      }
    }
  }
  return pairs;
}

function living(cell: Cell): Named[] {
  return livingEntries(cell).map(([name, part]) => ({
    name,
    viewing: {
      date: part.part('date').value,
      rating: part.part('rating').value,
      rewatch: part.part('rewatch').value === true,
      review: readText(part.part('review')),
    } as Viewing,
  }));
}

function freeName(cell: Cell, viewing: Viewing): string {
  const stem = `${viewing.date} ${shortName(JSON.stringify(viewing))}`;
  let name = stem;
  for (let count = 2; cell.parts.has(name); count++) name = `${stem} ${count}`;
  return name;
}

function write(part: Cell, viewing: Viewing, time: number): void {
  markAlive(part, viewing, time);
  part.part('date').set(viewing.date, time);
  part.part('rating').set(viewing.rating, time);
  part.part('rewatch').set(viewing.rewatch || null, time);
  writeText(part.part('review'), viewing.review, time);
}

export function readViewings(cell: Cell): Viewing[] {
  return living(cell).map(({ viewing }) => viewing);
}

export function writeViewings(cell: Cell, viewings: readonly Viewing[], time: number): void {
  const before = living(cell);
  const after = viewings.map((viewing) => ({ name: '', viewing }));
  const pairs = pair(before, after, [isIdentical, hasSameReview, isSameDay, isRedated]);
  const names = after.map((next) => {
    const old = pairs.get(next);
    const name = old?.name ?? freeName(cell, next.viewing);
    if (!old || !isIdentical(old, next)) write(cell.part(name), next.viewing, time);
    return name;
  });
  keepEntries(cell, names, time);
}

/** For two copies of a movie that began apart: renames the viewings of `other` that `cell` has too. */
export function alignViewings(cell: Cell, other: Cell): void {
  const onlyIn = (one: Cell, rest: Cell): Named[] =>
    living(one).filter(({ name }) => !rest.parts.has(name));
  const likenesses = [isIdentical, hasSameReview, isSameDay, beganSameDay];
  for (const [from, to] of pair(onlyIn(cell, other), onlyIn(other, cell), likenesses)) {
    other.parts.set(to.name, other.part(from.name));
    other.parts.delete(from.name);
  }
}
