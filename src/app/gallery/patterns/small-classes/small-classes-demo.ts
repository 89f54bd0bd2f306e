import {
  Component,
  computed,
  effect,
  inject,
  Injector,
  signal,
  Type,
  viewChild,
  ViewContainerRef,
} from '@angular/core';
import { Calculator, Grade } from '@kit/small-classes/calculator';
import { ForgivingCalculator } from '@kit/small-classes/forgiving-calculator';
import { GradeBook } from '@kit/small-classes/grade-book';
import { PlainCalculator } from '@kit/small-classes/plain-calculator';
import { ReportCard } from './report-card';

const CALCULATORS: readonly { label: string; useClass: Type<Calculator> }[] = [
  { label: 'Plain: every grade counts', useClass: PlainCalculator },
  { label: 'Forgiving: drops the three lowest', useClass: ForgivingCalculator },
];

@Component({
  selector: 'app-small-classes-demo',
  providers: [{ provide: GradeBook, useFactory: () => new GradeBook(100) }],
  templateUrl: './small-classes-demo.html',
  styles: `
    form {
      align-items: end;
    }

    input[type='number'] {
      width: 6rem;
    }

    fieldset {
      margin-top: 0.75rem;
    }

    .columns {
      gap: 2rem;
    }

    [role='group'] {
      outline: none;
    }
  `,
})
export class SmallClassesDemo {
  private readonly parent = inject(Injector);

  protected readonly book = inject(GradeBook);
  protected readonly calculators = CALCULATORS;
  protected readonly chosen = signal(CALCULATORS[0]);
  protected readonly refusal = signal('');
  private readonly card = viewChild.required('card', { read: ViewContainerRef });
  // An app would name its calculator once, in `providers`. Swapping it live takes a new injector.
  private readonly injector = computed(() =>
    Injector.create({
      parent: this.parent,
      providers: [{ provide: Calculator, useClass: this.chosen().useClass }],
    }),
  );

  constructor() {
    this.book.add(91, 58, 88, null, 64, 97, 72, 84);
    effect(() => {
      this.card().clear();
      this.card().createComponent(ReportCard, { injector: this.injector() });
    });
  }

  protected submit(event: Event, field: HTMLInputElement): void {
    event.preventDefault();
    if (field.value === '') this.refusal.set('Type a number first.');
    else this.add(field.valueAsNumber);
    if (!this.refusal()) field.value = '';
  }

  protected add(grade: Grade): void {
    try {
      this.book.add(grade);
      this.refusal.set('');
    } catch (error) {
      this.refusal.set(String(error));
    }
  }
}
