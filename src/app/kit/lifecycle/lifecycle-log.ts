import { Injectable, signal, untracked } from '@angular/core';

export type Phase =
  'template' | 'construction' | 'inputs' | 'content' | 'view' | 'first render' | 'destruction';

export interface LifecycleStep {
  /** Counted from 1 in order of construction. Null for the template that they share. */
  readonly instance: number | null;
  readonly phase: Phase;
  /** The element at that moment: tags and text, without attributes. */
  readonly markup: string;
  readonly inDocument: boolean;
}

function markupOf(node: Node): string {
  if (node instanceof Text) return node.data.trim();
  if (!(node instanceof Element)) return '';
  return `<${node.localName}>${Array.from(node.childNodes, markupOf).join('')}</${node.localName}>`;
}

/** Collects the steps of every probe below the component that provides it. */
@Injectable()
export class LifecycleLog {
  private readonly recorded = signal<readonly LifecycleStep[]>([]);
  private instances = 0;

  readonly steps = this.recorded.asReadonly();

  nextInstance(): number {
    return ++this.instances;
  }

  record(instance: number | null, phase: Phase, node: Node): void {
    const step = { instance, phase, markup: markupOf(node), inDocument: node.isConnected };
    // Steps happen in the middle of rendering, where Angular refuses a tracked write.
    untracked(() => this.recorded.update((steps) => [...steps, step]));
  }

  clear(): void {
    this.instances = 0;
    this.recorded.set([]);
  }
}
