import { showValue } from '@kit/rich-models/converters';
import { isSideFile, isVideoName, withoutDetails } from '../cells/file-names';
import { Jotted, parseJotted } from '../cells/jotted-line';
import { tidy } from '../cells/text';
import { isPastYear } from '../cells/titles';
import { parseStatus } from '../cells/words';
import { shareOf } from './cell-tests';
import { meaningOfCaption, meaningOfName, suggestFields } from './headings';
import { Line, LONGEST_LINE, readOutline } from './outline';
import { Table } from './table';

const HEADINGS = ['Title', 'Year', 'My rating', 'Watched', 'Notes', 'Section', 'Link'];
const NOTES = HEADINGS.indexOf('Notes');
/** Most lines of a long list are a title and perhaps its year, and need no closer look. */
const MAY_SAY_MORE = /[★⭐]|\d\s*(\/|out of|stars?)|\s[-–—=|]\s|,\s\d{4}|[([]\d{4}(?![)\]]\s*$)/;
const BARE_YEAR = /^(.*\S)\s+(\d{4})$/;
const LINK = /https?:\/\/(?:[^\s()<>]|\([^\s()]*\))+/;
const LAST_LINK = /(?<=\S)(?: [-–—|]|:)? [(<]?https?:\/\/\S+\s*$/;
const LINES_TO_JUDGE = 200;

/** "Wonder Woman 1984" is a title, but not in a list where every line ends that way. */
function endInYears(titles: readonly string[]): boolean {
  return (
    titles.length > 3 &&
    shareOf(titles, (title) => isPastYear(BARE_YEAR.exec(title)?.[2] ?? '')) > 0.9
  );
}

function parseLine(line: string, mayBeBare: boolean): Jotted {
  const isPlain = line.length > LONGEST_LINE || !MAY_SAY_MORE.test(line) || isVideoName(line);
  return isPlain ? { title: line } : parseJotted(tidy(line), mayBeBare);
}

/** What one line leaves open, such as "Rocky - 2", the first lines together decide. */
function lineReaderOf(first: readonly string[]): (line: string) => Jotted {
  const areScored = shareOf(first, (line) => parseLine(line, true).score) > 0.5 && first.length > 1;
  const hasBareYears = endInYears(first.map((line) => parseLine(line, areScored).title));
  return (line) => {
    const jotted = parseLine(line, areScored);
    const [, title, year] = (hasBareYears && !jotted.year && BARE_YEAR.exec(jotted.title)) || [];
    return title && isPastYear(year) ? { ...jotted, title, year } : jotted;
  };
}

/** The headings above a line. One such as "To watch" holds for the lesser headings below it too. */
class Sections {
  private open: { text: string; level: number }[] = [];
  name = '';
  status = '';

  enter(heading: { text: string; level: number }): void {
    this.open = [...this.open.filter(({ level }) => level < heading.level), heading];
    const statusOf = ({ text }: typeof heading): string | undefined =>
      meaningOfName(text) ?? parseStatus(text);
    this.status = this.open.map(statusOf).findLast(Boolean) ?? '';
    this.name = statusOf(heading) ? '' : heading.text;
  }

  /** A ticked box says "watched". Over an empty one, the heading may say more. */
  statusOf(isTicked: boolean | undefined): string {
    if (isTicked === undefined) return this.status;
    return isTicked ? 'yes' : this.status === 'watchlist' ? this.status : 'no';
  }
}

function describeLine({ type, text }: Line): string {
  const what = { heading: 'a heading', item: 'no video' }[type as string] ?? 'a remark';
  return `This is ${what}, and was not read as a movie: ${showValue(text)}.`;
}

/** Gives a table of one column a column for each thing that its lines say besides a title. */
export function splitLines(table: Table): Table {
  const { name, start, headings } = table;
  if (headings.length !== 1 || suggestFields(headings[0])[0]?.field === 'imdb') return table;
  if (table.rows.some((row) => row.length > 1)) return table;
  const lines = readOutline(
    table.rows.map((row, index) => (index < start ? '' : withoutDetails(row[0] ?? ''))),
    name,
  );
  const first = lines
    .slice(0, LINES_TO_JUDGE)
    .flatMap(({ type, text }) => (type === 'item' ? text : []));
  const isListing = shareOf(first, isVideoName) > 0.25;
  const readLine = lineReaderOf(first);

  const passedOver = new Map<number, string>();
  const sections = new Sections();
  let movie: string[] = [];
  const rows = lines.map((line, index): string[] => {
    if (line.type === 'item' && !(isListing && isSideFile(line.text))) {
      const {
        title,
        year = '',
        score = '',
        note = '',
      } = readLine(line.text.replace(LAST_LINK, ''));
      const status = sections.statusOf(line.isTicked);
      const link = LINK.exec(table.rows[index][0].slice(0, LONGEST_LINE))?.[0] ?? '';
      const more = [year, score, status, note, sections.name, link];
      return (movie = more.some(Boolean) ? [title, ...more] : [title]);
    }
    if (line.type === 'heading') sections.enter(line);
    if (line.type === 'note') movie[NOTES] = `${movie[NOTES] ?? ''}\n${line.text}`;
    else if (line.type !== 'blank') passedOver.set(index, describeLine(line));
    return [];
  });

  const columns = [...HEADINGS.keys()].filter(
    (column) => !column || rows.some((row) => row[column]),
  );
  const pick = (cells: readonly string[]): string[] => columns.map((column) => cells[column] ?? '');
  return {
    ...table,
    headings: columns.length > 1 ? pick(HEADINGS) : headings,
    caption: meaningOfCaption(headings),
    rows: rows.map((cells, index) =>
      index < start ? table.rows[index] : cells.length > 1 ? pick(cells) : cells,
    ),
    passedOver,
  };
}
