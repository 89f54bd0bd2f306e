import { isVideoName, parseVideoName } from '../cells/file-names';
import { isEpisodeTitle, splitYear } from '../cells/titles';
import { RowDraft } from './row-draft';

function readFileName(draft: RowDraft): void {
  const { record } = draft;
  const { title, year, imdb } = parseVideoName(record.title);
  draft.keep('File name', record.title);
  record.title = title;
  if (year) record.released ??= year;
  if (imdb) record.ids = { imdb, ...record.ids };
}

/** An episode is named after its show: every show has a "Pilot", and some files repeat only the show. */
function nameEpisode({ record, show, season, episode }: RowDraft): void {
  const isNumbered = Boolean(episode) && season !== undefined;
  if (!record.kind && (isNumbered || isEpisodeTitle(record.title))) record.kind = 'episode';
  if (record.kind === 'episode' && show && show !== record.title) {
    if (!record.title.startsWith(`${show}:`)) record.title = `${show}: ${record.title}`;
  } else if (record.kind === 'episode' && isNumbered && !isEpisodeTitle(record.title)) {
    record.title += `: Episode ${season}.${episode}`;
  } else if (record.kind === 'series' && season && !episode && !/\d$/.test(record.title)) {
    record.title += `: Season ${season}`;
  }
}

/** Takes out of the title what is not part of it. Gives a problem, if there is one. */
export function finishTitle(draft: RowDraft, mayBeFileName: boolean): string | undefined {
  const { record } = draft;
  if (mayBeFileName && isVideoName(record.title)) readFileName(draft);
  const split = splitYear(record.title);
  const isAtOdds = split && record.released && record.released !== split.year;
  if (split && !isAtOdds) {
    record.title = split.title;
    record.released = split.year;
  }
  nameEpisode(draft);
  return isAtOdds
    ? `The title says ${split.year} but the year is ${record.released}. Both are kept as they are.`
    : undefined;
}
