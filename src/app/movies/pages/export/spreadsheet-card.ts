import { Component, DOCUMENT, inject, input } from '@angular/core';
import { countOf } from '../../domain/count-of';
import { Movie } from '../../domain/movie';
import { writeClipboardRows, writeLibraryCsv } from '../../formats/export/library-csv';
import { dialectOf, DIALECTS } from '../../formats/export/spreadsheet';
import { Clock } from '@platform/clock';
import { Downloads } from '@platform/downloads';
import { Job } from '@ui/job';
import { JobProgress } from '@ui/job-progress';
import { Toasts } from '@ui/messages/toasts';
import { Preferences } from '@platform/preferences';
import { COPY_TEXT } from './copy-text';

@Component({
  selector: 'app-spreadsheet-card',
  imports: [JobProgress],
  templateUrl: './spreadsheet-card.html',
  styles: `
    .cluster {
      margin-top: auto;
      padding-top: 0.5rem;
    }
  `,
})
export class SpreadsheetCard {
  readonly movies = input.required<readonly Movie[]>();

  private readonly clock = inject(Clock);
  private readonly copyText = inject(COPY_TEXT);
  private readonly downloads = inject(Downloads);
  private readonly toasts = inject(Toasts);

  protected readonly job = new Job();
  protected readonly dialect = inject(Preferences).get(
    'spreadsheet',
    dialectOf(inject(DOCUMENT).defaultView?.navigator.language ?? 'en'),
  );

  protected async download(): Promise<void> {
    const movies = this.movies();
    await this.job
      .run(async (watch) => {
        const file = await writeLibraryCsv(movies, DIALECTS[this.dialect()], watch);
        this.downloads.save(file, `reelbook-${this.clock.today()}.csv`);
        this.toasts.show(`Exported ${countOf(movies.length, 'movie')} as CSV.`);
      })
      .catch((error: unknown) => this.toasts.error(error));
  }

  protected async copy(): Promise<void> {
    const movies = this.movies();
    await this.job
      .run(async (watch) => {
        if (!(await this.copyText(writeClipboardRows(movies, DIALECTS[this.dialect()], watch)))) {
          throw new Error('The browser refused the clipboard. Download the CSV instead.');
        }
        this.toasts.show(`Copied ${countOf(movies.length, 'row')}. Paste into a spreadsheet.`);
      })
      .catch((error: unknown) => this.toasts.error(error));
  }
}
