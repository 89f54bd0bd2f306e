import { LISTS } from '../../domain/user-record';
import { Column, describeColumns } from '../columns/describe-columns';
import { Doubt, findDoubts } from '../columns/doubts';
import { readRows, reportPassedOver, reportSecondTable } from '../columns/read-rows';
import { countCells, stemOf, Table } from '../columns/table';
import { isLibraryCsv } from '../export/library-csv';
import { addBackup, addLibraryRows } from '../sources/reelbook';
import { Layout } from '../sources/source';
import { applyMapping } from './apply-mapping';
import { Contents, OpenTable } from './contents';
import { Findings } from './findings';
import { EVERYONE, FileChoices, FileSummary, Question } from './import-plan';
import { SavedMappings } from './saved-mapping';

type Reading = Pick<FileSummary, 'source'> & Partial<FileSummary>;

const MAX_PROFILES = 20;

function dateQuestions(columns: readonly Column[]): Question[] {
  return columns.flatMap(({ heading, dateOrder, isOrderInDoubt }, column): Question[] => {
    if (!isOrderInDoubt || !dateOrder) return [];
    const text = `Say whether the day or the month comes first in “${heading}”`;
    return [
      { about: 'dateOrder', column, text, answer: dateOrder === 'unknown' ? null : dateOrder },
    ];
  });
}

/** A household's export holds everyone's rows. */
function profileQuestions(table: Table, columns: readonly Column[], chosen?: string): Question[] {
  const column = columns.findIndex(({ field }) => field === 'profile');
  const names = column < 0 ? [] : [...countCells(table, column).keys()];
  if (names.length < 2 || names.length > MAX_PROFILES) return [];
  const text = `The file holds the movies of ${names.length} people. Import those of`;
  return [{ about: 'profile', text, names, answer: chosen ?? EVERYONE }];
}

/** Of the columns as they are read before the user's corrections, but for those already saved. */
function doubtsOf(
  table: Table,
  layout: Layout,
  columns: readonly Column[],
  own: FileChoices,
  all: FileChoices,
): Doubt[] {
  const isCorrected = Object.values(all.columns ?? {}).some((choice) => choice?.field);
  return findDoubts(table, layout, isCorrected ? describeColumns(table, layout) : columns).filter(
    ({ column }) => own.columns?.[column]?.field ?? !all.columns?.[column]?.field,
  );
}

function readTable(
  { table, label }: OpenTable,
  layout: Layout,
  own: FileChoices,
  mappings: SavedMappings,
  findings: Findings | null,
): Reading {
  const { choices, mapping } = applyMapping(table, layout, own, mappings);
  const columns = describeColumns(table, layout, choices.columns);
  if (findings && !layout.hasPreamble) reportPassedOver(table, findings);
  if (isLibraryCsv(table.headings)) {
    const dates = columns.find(({ field }) => field === 'ratedOn');
    if (findings) addLibraryRows(table, dates?.dateOrder ?? null, findings);
    const shown = columns.map((column) => ({
      ...column,
      scale: null,
      dateOrder: column === dates ? column.dateOrder : null,
    }));
    return { source: 'Reelbook CSV', columns: shown, questions: dateQuestions(shown), mapping };
  }

  const meaning = choices.meaning ?? layout.meaning ?? 'none';
  const listName = choices.listName?.trim() || (layout.listName ?? stemOf(table));
  const people = profileQuestions(table, columns, choices.profile);
  const profile = people.length && choices.profile !== EVERYONE ? choices.profile : undefined;
  const questions = [...dateQuestions(columns), ...people];
  if (layout.meaning === 'unknown') {
    const text = 'Say whether these are watched, on the watchlist or liked';
    questions.push({ about: 'meaning', text, answer: choices.meaning ?? null });
  } else if (layout.isMeaningInDoubt) {
    questions.push({
      about: 'meaning',
      text: 'The file does not say what these are',
      answer: meaning,
    });
  }
  if (!columns.some(({ field }) => field === 'title')) {
    questions.push({
      about: 'title',
      text: 'Choose the column that holds the titles, below',
      answer: null,
    });
  } else if (findings) {
    reportSecondTable(table, columns, findings);
    if (meaning === 'list' && layout.listDescription) {
      const value = { description: layout.listDescription };
      findings.addRecord({ collection: LISTS, key: listName, value });
    }
    readRows(
      table,
      columns,
      { layout, meaning: meaning === 'unknown' ? 'none' : meaning, listName, profile },
      findings,
    );
  }
  const hasHeadings = label === 'JSON' || label === 'XML' ? null : table.hasHeadings;
  return {
    source: layout.label,
    hasHeadings,
    meaning,
    listName,
    columns,
    isMappable: true,
    questions,
    doubts: findings ? doubtsOf(table, layout, columns, own, choices) : [],
    mapping,
  };
}

/** Adds a file's movies and problems to `findings`, unless it is not `included`. */
export function readContents(
  contents: Contents,
  layout: Layout,
  choices: FileChoices & { included: boolean },
  mappings: SavedMappings,
  findings: Findings,
): FileSummary {
  const { name, part, encoding = null, separator = null, doubt } = contents;
  const { included } = choices;
  const before = findings.entries.length;
  if (included && doubt) findings.note(name, null, doubt);
  if (included && contents.type === 'backup') addBackup(name, contents.backup, findings);
  const reading: Reading =
    contents.type === 'table'
      ? readTable(contents, layout, choices, mappings, included ? findings : null)
      : { source: layout.label };
  return {
    name,
    part,
    included,
    encoding,
    separator,
    movies: findings.entries.length - before,
    hasHeadings: null,
    meaning: null,
    listName: '',
    columns: [],
    isMappable: false,
    doubts: [],
    mapping: null,
    ...reading,
    questions: (included && reading.questions) || [],
  };
}
