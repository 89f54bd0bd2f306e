import {
  Component,
  computed,
  ElementRef,
  inject,
  input,
  model,
  output,
  viewChild,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { Library } from '../data/library';
import { Lists } from '../data/lists';
import { linkToList } from '../domain/lists/list-link';
import { KnownNames, NameKind } from './known-names';

export interface Chip {
  readonly name: string;
  readonly position?: number | null;
}

/** Names as chips, with a box for one more. A comma is part of a name, as in "Downey, Sr.". */
@Component({
  selector: 'app-name-chips',
  imports: [RouterLink],
  templateUrl: './name-chips.html',
  styleUrl: './name-chips.css',
  host: { class: 'stack' },
})
export class NameChips {
  readonly kind = input.required<NameKind>();
  readonly chips = input.required<readonly Chip[]>();
  /** Makes each chip a link to the movies that share it. */
  readonly linked = input(false);
  readonly readonly = input(false);
  /** The text in the box. */
  readonly typed = model('');
  readonly added = output<string>();
  readonly removed = output<string>();

  private readonly library = inject(Library);
  private readonly lists = inject(Lists);
  private readonly box = viewChild<ElementRef<HTMLInputElement>>('box');
  private readonly addButton = viewChild<ElementRef<HTMLElement>>('addButton');
  private readonly known = computed(() => {
    const unused = this.kind() === 'list' ? this.lists.recorded() : [];
    return new KnownNames(this.library.movies(), this.kind(), unused);
  });

  protected readonly prompt = computed(() =>
    this.kind() === 'list' ? 'Add to a list' : `Add a ${this.kind()}`,
  );
  // The library is not searched until the first key.
  protected readonly suggestions = computed(() => {
    const taken = this.chips().map(({ name }) => name);
    return this.typed().trim() ? this.known().suggest(this.typed(), taken) : [];
  });

  /** Puts a name that could not be added back in the box, unless another is being typed. */
  giveBack(name: string): void {
    if (!this.typed()) this.show(name);
  }

  protected pathTo(name: string): unknown[] {
    return this.kind() === 'list' ? linkToList(name) : ['/movies'];
  }

  protected filterFor(name: string): Record<string, string> {
    return this.kind() === 'list' ? {} : { [this.kind()]: name };
  }

  protected add(): void {
    const name = this.typed().trim();
    this.show('');
    this.box()?.nativeElement.focus();
    if (name) this.added.emit(name);
  }

  protected onEnter(event: Event): void {
    // Enter also ends the composing of a character, and would submit a form around the box.
    if ((event as KeyboardEvent).isComposing) return;
    event.preventDefault();
    this.add();
  }

  protected remove(name: string): void {
    // The chip's button is about to go. Focus in the box would raise a phone's keyboard.
    this.addButton()?.nativeElement.focus();
    this.removed.emit(name);
  }

  private show(text: string): void {
    this.typed.set(text);
    // The binding misses a change that is made and undone between two renders.
    const box = this.box()?.nativeElement;
    if (box) box.value = text;
  }
}
