import { MovieRecord } from '../movie';
import { Difference } from './merge-records';

function nameOf({ title, released }: MovieRecord): string {
  return released ? `“${title}” (${released})` : `“${title}”`;
}

function show(value: unknown): string {
  const text = Array.isArray(value) ? value.join(', ') : String(value);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

function list(differences: readonly Difference[], where: string): string {
  const describe = ({ label, first, second }: Difference): string =>
    first === null ? label : `${label} (${show(second)} here, ${show(first)} ${where})`;
  return differences.map(describe).join(', ');
}

export function describeAmbiguity(movie: MovieRecord, count: number, isNew: boolean): string {
  const outcome = isNew
    ? 'It is kept apart from them.'
    : 'One of them already holds all that this row says, so nothing is added.';
  return `${nameOf(movie)} could be any of ${count} movies with that title and year. ${outcome}`;
}

export function describeRepeat(movie: MovieRecord, differences: readonly Difference[]): string {
  return `${nameOf(movie)} came earlier and differs in ${list(differences, 'there')}. The earlier value is used.`;
}

export function describeTakenId(movie: MovieRecord, holder: MovieRecord): string {
  return `${nameOf(movie)} has the same id as ${nameOf(holder)}. They are kept apart.`;
}

export function describeWrongId(movie: MovieRecord, holder: MovieRecord, id: string): string {
  return `${nameOf(movie)} has the same id as ${nameOf(holder)}, ${id}, but is plainly another movie. Both are kept, and this one has the id only as extra text.`;
}

export function describeNamesake(movie: MovieRecord, heading: string): string {
  return `${nameOf(movie)} has the title of another movie, but not its “${heading}”. They are kept apart.`;
}

export function describeDifferences(
  movie: MovieRecord,
  differences: readonly Difference[],
  replace: boolean,
): string {
  const outcome = replace ? 'Yours is replaced.' : 'Yours is kept.';
  return `${nameOf(movie)} differs in ${list(differences, 'in your library')}. ${outcome}`;
}
