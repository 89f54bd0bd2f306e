import { Component, computed, inject, input } from '@angular/core';
import { countOf } from '../../domain/count-of';
import { Movie } from '../../domain/movie';
import {
  groupForLetterboxd,
  LetterboxdGroup,
  writeLetterboxdCsv,
} from '../../formats/export/letterboxd-csv';
import { stretchOf, Watch } from '../../formats/export/pace';
import { zipFiles } from '../../formats/export/zip-files';
import { Downloads } from '@platform/downloads';
import { Job } from '@ui/job';
import { JobProgress } from '@ui/job-progress';
import { Toasts } from '@ui/messages/toasts';

const GROUPS: readonly { name: LetterboxdGroup; label: string; hint: string }[] = [
  { name: 'watched', label: 'Watched or rated', hint: 'Import it in your account’s settings.' },
  { name: 'watchlist', label: 'Watchlist', hint: 'Import it on your watchlist’s page.' },
  { name: 'other', label: 'Not seen', hint: 'Import it into a list.' },
];

@Component({
  selector: 'app-letterboxd-card',
  imports: [JobProgress],
  templateUrl: './letterboxd-card.html',
  styles: `
    li {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: 1rem;
      padding-block: 0.5rem;
      border-top: 1px solid var(--line);
    }

    .button {
      flex: none;
    }
  `,
})
export class LetterboxdCard {
  readonly movies = input.required<readonly Movie[]>();

  private readonly downloads = inject(Downloads);
  private readonly toasts = inject(Toasts);
  private readonly films = computed(() => groupForLetterboxd(this.movies()));

  protected readonly job = new Job();
  protected readonly groups = computed(() =>
    GROUPS.filter(({ name }) => this.films()[name].length).map((group) => ({
      ...group,
      count: countOf(this.films()[group.name].length, 'movie'),
    })),
  );

  protected async download(group: LetterboxdGroup): Promise<void> {
    await this.job
      .run((watch) => this.save(group, watch))
      .catch((error: unknown) => this.toasts.error(error));
  }

  private async save(group: LetterboxdGroup, watch: Watch): Promise<void> {
    const films = this.films()[group];
    const files = await writeLetterboxdCsv(films, group, stretchOf(watch, 0, 0.5));
    const exported = `Exported ${countOf(films.length, 'movie')} for Letterboxd`;
    if (files.length === 1) {
      this.downloads.save(files[0], files[0].name);
      this.toasts.show(`${exported}.`);
    } else {
      const zip = await zipFiles(files, stretchOf(watch, 0.5, 1));
      this.downloads.save(zip, `letterboxd-${group}.zip`);
      this.toasts.show(`${exported}. Unpack the ZIP and import each of its ${files.length} files.`);
    }
  }
}
