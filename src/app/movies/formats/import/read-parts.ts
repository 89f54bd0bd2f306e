import { Evidence, evidenceOf } from '../columns/evidence';
import { isBlankRow } from '../columns/table';
import { Part } from '../decoding/unpack';
import { isDiscarded } from '../sources/letterboxd';
import { Layout } from '../sources/source';
import { layoutOf, sourceOf } from '../sources/sources';
import { withSavedHeadings } from './apply-mapping';
import { Contents } from './contents';
import { Findings } from './findings';
import { ImportError, refusal } from './import-error';
import { choicesFor, ImportOptions, Preview } from './import-plan';
import { openPart } from './open-part';
import { readContents } from './read-contents';

const SITE = Evidence.Movie;

/** Higher for a site's export than for a table with a column of titles, and lowest for the rest. */
function certaintyOf(contents: Contents): Evidence {
  if (contents.type === 'backup') return SITE;
  const { headings } = contents.table;
  // Nobody adds files to a site's archive, but people do paste an export beside their own sheet.
  if (contents.encoding && sourceOf(headings)) return SITE;
  return Math.min(evidenceOf(headings), Evidence.Title);
}

function hasRows(contents: Contents): boolean {
  if (contents.type === 'backup') return true;
  const { rows, start } = contents.table;
  return rows.some((row, index) => index >= start && !isBlankRow(row));
}

const containerOf = ({ name }: Contents): string => name.split('/')[0];

function openWithChoices(part: Part, options: ImportOptions): Contents[] {
  const choices = choicesFor(options, part.name);
  return openPart(part, choices).map((contents) =>
    contents.type === 'table' && choices.hasHeadings === undefined
      ? { ...contents, table: withSavedHeadings(contents.table, options.mappings) }
      : contents,
  );
}

/** Reads every part that holds movies. Throws if there is none. */
export function readParts(
  parts: readonly Part[],
  options: ImportOptions,
  findings: Findings,
): Pick<Preview, 'files' | 'leftOut'> {
  const all: Contents[] = [];
  const opened: { contents: Contents; layout: Layout }[] = [];
  const leftOut: { name: string; reason: string }[] = [];
  const refusals: ImportError[] = [];

  for (const part of parts) {
    if (isDiscarded(part.name)) {
      leftOut.push({ name: part.name, reason: 'entries that were deleted' });
      continue;
    }
    try {
      for (const contents of openWithChoices(part, options)) all.push(contents);
    } catch (error) {
      if (!(error instanceof ImportError) || error.reason === 'too-many') throw error;
      refusals.push(error);
      // An archive is full of settings and statistics, and nothing is lost with them.
      if (error.reason === 'no-movies' && part.name.includes('/'))
        leftOut.push({ name: part.name, reason: 'no movies' });
      else findings.skip(part.name, null, error.message);
    }
  }
  const tables = all.flatMap((contents) => (contents.type === 'table' ? contents.table : []));
  for (const contents of all) {
    const layout: Layout =
      contents.type === 'table'
        ? layoutOf(contents.table, contents.label, tables)
        : { label: 'Reelbook backup' };
    const isWorthReading = hasRows(contents) || layout.listDescription;
    const reason = layout.leftOut ?? (isWorthReading ? null : 'no movies');
    if (reason) leftOut.push({ name: contents.name, reason });
    else opened.push({ contents, layout });
  }
  if (!opened.length) {
    if (!refusals.length) throw refusal('empty', leftOut[0].name, `it holds ${leftOut[0].reason}.`);
    const messages = refusals.slice(0, 5).map(({ message }) => message);
    throw new ImportError(refusals[0].reason, messages.join(' '));
  }

  // Beside real tables of movies, a read-me, a profile or a sheet of sums is no list of titles.
  const surest = new Map<string, number>();
  for (const { contents } of opened) {
    const container = containerOf(contents);
    surest.set(container, Math.max(surest.get(container) ?? 0, certaintyOf(contents)));
  }
  const files = opened.map(({ contents, layout }) => {
    const choices = choicesFor(options, contents.name);
    const isLikely = certaintyOf(contents) === surest.get(containerOf(contents));
    if (!isLikely && choices.included === undefined) {
      const cause =
        'This does not look like the lists of movies beside it. You can still include it.';
      findings.skip(contents.name, null, cause);
    }
    return readContents(
      contents,
      layout,
      { included: isLikely, ...choices },
      options.mappings,
      findings,
    );
  });
  return { files, leftOut };
}
