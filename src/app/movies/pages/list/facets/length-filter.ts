import { Component, inject, signal } from '@angular/core';
import { Movie } from '@movies/domain/movie';
import { MovieView } from '../movie-view';

@Component({
  selector: 'app-length-filter',
  template: `
    <fieldset>
      <legend class="eyebrow">Length in minutes</legend>
      <div>
        <label class="hint">
          At least
          <input
            #min
            type="number"
            min="0"
            [value]="view.query().minLength ?? ''"
            (change)="apply(min, max)"
          />
        </label>
        <label class="hint">
          At most
          <input
            #max
            type="number"
            min="0"
            [value]="view.query().maxLength ?? ''"
            (change)="apply(min, max)"
          />
        </label>
      </div>
      @if (fault()?.key === view.key()) {
        <p class="field-error" role="alert">{{ fault()?.text }}</p>
      }
    </fieldset>
  `,
  styles: `
    div {
      display: grid;
      grid-template-columns: 1fr 1fr;
      gap: 0.5rem;
      margin-top: 0.3rem;
    }
    input {
      width: 100%;
      min-height: 2rem;
      padding-block: 0.2rem;
      color: var(--ink);
    }
  `,
})
export class LengthFilter {
  protected readonly view = inject(MovieView);
  protected readonly fault = signal<{ text: string; key: string } | null>(null);

  protected apply(...fields: HTMLInputElement[]): void {
    const [minLength, maxLength] = fields.map(({ value }) => (value ? Number(value) : null));
    const text = faultOf(minLength, maxLength);
    this.fault.set(text ? { text, key: this.view.key() } : null);
    if (!text) this.view.change({ minLength, maxLength }, 'length');
  }
}

function faultOf(min: number | null, max: number | null): string | null {
  if (![min, max].every((length) => length === null || Movie.LENGTH.includes(length))) {
    return `A length must be ${Movie.LENGTH.expected}.`;
  }
  return (min ?? 0) > (max ?? Infinity) ? '“At least” is more than “At most”.' : null;
}
