import { isPastYear } from './titles';

const VIDEO = /\.(mkv|mp4|m4v|avi|mov|wmv|mpe?g|m2ts|ts|webm|iso|flv|vob|divx|ogm|rmvb)$/i;
const BESIDE_VIDEO = /\.(srt|sub|idx|ass|vtt|nfo|jpe?g|png|txt|db|ini|torrent)$/i;
const EXTRA = /(^|[-.\\/])(sample|trailer|teaser|featurette)s?(\.\w{2,4}$|[\\/])/i;
/** Only words that no title has. Others, such as "extended", stand after the year anyway. */
const TECHNICAL =
  /[\s._([-](\d{3,4}[pi]|4k|uhd|blu-?ray|b[dr]rip|web-?(dl|rip)|hdtv|hdrip|dvd(rip|scr)|remux|[xh]\.?26[45]|hevc|xvid|divx)(?![a-z\d])/i;
const YEAR = /(?<=[\s([-])\d{4}(?![\p{L}\d])/gu;
const IMDB_ID = /[[{]imdb(?:id)?[-=](tt\d+)[\]}]/i;
/** What `dir`, `ls -l` and `tree` write before a name. */
const DETAILS =
  /^(?:[\d/.-]{8,10} +\d\d:\d\d(?: [AP]M)? +(?:<DIR>|[\d,.]+) +|[-d][-rwx]{9}\S* .*? \d+ +(?:\d\d:\d\d|\d{4}) |[│\s]*[├└]── )/;
/** And on lines of their own. */
const SUMMARY =
  /^(?:\.{1,2}$|total \d+\w?$|Volume (?:in|Serial) |Directory of |\d+ (?:File\(s\)|Dir\(s\)|director(?:y|ies),))/;
const LONGEST_PATH = 500;

export interface NamedFile {
  readonly title: string;
  readonly year?: number;
  readonly imdb?: string;
}

/** By its extension, or else by its technical words or its dots, as a release's folder has them. */
export function isVideoName(text: string): boolean {
  if (text.length > LONGEST_PATH || !/\d{3}|\.\w/.test(text)) return false;
  return (
    VIDEO.test(text) || TECHNICAL.test(text) || /^\S*\p{L}\S*\.(19|20)\d\d(\.\S+)?$/u.test(text)
  );
}

export function withoutDetails(line: string): string {
  return line.length > LONGEST_PATH ? line : line.replace(DETAILS, '');
}

/** True for what lies in a folder of movies and is none: subtitles, covers, samples and trailers. */
export function isSideFile(name: string): boolean {
  return BESIDE_VIDEO.test(name) || SUMMARY.test(name) || (VIDEO.test(name) && EXTRA.test(name));
}

function parseName(name: string): NamedFile {
  const stem = name.replace(VIDEO, '').replace(/^\[[^\]]*\][\s._]+(?=\p{L})/u, '');
  const head = stem.slice(0, TECHNICAL.exec(stem)?.index);
  // Where there are spaces, a dot is part of the title, as in "Dr. No".
  const words = head.includes(' ') ? head : head.replace(/[._]+/g, ' ');
  const years = [...words.replace(/[._]/g, ' ').matchAll(YEAR)].filter(([year]) =>
    isPastYear(year),
  );
  const year = years.findLast(({ index }) => '(['.includes(words[index - 1])) ?? years.at(-1);
  const title = words
    .slice(0, year?.index)
    .replace(/\s*[[{][^\]}]*[\]}]$|[\s,_([-]+$|(?<=[a-z])\.$/g, '');
  return { title: title || stem, year: year && Number(year[0]), imdb: IMDB_ID.exec(name)?.[1] };
}

/** The last year before the technical words is the movie's. A folder may give what the file lacks. */
export function parseVideoName(path: string): NamedFile {
  // Where nothing shows it to be a path, the slash may be that of "Face/Off".
  const isPath = VIDEO.test(path) || /^[.~]?\/|\\/.test(path);
  const [name, folder] = isPath ? path.split(/[\\/]/).filter(Boolean).reverse() : [path];
  const own = parseName(name);
  const outer = folder && !own.year && !/S\d+E\d/i.test(name) ? parseName(folder) : undefined;
  return outer?.year ? outer : own;
}
