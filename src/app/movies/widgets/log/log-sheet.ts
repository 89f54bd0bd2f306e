import {
  afterRenderEffect,
  ApplicationRef,
  Component,
  createComponent,
  DOCUMENT,
  ElementRef,
  EnvironmentInjector,
  inject,
  input,
  inputBinding,
  OnInit,
  output,
  outputBinding,
  signal,
  viewChild,
} from '@angular/core';
import { submit } from '@angular/forms/signals';
import { deleteViewing, logViewing, reviseViewing } from '../../domain/diary/log-viewing';
import { asOwn, isExample, withoutExample } from '../../domain/example/example';
import { Movie } from '../../domain/movie';
import { newId } from '../../domain/new-id';
import { DiaryEntry } from '../../domain/statistics/diary';
import { pristineForm } from '@kit/pristine-forms/pristine-form';
import { Clock } from '@platform/clock';
import { Toasts } from '@ui/messages/toasts';
import { Sheet } from '@ui/sheet';
import { Library, Undo } from '../../data/library';
import { MoviePicker } from '../movie-picker';
import { MovieThumb } from '../movie-thumb';
import { fromViewingDraft, toViewingDraft, viewingRules } from '../viewing-draft';
import { ViewingFields } from '../viewing-fields';

/** Asks which movie, and then how it was. Given an entry of the diary, it edits that. */
@Component({
  selector: 'app-log-sheet',
  imports: [MoviePicker, MovieThumb, Sheet, ViewingFields],
  templateUrl: './log-sheet.html',
  styleUrl: './log-sheet.css',
})
class LogSheet implements OnInit {
  readonly entry = input<DiaryEntry>();
  readonly closed = output();

  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly library = inject(Library);
  private readonly clock = inject(Clock);
  private readonly toasts = inject(Toasts);
  private readonly sheet = viewChild.required(Sheet);

  protected readonly movie = signal<Movie | null>(null);
  protected readonly liked = signal(false);
  protected readonly form = pristineForm(toViewingDraft({}), viewingRules);

  constructor() {
    // The stars come next. A text field would keep a phone's keyboard over the Save button.
    afterRenderEffect(() => {
      const next = this.movie() ? '[role=slider]' : '[role=combobox]';
      this.element.querySelector<HTMLElement>(next)?.focus();
    });
  }

  ngOnInit(): void {
    const entry = this.entry();
    if (!entry) return;
    this.movie.set(entry.movie);
    this.liked.set(entry.movie.liked);
    this.form.load(toViewingDraft(entry.viewing));
  }

  protected creditsOf({ released, directors }: Movie): string {
    return [released, directors.join(', ')].filter(Boolean).join(' · ');
  }

  protected pick(picked: Movie): void {
    const movie = withoutExample(picked);
    const { date, review } = this.form.value();
    this.movie.set(movie);
    this.liked.set(movie.liked);
    // Someone who picked the wrong movie keeps what they wrote.
    this.form.fields().value.set({
      date: date || this.clock.today(),
      rating: movie.rating,
      rewatch: movie.watched,
      review,
    });
  }

  /** Enter on the stars saves, as it does in a field. */
  protected onEnter(event: Event, movie: Movie): void {
    if ((event.target as Element).matches('[role=slider]')) void this.save(event, movie);
  }

  protected async save(event: Event, movie: Movie): Promise<void> {
    event.preventDefault();
    await submit(this.form.fields, async () => {
      const viewing = fromViewingDraft(this.form.value());
      const before = this.entry()?.viewing;
      const done = before ? `Saved your viewing of “${movie.title}”.` : `Logged “${movie.title}”.`;
      await this.write(movie, done, (copy) => {
        // Shed afterwards, a value that the user chose would go if the example happened to share it.
        if (isExample(copy)) asOwn(copy.copy(), copy).setFlag('liked', this.liked());
        if (before) reviseViewing(copy, before, viewing, this.clock.today());
        else logViewing(copy, viewing, this.clock.today());
        if (this.liked() !== movie.liked) copy.setFlag('liked', this.liked());
      });
    });
  }

  protected delete({ movie, viewing }: DiaryEntry): Promise<void> {
    const done = `Deleted your viewing of “${movie.title}”.`;
    return this.write(movie, done, (copy) => deleteViewing(copy, viewing));
  }

  private write(movie: Movie, done: string, change: (movie: Movie) => void): Promise<void> {
    const add = (): Promise<Undo> => {
      const added = Object.assign(movie.copy(), { id: newId() });
      change(added);
      return this.library.apply({ put: [added] });
    };
    return this.sheet().closeAfter(async () =>
      this.toasts.undoable(done, await (movie.id ? this.library.edit(movie.id, change) : add())),
    );
  }
}

export async function showLogSheet(
  environmentInjector: EnvironmentInjector,
  entry?: DiaryEntry,
): Promise<void> {
  await environmentInjector.get(Library).open();
  const { body } = environmentInjector.get(DOCUMENT);
  const hostElement = body.appendChild(body.ownerDocument.createElement('app-log-sheet'));
  return new Promise((resolve) => {
    const sheet = createComponent(LogSheet, {
      environmentInjector,
      hostElement,
      bindings: [
        inputBinding('entry', () => entry),
        outputBinding('closed', (): void => sheet.destroy()),
      ],
    });
    sheet.onDestroy(() => {
      hostElement.remove();
      resolve();
    });
    environmentInjector.get(ApplicationRef).attachView(sheet.hostView);
  });
}
