import { Component, input } from '@angular/core';
import { SourceId } from '../../domain/lookup/provenance';

/** The credit that a source is due. TMDB prescribes the logo and the words. */
@Component({
  selector: 'app-source-credit',
  host: { class: 'hint' },
  template: `
    @if (source() === 'tmdb') {
      <a href="https://www.themoviedb.org/" target="_blank" rel="noreferrer">
        <img src="tmdb.svg" alt="TMDB" width="40" height="40" />
      </a>
      <p>
        This product uses TMDB and the TMDB APIs but is not endorsed, certified, or otherwise
        approved by TMDB.
      </p>
    } @else {
      <p>
        Details from
        <a href="https://www.wikidata.org/" target="_blank" rel="noreferrer">Wikidata</a> (CC0).
        Posters from
        <a href="https://en.wikipedia.org/" target="_blank" rel="noreferrer">Wikipedia</a>: most are
        under copyright, and the copies are for your own use.
      </p>
    }
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      gap: 0.75rem;
    }

    :host > a {
      display: flex;
      flex: none;
    }
  `,
})
export class SourceCredit {
  readonly source = input.required<SourceId>();
}
