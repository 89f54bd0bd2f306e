import { suggestFields } from '../columns/headings';
import { isBlankRow } from '../columns/table';
import { Part } from '../decoding/unpack';
import { isDiscarded } from '../sources/letterboxd';
import { Layout } from '../sources/source';
import { layoutOf, sourceOf } from '../sources/sources';
import { Findings } from './findings';
import { ImportError, refusal } from './import-error';
import { choicesFor, ImportOptions, Preview } from './import-plan';
import { Contents, openPart } from './open-part';
import { readContents } from './read-contents';

/** Higher for a site's export than for a table with a column of titles, and lowest for the rest. */
function certaintyOf(contents: Contents): number {
  if (contents.type === 'backup') return 2;
  const { headings } = contents.table;
  // Nobody adds files to a site's archive, but people do paste an export beside their own sheet.
  if (contents.encoding && sourceOf(headings)) return 2;
  return Number(headings.flatMap(suggestFields).some(({ field }) => field === 'title'));
}

function hasRows(contents: Contents): boolean {
  if (contents.type === 'backup') return true;
  const { rows, start } = contents.table;
  return rows.some((row, index) => index >= start && !isBlankRow(row));
}

const containerOf = ({ name }: Contents): string => name.split('/')[0];

/** Reads every part that holds movies. Throws if there is none. */
export function readParts(
  parts: readonly Part[],
  options: ImportOptions,
  findings: Findings,
): Pick<Preview, 'files' | 'leftOut'> {
  const opened: { contents: Contents; layout: Layout }[] = [];
  const leftOut: { name: string; reason: string }[] = [];
  const refusals: ImportError[] = [];

  for (const part of parts) {
    if (isDiscarded(part.name)) {
      leftOut.push({ name: part.name, reason: 'entries that were deleted' });
      continue;
    }
    try {
      for (const contents of openPart(part, choicesFor(options, part.name))) {
        const { name } = contents;
        const layout =
          contents.type === 'table'
            ? layoutOf(contents.table, contents.label)
            : { label: 'Reelbook backup' };
        const reason = layout.leftOut ?? (hasRows(contents) ? null : 'no movies');
        if (reason) leftOut.push({ name, reason });
        else opened.push({ contents, layout });
      }
    } catch (error) {
      if (!(error instanceof ImportError) || error.reason === 'too-many') throw error;
      refusals.push(error);
      findings.skip(part.name, null, error.message);
    }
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
    return readContents(contents, layout, { included: isLikely, ...choices }, findings);
  });
  return { files, leftOut };
}
