import { Clipboard } from '@angular/cdk/clipboard';
import { Component, computed, inject, input, linkedSignal, signal } from '@angular/core';
import { PatternGuide, PatternSources } from './pattern';
import { SourceCode } from './source-code';
import { whenVisible } from '../../platform/when-visible';

const TABS = ['pattern', 'demo', 'spec'] as const;

@Component({
  selector: 'app-source-tabs',
  imports: [SourceCode],
  templateUrl: './source-tabs.html',
  styleUrl: './source-tabs.css',
})
export class SourceTabs {
  readonly load = input.required<PatternGuide['sources']>();

  private readonly clipboard = inject(Clipboard);

  protected readonly tabs = TABS;
  protected readonly titles = { pattern: 'Pattern', demo: 'Demo', spec: 'Spec' };
  protected readonly tab = signal<keyof PatternSources>('pattern');
  protected readonly sources = signal<PatternSources | 'loading' | 'failed'>('loading');
  protected readonly files = computed(() => {
    const sources = this.sources();
    return Object.entries(typeof sources === 'string' ? {} : sources[this.tab()]).map(
      ([path, text]) => ({
        path: `src/app/${path}`,
        name: path.slice(path.lastIndexOf('/') + 1),
        extension: path.slice(path.lastIndexOf('.') + 1),
        text,
      }),
    );
  });
  protected readonly file = linkedSignal(() => this.files().at(0));
  protected readonly copyResult = linkedSignal({ source: this.file, computation: () => '' });

  constructor() {
    whenVisible(() => {
      this.load()().then(
        (module) => this.sources.set(module.default),
        () => this.sources.set('failed'),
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

  protected copy(text: string): void {
    this.copyResult.set(this.clipboard.copy(text) ? 'Copied' : 'The browser refused to copy');
  }
}
