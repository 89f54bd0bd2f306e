import angular from 'angular';
import { fold, GENRES, searchTextOf, SORT_KEYS, sorted } from './rules.js';
import { storedMovies } from './stored-movies.js';

// Without limitTo, ng-repeat would make every row and never finish.
document.body.innerHTML = `
  <input type="search" aria-label="Search movies" ng-model="view.text">
  <label ng-repeat="genre in genres"><input type="checkbox" ng-model="view.genres[genre]">{{genre}}</label>
  <p role="status">{{found.length}}</p>
  <table>
    <thead><tr><th ng-repeat="label in labels" ng-click="sortBy(label)">{{label}}</th></tr></thead>
    <tbody>
      <tr ng-repeat="movie in (found = (view.keys ? (movies | filter:matches | orderBy:view.keys) : (movies | filter:matches))) | limitTo:25">
        <td class="title">{{movie.title}}</td><td>{{movie.released}}</td>
        <td>{{movie.directors.join(', ')}}</td><td>{{movie.length}}</td><td>{{movie.publicRating}}</td>
      </tr>
    </tbody>
  </table>`;

const movies = sorted(await storedMovies(), 'Title');
for (const movie of movies) movie.text = searchTextOf(movie);

angular.module('bench', []).run([
  '$rootScope',
  (scope) => {
    const view = { text: '', genres: {} };
    let words = [];
    let chosen = [];
    Object.assign(scope, { view, movies, genres: GENRES, labels: Object.keys(SORT_KEYS) });
    scope.$watch('view.text', (text) => (words = fold(text).split(' ')));
    scope.$watchCollection(
      'view.genres',
      () => (chosen = GENRES.filter((genre) => view.genres[genre])),
    );
    scope.matches = (movie) =>
      (!chosen.length || chosen.some((genre) => movie.genres.includes(genre))) &&
      words.every((word) => movie.text.includes(word));
    scope.sortBy = (label) => {
      view.descending = view.label === label ? !view.descending : label === 'Public';
      view.label = label;
      for (const movie of movies) movie[label] ??= SORT_KEYS[label](movie) ?? undefined;
      view.keys = [`!${label}`, `${view.descending ? '-' : ''}${label}`];
    };
  },
]);
angular.bootstrap(document.body, ['bench']);
