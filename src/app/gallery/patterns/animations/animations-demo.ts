import {
  Component,
  DestroyRef,
  ElementRef,
  inject,
  signal,
  ViewEncapsulation,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Params, Router, RouterOutlet } from '@angular/router';
import { take, timer } from 'rxjs';
import { TogglePanel } from '@kit/animations/toggle-panel';
import { EventLog } from '../../widgets/event-log';
import { EventLogView } from '../../widgets/event-log-view';

@Component({
  selector: 'app-animations-demo',
  imports: [EventLogView, RouterOutlet, TogglePanel],
  templateUrl: './animations-demo.html',
  styleUrls: ['./more-effects.css', './animations-demo.css'],
  // The effects must reach elements of other components.
  encapsulation: ViewEncapsulation.None,
})
export class AnimationsDemo {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  private readonly destroyRef = inject(DestroyRef);

  protected readonly log = new EventLog();
  protected readonly entrances = ['bounceIn', 'fadeInUp', 'zoomIn', 'jackInTheBox'];
  protected readonly exits = ['flipOutX', 'fadeOut', 'zoomOut', 'rollOut'];
  protected readonly enter = signal(this.entrances[0]);
  protected readonly leave = signal(this.exits[0]);
  protected readonly duration = signal(800);
  protected readonly open = signal(false);
  protected readonly viewsLeave = signal(false);

  constructor() {
    // Angular stops the end of an effect from bubbling, so it is caught on its way down.
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    host.addEventListener('animationend', (event) => this.onEnd(event), { capture: true });
  }

  protected toggle(): void {
    this.open.update((open) => !open);
    this.log.add(`open = ${this.open()}`);
  }

  protected toggleFast(): void {
    timer(0, 120)
      .pipe(take(5), takeUntilDestroyed(this.destroyRef))
      .subscribe(() => this.toggle());
  }

  protected changeView(): void {
    this.go(this.viewPath() ? '.' : 'late', {});
  }

  protected changeQuery(): void {
    const row = (Number(this.route.snapshot.queryParams['row']) || 1) + 1;
    this.log.add(`?row=${row}`);
    this.go(this.viewPath() || '.', { row });
  }

  protected onViewStart(event: AnimationEvent, stage: HTMLElement): void {
    const count = stage.querySelectorAll('app-demo-view').length;
    if (count > 1) this.log.add(`${event.animationName} started, on ${count} stacked views`, 'bad');
    else this.log.add(`${event.animationName} started`);
  }

  private onEnd({ animationName, elapsedTime }: AnimationEvent): void {
    this.log.add(`${animationName} ended after ${Math.round(elapsedTime * 1000)} ms`, 'good');
  }

  private viewPath(): string | undefined {
    return this.route.firstChild?.routeConfig?.path;
  }

  private go(path: string, queryParams: Params): void {
    void this.router.navigate([path], {
      relativeTo: this.route,
      queryParams,
      skipLocationChange: true,
      scroll: 'manual',
    });
  }
}
