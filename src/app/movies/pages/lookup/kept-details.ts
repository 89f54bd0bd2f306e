import { Component, computed, inject } from '@angular/core';
import { Dialogs } from '@ui/messages/dialogs';
import { Toasts } from '@ui/messages/toasts';
import { LookupRun } from '../../data/lookup/lookup-run';
import { LookupSettings } from '../../data/lookup/lookup-settings';
import { ChosenSource } from '../../data/lookup/providers';
import { countOf } from '../../domain/count-of';
import { SOURCE_NAMES } from '../../domain/lookup/film';
import { SourceId } from '../../domain/lookup/provenance';
import { SourceCredit } from '../../widgets/lookup/source-credit';
import { LookupStanding } from './lookup-standing';

const SOURCES = Object.keys(SOURCE_NAMES) as SourceId[];

/** What earlier lookups have left in the library, and whose it is. */
@Component({
  selector: 'app-kept-details',
  imports: [SourceCredit],
  host: { class: 'stack' },
  templateUrl: './kept-details.html',
  styles: 'app-source-credit:first-of-type:not(:first-child) { margin-top: 1rem; }',
})
export class KeptDetails {
  private readonly dialogs = inject(Dialogs);
  private readonly toasts = inject(Toasts);

  protected readonly run = inject(LookupRun);
  protected readonly settings = inject(LookupSettings);
  protected readonly source = inject(ChosenSource).id;
  protected readonly filled = inject(LookupStanding).filled;
  protected readonly sourceName = computed(() => SOURCE_NAMES[this.source()]);

  protected readonly counts = computed(() =>
    SOURCES.filter((source) => this.filled()[source])
      .map((source) => `${countOf(this.filled()[source], 'movie')} from ${SOURCE_NAMES[source]}`)
      .join(', and '),
  );
  protected readonly credited = computed(() =>
    SOURCES.filter((source) => source === this.source() || this.filled()[source]),
  );

  protected async removeAll(): Promise<void> {
    const answer = await this.dialogs.choose({
      title: 'Remove all looked-up details?',
      text: 'Every value and poster that came from a lookup goes. What you entered, imported or changed stays.',
      choices: [
        { value: 'cancel', label: 'Cancel' },
        { value: 'remove', label: 'Remove', tone: 'danger' },
      ],
    });
    if (answer !== 'remove') return;
    try {
      this.toasts.undoable('Removed all looked-up details.', await this.run.removeAll());
    } catch (error) {
      this.toasts.error(error);
    }
  }
}
