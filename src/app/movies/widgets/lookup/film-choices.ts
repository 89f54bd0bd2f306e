import { Component, computed, ElementRef, input, output, viewChildren } from '@angular/core';
import { Film, pageOf, SOURCE_NAMES } from '../../domain/lookup/film';
import { KIND_NAMES } from '../kind-names';
import { MoviePoster } from '../movie-poster';

const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

interface Card {
  readonly film: Film;
  readonly originalTitle?: string;
  readonly facts: string;
  readonly directors: readonly string[];
  readonly cast?: string;
  readonly label: string;
  readonly page: string;
  readonly source: string;
}

function cardOf(film: Film): Card {
  const { title, form, source, details } = film;
  const { released, length, originalTitle, directors = [], countries = [] } = details;
  const facts = [
    released ?? 'Year unknown',
    form !== 'film' && KIND_NAMES[form],
    length && `${length} min`,
    countries.slice(0, 2).join(', '),
  ];
  return {
    film,
    directors,
    originalTitle: originalTitle === title ? undefined : originalTitle,
    facts: facts.filter(Boolean).join(' · '),
    cast: details.cast?.slice(0, 3).join(', '),
    label: [`Choose ${title}`, released, ...directors].filter(Boolean).join(', '),
    page: pageOf(film),
    source: SOURCE_NAMES[source],
  };
}

/** Films side by side, with what tells namesakes apart. The arrow keys move between them. */
@Component({
  selector: 'app-film-choices',
  imports: [MoviePoster],
  templateUrl: './film-choices.html',
  styleUrls: ['./film-choices.css', './key-hints.css'],
})
export class FilmChoices {
  readonly films = input.required<readonly Film[]>();
  /** Shows the digit that chooses each film, where the page around it listens for those. */
  readonly hasKeys = input(false);
  readonly chosen = output<Film>();

  private readonly buttons = viewChildren<ElementRef<HTMLElement>>('choose');

  protected readonly cards = computed(() => this.films().map(cardOf));

  protected move(event: KeyboardEvent, from: number): void {
    const step = STEPS[event.key];
    if (!step || event.altKey || event.metaKey) return;
    event.preventDefault();
    const buttons = this.buttons();
    buttons.at((from + step) % buttons.length)?.nativeElement.focus();
  }
}
