import { Component, computed, inject, linkedSignal, signal } from '@angular/core';
import { firstValueFrom } from 'rxjs';
import { SlowWorker } from '@kit/promises/slow-worker';
import { Timeline } from '@kit/promises/timeline';
import { SourceCode } from '../../widgets/source-code';
import { EventLog } from '../../widgets/event-log';
import { EventLogView } from '../../widgets/event-log-view';
import { oneLine } from '../../widgets/one-line';
import { TimelineView } from '../../widgets/timeline-view';
import { EXPERIMENTS } from './experiments';
import * as withPromises from './with-promises';
import promisesSource from './with-promises.ts?source' with { loader: 'text' };
import * as withRxjs from './with-rxjs';
import rxjsSource from './with-rxjs.ts?source' with { loader: 'text' };

@Component({
  selector: 'app-promises-demo',
  imports: [EventLogView, SourceCode, TimelineView],
  templateUrl: './promises-demo.html',
  styleUrl: './promises-demo.css',
})
export class PromisesDemo {
  private readonly worker = inject(SlowWorker);

  protected readonly experiments = EXPERIMENTS;
  protected readonly experiment = signal(EXPERIMENTS[0]);
  protected readonly form = signal<'promises' | 'rxjs'>('promises');
  protected readonly delays = linkedSignal(() => this.experiment().delays);
  protected readonly failing = linkedSignal({
    source: this.experiment,
    computation: ({ failing }) => failing,
  });
  // Each run has its own, so that the late steps of one cannot appear in the next.
  protected readonly record = linkedSignal({
    source: this.experiment,
    computation: () => ({ timeline: new Timeline(), log: new EventLog(), scale: 0 }),
  });
  protected readonly code = computed(() => {
    const source = this.form() === 'promises' ? promisesSource : rxjsSource;
    const wanted = new RegExp(`(async )?function ${this.experiment().name}\\([^]*?\\n}`);
    return wanted.exec(source)![0];
  });

  protected setDelay(index: number, delay: number): void {
    this.delays.update((delays) => delays.with(index, delay));
  }

  protected async run(): Promise<void> {
    const { name } = this.experiment();
    const [delays, failing] = [this.delays(), this.failing()];
    const [timeline, events] = [new Timeline(), new EventLog()];
    this.record.set({ timeline, log: events, scale: delays.reduce((sum, each) => sum + each) });

    const log = (text: string): void => events.add(text);
    const job = <T>(step: number, value: T): [T | 'bad', number] => [
      step === failing ? 'bad' : value,
      delays[step - 1],
    ];
    log('started');
    try {
      const result = await (this.form() === 'promises'
        ? withPromises[name]({
            log,
            work: (step, value) =>
              timeline.track(`Step ${step}`, this.worker.work(...job(step, value))),
          })
        : firstValueFrom<unknown>(
            withRxjs[name]({
              log,
              work: (step, value) =>
                timeline.track$(`Step ${step}`, this.worker.work$(...job(step, value))),
            }),
          ));
      events.add(`gave ${oneLine(result)}`, 'good');
    } catch (error) {
      events.add(`failed with ${oneLine(error)}`, 'bad');
    }
  }
}
