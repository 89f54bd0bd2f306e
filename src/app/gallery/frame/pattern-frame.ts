import { Component, computed, inject, input } from '@angular/core';
import { ActivatedRoute, RouterLink } from '@angular/router';
import { TOUR } from '../catalog/tour';
import { SHOW_PATTERNS } from '../overlay/show-patterns';
import { ApiList } from '../reference/api-list';
import { CopyButton } from '../reference/copy-button';
import { loadSources } from '../reference/load-generated';
import { ReadmeBlocks } from '../reference/readme-blocks';
import { Reference, SourceFiles } from '../reference/reference';
import { SourceTabs } from '../reference/source-tabs';
import { isLive } from '../widgets/is-live';
import { Prose } from '../widgets/prose';
import { FollowFragment } from './follow-fragment';
import { HydrateLater } from './hydrate-later';
import { AUTHOR, generateCommand, PatternGuide, SECTIONS } from './pattern';
import { PatternCredit } from './pattern-credit';
import { ThenAndNow } from './then-and-now';

const JUMPS = [
  'alternatives',
  'install',
  'usage',
  'api',
  'limits',
  'source',
  'then-and-now',
] as const;

/** Everything on a pattern's page but the demo, which is its content. */
@Component({
  selector: 'app-pattern-frame',
  imports: [
    ApiList,
    CopyButton,
    FollowFragment,
    HydrateLater,
    PatternCredit,
    Prose,
    ReadmeBlocks,
    RouterLink,
    SourceTabs,
    ThenAndNow,
  ],
  templateUrl: './pattern-frame.html',
  styleUrl: './pattern-frame.css',
})
export class PatternFrame {
  readonly guide = input.required<PatternGuide>();

  protected readonly reference = inject(ActivatedRoute).snapshot.data['reference'] as Reference;
  protected readonly usage = [...this.reference.intro, ...this.reference.usage];
  protected readonly showPatterns = inject(SHOW_PATTERNS);
  protected readonly isLive = isLive();
  protected readonly titles = SECTIONS;
  protected readonly author = AUTHOR.name;
  protected readonly total = TOUR.length;

  protected readonly index = computed(() =>
    TOUR.findIndex(({ slug }) => slug === this.guide().slug),
  );
  protected readonly card = computed(() => TOUR[this.index()]);
  protected readonly previous = computed(() => TOUR.slice(0, this.index()).at(-1));
  protected readonly next = computed(() => TOUR.at(this.index() + 1));
  protected readonly command = computed(() => generateCommand(this.guide().slug));
  protected readonly markdown = computed(() => `patterns/${this.guide().slug}.md`);
  protected readonly jumps = computed(() =>
    JUMPS.filter((section) => section !== 'alternatives' || this.guide().alternatives),
  );

  protected readonly loadSources = (): Promise<SourceFiles> => loadSources(this.guide().slug);
}
