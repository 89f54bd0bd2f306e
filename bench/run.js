import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { openLab } from './lab.js';
import { measureActions } from './measures/actions.js';
import { measureWithDetails } from './measures/details.js';
import { measureDiary } from './measures/diary.js';
import { measureEdit } from './measures/edit.js';
import { measureEngine } from './measures/engine.js';
import { measureFirstLoad } from './measures/first-load.js';
import { measureImport, writeCsv } from './measures/import.js';
import { measureNavigations } from './measures/memory.js';
import { measureReload } from './measures/reload.js';
import { measureScroll } from './measures/scroll.js';
import { measureSync } from './measures/sync.js';
import { Report } from './report.js';

const MEASURES = {
  actions: measureActions,
  engine: measureEngine,
  reload: measureReload,
  edit: measureEdit,
  scroll: measureScroll,
  navigations: measureNavigations,
  diary: measureDiary,
  sync: measureSync,
  details: measureWithDetails,
};
const NAMES = ['import', ...Object.keys(MEASURES), 'first-load'];

const { values } = parseArgs({
  options: {
    sizes: { type: 'string', default: '3500,10000,100000,250000' },
    only: { type: 'string', default: NAMES.join() },
    runs: { type: 'string', default: '3' },
  },
});
const only = values.only.split(',');
const sizes = values.sizes.split(',').map(Number);
const runs = Number(values.runs);
if (!only.every((name) => NAMES.includes(name)))
  throw new Error(`--only takes ${NAMES.join(', ')}.`);
if (![runs, ...sizes].every((number) => Number.isInteger(number) && number > 0)) {
  throw new Error('--sizes and --runs take whole numbers.');
}

async function measureAt(size, lab) {
  const report = new Report(`${size.toLocaleString('en')} movies`);
  const movies = [...lab.rules.generateMovies(size)];
  const shared = { lab, movies, runs, record: report.record, csv: writeCsv(lab.folder, movies) };

  let context;
  try {
    for (let run = 0; run < (only.includes('import') ? runs : 1); run++) {
      await context?.close();
      context = await lab.launch();
      await measureImport({ ...shared, context });
    }
    for (const [name, measure] of Object.entries(MEASURES)) {
      if (only.includes(name)) await measure({ ...shared, context });
    }
    console.log(
      `${report}\n\nChromium ${context.browser().version()}, ${cpus().length} cores of ${cpus()[0].model}`,
    );
  } finally {
    await context?.close();
  }
}

const lab = await openLab();
try {
  if (only.some((name) => name !== 'first-load'))
    for (const size of sizes) await measureAt(size, lab);
  if (only.includes('first-load')) {
    const report = new Report('First load');
    await measureFirstLoad({ lab, runs, record: report.record });
    console.log(String(report));
  }
} finally {
  lab.close();
}
