import { Component, computed, input, linkedSignal, signal } from '@angular/core';
import { whenVisible } from '../../platform/when-visible';
import { isLive } from '../widgets/is-live';
import { SourceCode } from '../widgets/source-code';
import { CopyButton } from './copy-button';
import { SourceFiles, SourceList, SourceTab } from './reference';

const TABS = ['pattern', 'demo', 'spec'] as const;

@Component({
  selector: 'app-source-tabs',
  imports: [CopyButton, SourceCode],
  templateUrl: './source-tabs.html',
  styleUrl: './source-tabs.css',
})
export class SourceTabs {
  readonly list = input.required<SourceList>();
  readonly load = input.required<() => Promise<SourceFiles>>();

  private readonly loaded = signal<SourceFiles | null>(null);

  protected readonly isLive = isLive();
  protected readonly tabs = TABS;
  protected readonly titles = { pattern: 'Pattern', demo: 'Demo', spec: 'Spec' };
  protected readonly tab = signal<SourceTab>('pattern');
  protected readonly hasFailed = signal(false);
  protected readonly files = computed(() =>
    this.list().paths[this.tab()].map((path) => ({
      path,
      name: path.replace(/^(kit|gallery\/patterns)\/[^/]+\//, ''),
      extension: path.slice(path.lastIndexOf('.') + 1),
    })),
  );
  protected readonly file = linkedSignal(() => this.files()[0]);
  protected readonly text = computed(() => (this.loaded() ?? this.list().first)[this.file().path]);

  constructor() {
    whenVisible(() => {
      this.load()().then(
        (files) => this.loaded.set(files),
        () => this.hasFailed.set(true),
      );
    });
  }

  protected onKey(event: KeyboardEvent, list: HTMLElement): void {
    const at = TABS.indexOf(this.tab());
    const target = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    const index = (target + TABS.length) % TABS.length;
    this.tab.set(TABS[index]);
    list.querySelectorAll('button')[index].focus();
  }
}
