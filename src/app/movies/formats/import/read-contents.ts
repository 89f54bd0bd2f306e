import { Column, describeColumns } from '../columns/describe-columns';
import { readRows, reportRowsAbove, reportSecondTable } from '../columns/read-rows';
import { stemOf } from '../columns/table';
import { isLibraryCsv } from '../export/library-csv';
import { addBackup, addLibraryRows } from '../sources/reelbook';
import { Layout } from '../sources/source';
import { Findings } from './findings';
import { FileChoices, FileSummary, Question } from './import-plan';
import { Contents, OpenTable } from './open-part';

type Reading = Pick<FileSummary, 'source'> & Partial<FileSummary>;

function dateQuestions(columns: readonly Column[]): Question[] {
  return columns.flatMap(({ heading, dateOrder, isOrderInDoubt }, column): Question[] => {
    if (!isOrderInDoubt || !dateOrder) return [];
    const text = `Say whether the day or the month comes first in “${heading}”`;
    return [
      { about: 'dateOrder', column, text, answer: dateOrder === 'unknown' ? null : dateOrder },
    ];
  });
}

function readTable(
  { table, label }: OpenTable,
  layout: Layout,
  choices: FileChoices,
  findings: Findings | null,
): Reading {
  const columns = describeColumns(table, layout, choices.columns);
  if (findings && !layout.hasPreamble) reportRowsAbove(table, findings);
  if (isLibraryCsv(table.headings)) {
    const dates = columns.find(({ field }) => field === 'ratedOn');
    if (findings) addLibraryRows(table, dates?.dateOrder ?? null, findings);
    const shown = columns.map((column) => ({
      ...column,
      scale: null,
      dateOrder: column === dates ? column.dateOrder : null,
    }));
    return { source: 'Reelbook CSV', columns: shown, questions: dateQuestions(shown) };
  }

  const meaning = choices.meaning ?? layout.meaning ?? 'none';
  const listName = choices.listName?.trim() || (layout.listName ?? stemOf(table));
  const questions = dateQuestions(columns);
  if (layout.meaning === 'unknown') {
    const text = 'Say whether these are watched, on the watchlist or liked';
    questions.push({ about: 'meaning', text, answer: choices.meaning ?? null });
  }
  if (!columns.some(({ field }) => field === 'title')) {
    questions.push({
      about: 'title',
      text: 'Choose the column that holds the titles, below',
      answer: null,
    });
  } else if (findings) {
    reportSecondTable(table, columns, findings);
    readRows(
      table,
      columns,
      { layout, meaning: meaning === 'unknown' ? 'none' : meaning, listName },
      findings,
    );
  }
  const hasHeadings = label === 'JSON' ? null : table.hasHeadings;
  return {
    source: layout.label,
    hasHeadings,
    meaning,
    listName,
    columns,
    isMappable: true,
    questions,
  };
}

/** Adds a file's movies and problems to `findings`, unless it is not `included`. */
export function readContents(
  contents: Contents,
  layout: Layout,
  choices: FileChoices & { included: boolean },
  findings: Findings,
): FileSummary {
  const { name, encoding = null, separator = null, doubt } = contents;
  const { included } = choices;
  const before = findings.entries.length;
  if (included && doubt) findings.note(name, null, doubt);
  if (included && contents.type === 'backup') addBackup(name, contents.backup, findings);
  const reading: Reading =
    contents.type === 'table'
      ? readTable(contents, layout, choices, included ? findings : null)
      : { source: layout.label };
  return {
    name,
    included,
    encoding,
    separator,
    movies: findings.entries.length - before,
    hasHeadings: null,
    meaning: null,
    listName: '',
    columns: [],
    isMappable: false,
    ...reading,
    questions: (included && reading.questions) || [],
  };
}
