import { Movie } from '@movies/domain/movie';
import { addressOf, isUserRecord } from '@movies/domain/user-record';
import { salvageMovie } from '@movies/formats/backup/salvage-movie';
import { hydrate } from '@kit/rich-models/hydrate';
import { Cell } from '../cells/cell';
import { compareText } from '../cells/hash';
import { readMovie, writeMovie } from '../cells/movie-cells';
import { readRecord, writeRecord } from '../cells/record-cells';
import { alignViewings } from '../cells/viewing-cells';
import { Birth } from './birth';
import { idOf, isMovieKey, movieKey } from './keys';

/**
 * One version of a movie or record. The text of a `plain` one is its JSON as the library has it,
 * which keeps a first sync quick. An edit makes it `cells`. `moved` names the key of its twin.
 */
export type Version = readonly [
  key: string,
  birth: string,
  form: 'plain' | 'cells' | 'moved',
  text: string,
];

function writeInto(cell: Cell, key: string, text: string, time: number): Cell {
  const json = JSON.parse(text) as Record<string, unknown>;
  if (isMovieKey(key)) writeMovie(cell, salvageMovie(json).movie, time);
  else writeRecord(cell, json, time);
  return cell;
}

function cellOf([key, , form, text]: Version): Cell {
  return form === 'cells' ? Cell.from(JSON.parse(text)) : writeInto(new Cell(), key, text, 0);
}

/** A movie or a record. It has several versions when devices edited it apart. */
export class Item {
  /** Oldest birth first, in the same order on every device. */
  readonly versions: readonly Version[];

  constructor(
    readonly key: string,
    versions: readonly Version[],
  ) {
    this.versions =
      versions.length === 1
        ? versions
        : versions.toSorted((a, b) => compareText(a[1], b[1]) || compareText(a[3], b[3]));
  }

  /** Its first version. What other devices would refuse is left out. */
  static born(key: string, birth: string, text: string): Item {
    const read = isMovieKey(key) && salvageMovie(JSON.parse(text) as Record<string, unknown>);
    const sound = read && read.faults.length ? JSON.stringify(read.movie) : text;
    return new Item(key, [[key, birth, 'plain', sound]]);
  }

  get birth(): string {
    return this.versions[0][1];
  }

  /** Its JSON, as the library should hold it. */
  text(): string {
    const plain = this.plainText();
    if (plain) return plain;
    const cell = this.joined();
    return JSON.stringify(
      isMovieKey(this.key) ? readMovie(cell, idOf(this.key)) : readRecord(cell),
    );
  }

  /** One version that says all that its versions say. */
  settled(): Version {
    const plain = this.plainText();
    return plain ? [this.key, this.birth, 'plain', plain] : this.versionOf(this.joined());
  }

  /** The version after an edit, or null if `text` only spells the same thing another way. */
  edited(text: string, time: number): Version | null {
    const cell = this.joined();
    const before = JSON.stringify(cell);
    const version = this.versionOf(writeInto(cell, this.key, text, time));
    return version[3] === before ? null : version;
  }

  /** Its versions, for a movie with another id. */
  versionsAs(key: string): Version[] {
    const renamed = (text: string): string =>
      JSON.stringify({ ...(JSON.parse(text) as object), id: idOf(key) });
    return this.versions.map(([, birth, form, text]) => [
      key,
      birth,
      form,
      form === 'plain' ? renamed(text) : text,
    ]);
  }

  private plainText(): string | null {
    const first = this.versions[0][3];
    return this.versions.every(([, , form, text]) => form === 'plain' && text === first)
      ? first
      : null;
  }

  private joined(): Cell {
    const [first, ...rest] = this.versions;
    const cell = cellOf(first);
    for (const version of rest) {
      const other = cellOf(version);
      if (version[1] !== this.birth) alignViewings(cell.part('viewings'), other.part('viewings'));
      cell.join(other);
    }
    return cell;
  }

  private versionOf(cell: Cell): Version {
    return [this.key, this.birth, 'cells', JSON.stringify(cell)];
  }
}

/** For what came from a server. It throws, or returns false, unless the library could hold it. */
export function isSound(json: unknown, soundBirths: Set<string>): json is Version {
  if (!Array.isArray(json) || json.length !== 4) return false;
  if (!json.every((part) => typeof part === 'string')) return false;
  const [key, birth, form, text] = json;
  if (!soundBirths.has(birth) && !Birth.isValid(birth)) return false;
  soundBirths.add(birth);
  if (form === 'moved') return isMovieKey(key) && isMovieKey(text);
  if (form !== 'plain' && form !== 'cells') return false;

  const value: unknown = JSON.parse(new Item(key, [[key, birth, form, text]]).text());
  if (isMovieKey(key)) {
    const { id, title, sample } = hydrate(value, Movie);
    return Boolean(id && title) && !sample && movieKey(id) === key;
  }
  const [collection, name] = JSON.parse(key) as unknown[];
  const record = { collection, key: name, value };
  return isUserRecord(record) && addressOf(record) === key;
}
