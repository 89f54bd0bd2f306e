import { Component, computed, effect, ElementRef, inject, viewChild } from '@angular/core';
import { RouterLink } from '@angular/router';
import { ViewEnter } from '@kit/animations/view-enter';
import { DropZone } from '@kit/file-input/drop-zone';
import { FileInput } from '@kit/file-input/file-input';
import { FileRefusal } from '@kit/file-input/file-rules';
import { Toasts } from '@ui/messages/toasts';
import { LookupOffer } from '../../widgets/lookup/lookup-offer';
import { FileSettings } from './file-settings';
import { FirstMovies } from './first-movies';
import { LastImport } from '../../data/last-import';
import { ImportFlow } from './import-flow';
import { ImportPlanner } from './import-planner';
import { describeState } from './import-state';
import { ImportSummary } from './import-summary';
import { ProblemList } from './problem-list';
import { SourceGuide } from './source-guide';

@Component({
  selector: 'app-import-page',
  imports: [
    DropZone,
    FileInput,
    FileSettings,
    FirstMovies,
    ImportSummary,
    LookupOffer,
    ProblemList,
    RouterLink,
    SourceGuide,
  ],
  providers: [ImportFlow, ImportPlanner],
  hostDirectives: [ViewEnter],
  templateUrl: './import-page.html',
  styleUrl: './import-page.css',
})
export class ImportPage {
  private readonly toasts = inject(Toasts);
  private readonly picker = viewChild.required<ElementRef<HTMLElement>>('picker');
  private readonly libraryLink = viewChild<ElementRef<HTMLElement>>('libraryLink');

  protected readonly flow = inject(ImportFlow);
  protected readonly last = inject(LastImport).current;
  protected readonly status = computed(() => describeState(this.flow.state()));

  constructor() {
    // Import, Cancel and Undo each remove their own button, so the focus is given a new place.
    effect(() => this.libraryLink()?.nativeElement.focus());
  }

  protected refuse(refusals: readonly FileRefusal[]): void {
    this.toasts.error(refusals.map(({ message }) => message).join(' '));
  }

  protected cancel(): void {
    this.flow.cancel();
    this.picker().nativeElement.focus();
  }

  protected undo(): Promise<void> {
    this.picker().nativeElement.focus();
    return this.flow.undo();
  }
}
