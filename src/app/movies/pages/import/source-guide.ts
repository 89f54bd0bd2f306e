import { Component } from '@angular/core';

const GUIDES = Object.entries({
  Letterboxd: 'Settings, then Data, then Export your data. Bring the ZIP as it is.',
  IMDb: 'Open your ratings, watchlist or a list and choose Export. The CSV appears under Your exports.',
  TMDB: 'Open your ratings, watchlist or favourites and choose Export. The CSV comes by email.',
  Trakt: 'Settings, then Data, then export. Bring the ZIP or its JSON files.',
  Criticker: 'Open your ratings and export them as CSV.',
  MovieLens: 'Settings, then Import/Export, for your ratings. The data sets’ movies.csv works too.',
  Netflix: 'Account, then Viewing activity, then Download all.',
  'Kodi, Plex, Jellyfin':
    'Kodi’s videodb.xml or .nfo files, an export from Tautulli, or Jellyfin’s items as JSON.',
  'Other sites':
    'Exports of Simkl, Yamtrack, iCheckMovies, Douban, Filmweb and Kinopoisk are known too.',
  Reelbook:
    'A backup restores everything, posters included. Our CSV comes back with the same values.',
  'Your own list':
    'An Excel workbook, CSV, TSV, JSON, a Markdown checklist, or a title or file name on each line.',
});

@Component({
  selector: 'app-source-guide',
  host: { class: 'stack' },
  template: `
    <h2>Where to get your file</h2>
    <dl class="columns">
      @for (guide of guides; track guide[0]) {
        <div>
          <dt>{{ guide[0] }}</dt>
          <dd class="muted">{{ guide[1] }}</dd>
        </div>
      }
    </dl>
  `,
  styles: `
    :host {
      --gap: 1.25rem;
      --column: 13rem;
    }

    dl > div {
      padding-top: 0.75rem;
      border-top: 1px solid var(--line);
    }

    dt {
      font-weight: 600;
    }
  `,
})
export class SourceGuide {
  protected readonly guides = GUIDES;
}
