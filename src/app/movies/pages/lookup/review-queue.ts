import {
  afterNextRender,
  Component,
  computed,
  ElementRef,
  inject,
  Injector,
  linkedSignal,
  signal,
  viewChild,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { MovieMatches } from '../../data/lookup/movie-matches';
import { countOf } from '../../domain/count-of';
import { Film } from '../../domain/lookup/film';
import { Doubt } from '../../domain/lookup/match';
import { Doubtful } from '../../domain/lookup/outcome';
import { FilmChoices } from '../../widgets/lookup/film-choices';
import { FilmPicker } from '../../widgets/lookup/film-picker';
import { Case, LookupStanding } from './lookup-standing';

const DOUBTS: Readonly<Record<Doubt, string>> = {
  several: 'More than one film fits.',
  year: 'The title fits, but the year does not.',
  'no-year': 'Your movie has no year to check.',
  title: 'The title is close, but not the same.',
  kind: 'The title fits, but one is a series and the other is not.',
  id: 'Your movie’s id and its title do not lead to the same film.',
  director: 'The title and the year fit, but the director does not.',
  length: 'The title and the year fit, but the length does not.',
};

/** The movies that a lookup would not guess at, one at a time. */
@Component({
  selector: 'app-review-queue',
  imports: [FilmChoices, RouterLink],
  host: { '(keydown)': 'answerKey($event)' },
  templateUrl: './review-queue.html',
  styleUrls: ['./review-queue.css', '../../widgets/lookup/key-hints.css'],
})
export class ReviewQueue {
  private readonly injector = inject(Injector);
  private readonly matches = inject(MovieMatches);
  private readonly picker = inject(FilmPicker);
  private readonly heading = viewChild<ElementRef<HTMLElement>>('heading');
  private isBusy = false;

  protected readonly countOf = countOf;
  protected readonly doubts = DOUBTS;
  protected readonly cases = inject(LookupStanding).doubtful;
  protected readonly hasAnswered = signal(false);

  /** Stays with its movie while a run adds others. Once that is answered, the next takes its place. */
  private readonly index = linkedSignal<readonly Case[], number>({
    source: this.cases,
    computation: (cases, previous) => {
      const shownId = previous?.source[previous.value]?.movie.id;
      const index = cases.findIndex(({ movie }) => movie.id === shownId);
      return index >= 0 ? index : (previous?.value ?? 0) % (cases.length || 1);
    },
  });

  protected readonly current = computed(() => this.cases().at(this.index()));

  protected choose({ movie, outcome }: Case, film: Film): Promise<void> {
    return this.answer(() => this.matches.choose(movie, film, outcome.date));
  }

  protected refuse({ movie }: Case): Promise<void> {
    return this.answer(() => this.matches.refuse(movie));
  }

  protected search({ movie }: Case): Promise<void> {
    return this.answer(async () => {
      const film = await this.picker.pick(movie);
      return film !== null && this.matches.choose(movie, film);
    });
  }

  protected skip(): void {
    this.index.update((index) => (index + 1) % this.cases().length);
    this.focusHeading();
  }

  protected answerKey(event: KeyboardEvent): void {
    const current = this.current();
    // A held key would answer for movies that the user has not seen.
    if (!current || event.repeat || event.ctrlKey || event.altKey || event.metaKey) return;
    const action = this.actionFor(event.key.toLowerCase(), current);
    if (!action) return;
    event.preventDefault();
    action();
  }

  private actionFor(key: string, current: Case<Doubtful>): (() => unknown) | undefined {
    if (key === 'n') return () => this.refuse(current);
    if (key === 's') return () => this.skip();
    if (key === 'f') return () => this.search(current);
    const film = /^[1-9]$/.test(key) && current.outcome.candidates.at(Number(key) - 1);
    return film ? () => this.choose(current, film) : undefined;
  }

  private async answer(save: () => Promise<boolean>): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    const isSaved = await save().finally(() => (this.isBusy = false));
    if (!isSaved) return;
    this.hasAnswered.set(true);
    this.focusHeading();
  }

  /** Reads the next movie out, and keeps the keys working once the pressed button has gone. */
  private focusHeading(): void {
    afterNextRender(() => this.heading()?.nativeElement.focus(), { injector: this.injector });
  }
}
