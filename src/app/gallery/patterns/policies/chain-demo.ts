import { Component, EnvironmentInjector, inject, input, signal } from '@angular/core';
import { User } from '@kit/policies/requirements';
import { EventLog } from '../../widgets/event-log';
import { EventLogView } from '../../widgets/event-log-view';
import { send, Step } from './chain';
import { AGENT } from './demo-policies';

/** The status that each of two users gets from one order. */
interface Trial {
  readonly order: string;
  readonly stranger: number;
  readonly agent: number;
  readonly verdict: string;
}

const STEPS: readonly Step[] = ['identify', 'protect', 'serve'];

const ORDERS = STEPS.flatMap((first) => {
  const rest = STEPS.filter((step) => step !== first);
  return [
    [first, ...rest],
    [first, ...rest.toReversed()],
  ];
});

@Component({
  selector: 'app-chain-demo',
  imports: [EventLogView],
  templateUrl: './chain-demo.html',
  styleUrl: './chain-demo.css',
})
export class ChainDemo {
  readonly user = input.required<User | null>();

  private readonly injector = inject(EnvironmentInjector);

  protected readonly order = signal(STEPS);
  protected readonly log = new EventLog();
  protected readonly trials = signal<Trial[]>([]);

  constructor() {
    void Promise.all(ORDERS.map((order) => this.try(order))).then((all) => this.trials.set(all));
  }

  /** Swaps a step with the one after it. */
  protected swap(index: number): void {
    this.order.update((order) => order.toSpliced(index, 2, order[index + 1], order[index]));
  }

  protected async send(): Promise<void> {
    const { status, challenge, trace } = await send(this.order(), this.user(), this.injector);
    this.log.clear();
    trace.forEach((line) => this.log.add(line));
    if (challenge) this.log.add(`${status}, go to ${challenge}`, 'bad');
    else this.log.add(`${status}, the file is served`, 'good');
  }

  private async try(order: Step[]): Promise<Trial> {
    const stranger = (await send(order, null, this.injector)).status;
    const agent = (await send(order, AGENT, this.injector)).status;
    const verdict = stranger === 200 ? 'Leaks' : agent === 200 ? 'Works' : 'Locks all out';
    return { order: order.join(', '), stranger, agent, verdict };
  }
}
