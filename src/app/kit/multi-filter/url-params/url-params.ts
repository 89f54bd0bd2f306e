import { Location } from '@angular/common';
import {
  computed,
  DestroyRef,
  inject,
  Injectable,
  linkedSignal,
  PendingTasks,
  Signal,
  signal,
  untracked,
} from '@angular/core';
import { takeUntilDestroyed, toSignal } from '@angular/core/rxjs-interop';
import {
  ActivatedRoute,
  NavigationSkipped,
  NavigationStart,
  Params,
  Router,
  UrlTree,
} from '@angular/router';
import { afterPaint } from './after-paint';

interface Write {
  readonly url: UrlTree;
  readonly typingIn?: string;
}

/** The router may number the history's entries, so that it can undo a Back that a guard refuses. */
function stateAfter(state: unknown): object {
  const { navigationId, ɵrouterPageId: page } = (state ?? {}) as Record<string, number | undefined>;
  return { navigationId, ...(page !== undefined && { ɵrouterPageId: page + 1 }) };
}

/** A page's query parameters, and the one place that writes them. Provide it on the page. */
@Injectable()
export class UrlParams {
  private readonly router = inject(Router);
  private readonly route = inject(ActivatedRoute);
  private readonly location = inject(Location);
  private readonly tasks = inject(PendingTasks);
  private readonly destroyRef = inject(DestroyRef);
  private readonly inRouter = toSignal(this.route.queryParams, { requireSync: true });
  private readonly unrouted = signal<Write | null>(null);
  private readonly latest = linkedSignal<Params, Params>({
    source: this.inRouter,
    // A slow navigation for one write may end after the next write.
    computation: (params, previous) =>
      previous && untracked(this.unrouted) ? previous.value : params,
  });
  private lastWrite?: Write;

  /** Changes at once, before the router has finished, so a second quick change builds on the first. */
  readonly value: Signal<Params> = this.latest.asReadonly();

  /** False from a `set` until its result is painted. Let slow parts of the page wait for it. */
  readonly isSettled: Signal<boolean> = computed(() => !this.unrouted());

  constructor() {
    // A link or Back that comes before the router has heard of a write overrules it.
    this.router.events.pipe(takeUntilDestroyed()).subscribe((event) => {
      const isNavigation = event instanceof NavigationStart || event instanceof NavigationSkipped;
      if (!isNavigation || !this.unrouted()) return;
      this.unrouted.set(null);
      if (event.url === this.router.url) this.latest.set(this.inRouter());
    });
  }

  /**
   * Replaces the parameters and keeps the fragment, as a new entry in the history. Name the field
   * as `typingIn` for keystrokes: a run of them in one field shares one entry. The address changes
   * at once, so a reload loses nothing. The router follows after the paint, which it would delay.
   */
  set(params: Params, typingIn?: string): void {
    const url = this.router.createUrlTree([], {
      relativeTo: this.route,
      queryParams: params,
      preserveFragment: true,
    });
    const write = { url, typingIn };
    this.writeAddress(write);
    this.lastWrite = write;
    this.latest.set(params);
    this.unrouted.set(write);
    void this.tellRouter(write).finally(this.tasks.add());
  }

  private writeAddress({ url, typingIn }: Write): void {
    const last = this.lastWrite;
    const continues = !!typingIn && last?.typingIn === typingIn && this.isAt(last.url);
    const [path, state] = [this.router.serializeUrl(url), this.location.getState()];
    if (continues || this.isAt(url)) this.location.replaceState(path, '', state);
    else this.location.go(path, '', stateAfter(state));
  }

  /** The router restores a scroll position by the number of the navigation that an entry holds. */
  private labelEntry(): void {
    const navigationId = this.router.lastSuccessfulNavigation()?.id;
    const state = { ...(this.location.getState() as object), navigationId };
    this.location.replaceState(this.router.url, '', state);
  }

  private isAt(url: UrlTree): boolean {
    return this.router.parseUrl(this.location.path(true)).toString() === url.toString();
  }

  private async tellRouter(write: Write): Promise<void> {
    await afterPaint();
    if (this.unrouted() !== write || this.destroyRef.destroyed) return;
    this.unrouted.set(null);
    let hasArrived = false;
    try {
      hasArrived = await this.router.navigateByUrl(write.url, {
        skipLocationChange: true,
        onSameUrlNavigation: 'reload',
        scroll: 'manual',
      });
      if (hasArrived && this.isAt(write.url)) this.labelEntry();
    } finally {
      if (!hasArrived && this.lastWrite === write) this.latest.set(this.inRouter());
    }
  }
}
