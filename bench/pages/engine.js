import crossfilter from 'crossfilter2';
import { ColumnIndex } from '../../src/app/kit/multi-filter/column-index/column-index.ts';
import { GENRES } from './rules.js';
import { storedMovies } from './stored-movies.js';

const FACETS = {
  genre: (movie) => movie.genres,
  decade: (movie) => movie.released - (movie.released % 10),
  director: (movie) => movie.directors,
};
const NAMES = Object.keys(FACETS);
const DECADES = [2010, 2000, 1990];

// One facet changes at a time, as under a user's hand. That is crossfilter's best case.
const STEPS = GENRES.flatMap((genre, index) => [
  ['genre', genre],
  ['decade', DECADES[index % DECADES.length]],
  index % 2 ? ['genre', null] : ['decade', null],
]).concat([['decade', null]]);

function ours(movies) {
  const title = (movie) => movie.title;
  const index = new ColumnIndex(
    { facets: FACETS, searchText: title, order: { textOf: title } },
    movies,
  );
  const filters = {};
  return (name, value) => {
    filters[name] = value === null ? [] : [value];
    const matches = index.query({ filters });
    const counts = NAMES.map((facet) => matches.facet(facet));
    return {
      count: matches.count,
      options: () =>
        counts.map((each) => each.all().map(({ value, count }) => `${value}=${count}`)),
    };
  };
}

function theirs(movies) {
  const all = crossfilter(movies);
  const total = all.groupAll();
  const dimensions = Object.fromEntries(
    NAMES.map((name) => [name, all.dimension(FACETS[name], name !== 'decade')]),
  );
  const groups = NAMES.map((name) => dimensions[name].group());
  return (name, value) => {
    dimensions[name].filter(value);
    const counts = groups.map((group) => group.all());
    return {
      count: total.value(),
      options: () =>
        counts.map((each) =>
          each.filter(({ value }) => value).map(({ key, value }) => `${key}=${value}`),
        ),
    };
  };
}

window.compareEngines = async (rounds) => {
  const movies = await storedMovies();
  const engines = [ours, theirs].map((create) => {
    const start = performance.now();
    const ask = create(movies);
    ask('genre', null);
    return { ask, build: performance.now() - start, times: [] };
  });

  for (let round = 0; round < rounds; round++) {
    for (const step of STEPS) {
      const answers = engines.map(({ ask, times }) => {
        const start = performance.now();
        const answer = ask(...step);
        times.push(performance.now() - start);
        return answer;
      });
      if (round < rounds - 1) continue;
      const [a, b] = answers.map(
        ({ count, options }) => `${count} ${options().map((list) => list.sort())}`,
      );
      if (a !== b) throw new Error(`The engines disagree after ${step.join('=')}.`);
    }
  }
  return engines.map(({ build, times }) => ({
    build,
    first: times.slice(0, STEPS.length),
    repeats: times.slice(STEPS.length),
  }));
};
