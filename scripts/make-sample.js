// Writes the sample library from movies.json of vega-datasets, repairing its known faults.
// The package's BSD-3-Clause licence covers its code. For this file it states no licence or source.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';

const SOURCE = 'node_modules/vega-datasets/data/movies.json';
const LAST_REAL_YEAR = 2011;

const macRoman = new TextDecoder('macintosh');
const windows1252 = new TextDecoder('windows-1252');
const misreadAs = new Map(
  Array.from({ length: 128 }, (_, offset) => Uint8Array.of(128 + offset)).map((byte) => [
    macRoman.decode(byte),
    windows1252.decode(byte),
  ]),
);

/** @param {unknown} title */
function cleanTitle(title) {
  return String(title)
    .replace(/[^ -~]/g, (character) => misreadAs.get(character) ?? character)
    .replace(/^(.+), (The|Das|Les)$/, '$2 $1')
    .replace(/ +/g, ' ');
}

/** @param {unknown} releaseDate */
function yearOf(releaseDate) {
  const year = Number(String(releaseDate).slice(-4));
  return year > LAST_REAL_YEAR ? year - 100 : year;
}

/** @type {Record<string, string | number | null>[]} */
const rows = JSON.parse(readFileSync(SOURCE, 'utf8'));
const movies = rows
  .filter((row) => row.Title !== null)
  .map((row, index) => ({
    id: `sample-${index + 1}`,
    title: cleanTitle(row.Title),
    released: yearOf(row['Release Date']),
    genres: row['Major Genre'] ? [row['Major Genre']] : undefined,
    directors: row.Director ? [row.Director] : undefined,
    length: row['Running Time min'] ?? undefined,
    publicRating: row['IMDB Rating'] ?? undefined,
  }));

mkdirSync('public/sample', { recursive: true });
writeFileSync(
  'public/sample/movies.json',
  `[\n${movies.map((movie) => JSON.stringify(movie)).join(',\n')}\n]\n`,
);
console.log(`Wrote ${movies.length} movies.`);
