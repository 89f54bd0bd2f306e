import {
  ClientSideRowModelModule,
  RowApiModule,
  createGrid,
  ExternalFilterModule,
  QuickFilterModule,
} from 'ag-grid-community';
import { fold, GENRES, searchTextOf, SORT_KEYS, sorted } from './rules.js';
import { storedMovies } from './stored-movies.js';

document.body.innerHTML = `
  <input type="search" aria-label="Search movies">
  ${GENRES.map((genre) => `<label><input type="checkbox" value="${genre}">${genre}</label>`).join('')}
  <p role="status"></p>
  <div id="grid" style="height: 700px"></div>`;

const order = new URLSearchParams(location.search).get('order');
let rowData = await storedMovies();
// Handing the rows over in title order spares the grid a sort after every filter.
if (order === 'given') rowData = sorted(rowData, 'Title');

// Each text key is folded once, and not in every comparison.
function byText(label) {
  const keyOf = ({ data }) => (data[`${label}Key`] ??= SORT_KEYS[label](data));
  return (_a, _b, left, right) => (keyOf(left) < keyOf(right) ? -1 : +(keyOf(left) > keyOf(right)));
}

function unknownLast(a, b, _left, _right, descending) {
  if (a && b) return a - b;
  return (!a - !b) * (descending ? -1 : 1);
}

let genres = [];
const grid = createGrid(
  document.querySelector('#grid'),
  {
    rowData,
    rowHeight: 44,
    rowBuffer: 4,
    animateRows: false,
    suppressAnimationFrame: true,
    cacheQuickFilter: true,
    defaultColDef: {
      flex: 1,
      cellDataType: false,
      sortingOrder: ['asc', 'desc'],
      getQuickFilterText: () => '',
    },
    columnDefs: [
      {
        field: 'title',
        comparator: byText('Title'),
        sort: order === 'own' ? 'asc' : null,
        getQuickFilterText: ({ data }) => searchTextOf(data),
      },
      { field: 'released', headerName: 'Year' },
      { field: 'genres', headerName: 'Genre' },
      { field: 'directors', headerName: 'Director', comparator: byText('Director') },
      { field: 'length', comparator: unknownLast },
      { field: 'publicRating', headerName: 'Public', sortingOrder: ['desc', 'asc'] },
      { field: 'rating' },
      { field: 'watched' },
    ],
    isExternalFilterPresent: () => genres.length > 0,
    doesExternalFilterPass: ({ data }) => genres.some((genre) => data.genres.includes(genre)),
  },
  { modules: [ClientSideRowModelModule, RowApiModule, ExternalFilterModule, QuickFilterModule] },
);

function showCount() {
  document.querySelector('[role=status]').textContent = grid.getDisplayedRowCount();
}

document.body.addEventListener('input', ({ target }) => {
  if (target.type === 'search') {
    grid.setGridOption('quickFilterText', fold(target.value));
  } else {
    genres = Array.from(document.querySelectorAll('label :checked'), ({ value }) => value);
    grid.onFilterChanged();
  }
  showCount();
});
showCount();
