import { MAX_MOVIES } from '../../domain/limits';
import { mergeImport } from '../../domain/merge/merge-import';
import { MovieRecord } from '../../domain/movie';
import { Part } from '../decoding/unpack';
import { Findings, Problem } from './findings';
import { ImportOptions, ImportPlan } from './import-plan';
import { tooMany } from './limits';
import { readParts } from './read-parts';

const FIRST_MOVIES = 8;
const FIRST_PROBLEMS = 200;

/** What was not imported comes first, so that it shows however many other problems there are. */
function sortProblems(problems: Problem[]): Problem[] {
  const files = new Map(
    [...new Set(problems.map(({ file }) => file))].map((file, index) => [file, index]),
  );
  return problems.sort(
    (a, b) =>
      Number(b.skipped) - Number(a.skipped) ||
      (files.get(a.file) ?? 0) - (files.get(b.file) ?? 0) ||
      (a.row ?? 0) - (b.row ?? 0),
  );
}

/** Works out what importing `parts` into `library` would do, or throws an `ImportError`. */
export function planImport(
  parts: readonly Part[],
  library: readonly MovieRecord[],
  options: ImportOptions,
  onProgress?: (rows: number) => void,
): ImportPlan {
  const findings = new Findings(onProgress);
  const { files, leftOut } = readParts(parts, options, findings);
  const { put, remove, counts } = mergeImport(
    library,
    findings.entries,
    options,
    ({ file, row }, cause) => findings.note(file, row, cause),
  );
  if (counts.added && counts.total > MAX_MOVIES) throw tooMany();

  const problems = sortProblems(findings.problems);
  const skipped = problems.filter((problem) => problem.skipped && problem.row !== null).length;
  const inUse = new Set(findings.posters.size ? put.map(({ posterId }) => posterId) : []);
  return {
    put,
    remove,
    problems,
    posters: new Map([...findings.posters].filter(([id]) => inUse.has(id))),
    preview: {
      files,
      leftOut,
      counts: { ...counts, skipped, problems: problems.length },
      belongings: findings.belongings(),
      firstMovies: put.length
        ? put.slice(0, FIRST_MOVIES)
        : findings.entries.slice(0, FIRST_MOVIES).map(({ record }) => record),
      firstProblems: problems.slice(0, FIRST_PROBLEMS),
    },
  };
}
