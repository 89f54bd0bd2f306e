import { Component, computed, inject, Injector, linkedSignal, signal } from '@angular/core';
import { Movie } from '@movies/domain/movie';
import { ModelType } from '@kit/rich-models/hydrate';
import { ModelTransformer } from '@kit/rich-models/model-transformer';
import { MOVIE_TYPE } from '@movies/data/movie-type';
import { SampleMovies } from '@movies/data/sample-movies';
import { EventLog } from '../../widgets/event-log';
import { EventLogView } from '../../widgets/event-log-view';
import { oneLine } from '../../widgets/one-line';
import { StateView } from '../../widgets/state-view';
import { ModelComparison } from './model-comparison';
import { PAYLOADS } from './payloads';
import { TimedMovie } from './timed-movie';

type Reading = { json: unknown; movie: Movie; error?: never } | { error: string; movie?: never };

const classOf = (movie: Movie): string => (movie instanceof TimedMovie ? 'TimedMovie' : 'Movie');

@Component({
  selector: 'app-rich-models-demo',
  imports: [EventLogView, ModelComparison, StateView],
  templateUrl: './rich-models-demo.html',
  styleUrl: './rich-models-demo.css',
})
export class RichModelsDemo {
  private readonly injector = inject(Injector);
  private readonly transformer = inject(ModelTransformer);

  protected readonly log = new EventLog();
  protected readonly payloads = PAYLOADS;
  protected readonly names = Object.keys(PAYLOADS);
  protected readonly models = [Movie, TimedMovie];
  protected readonly Model = signal<ModelType<Movie>>(Movie);
  protected readonly text = signal(PAYLOADS[this.names[0]]);

  protected readonly reading = computed((): Reading => {
    try {
      const json: unknown = JSON.parse(this.text());
      if (Array.isArray(json))
        return { error: 'This editor shows one movie. Fetch to see a list.' };
      return { json, movie: this.transformer.transform(json, this.Model()) };
    } catch (error) {
      return { error: oneLine(error) };
    }
  });
  protected readonly movie = linkedSignal(() => this.reading().movie);
  protected readonly duration = computed(() => {
    const movie = this.movie();
    return movie instanceof TimedMovie ? movie.duration : null;
  });

  protected step(movie: Movie, method: 'makeLonger' | 'makeShorter'): void {
    const copy = movie.copy();
    copy[method]();
    this.movie.set(copy);
    this.log.add(`${method}(): ${movie.length} → ${copy.length}`);
  }

  protected rate(movie: Movie, stars: number): void {
    const copy = movie.copy();
    try {
      copy.setRating(stars);
      this.movie.set(copy);
      this.log.add(`setRating(${stars})`);
    } catch (error) {
      this.log.add(oneLine(error), 'bad');
    }
  }

  protected hydrateAgain(movie: Movie): void {
    const again = this.transformer.transform(movie, this.Model());
    this.log.add(`transform(movie) === movie: ${again === movie}`);
  }

  protected async fetch(): Promise<void> {
    // The library's own data service, in an injector that gives it the chosen class.
    const providers = [SampleMovies, { provide: MOVIE_TYPE, useValue: this.Model() }];
    const source = Injector.create({ providers, parent: this.injector }).get(SampleMovies);
    try {
      const movies = await source.fetch();
      const picked = movies[Math.floor(Math.random() * movies.length)];
      const count = movies.length.toLocaleString('en');
      this.log.add(`Fetched ${count} instances of ${classOf(picked)}. One is shown.`, 'good');
      this.text.set(JSON.stringify(picked, null, 2));
    } catch (error) {
      this.log.add(oneLine(error), 'bad');
    }
  }
}
