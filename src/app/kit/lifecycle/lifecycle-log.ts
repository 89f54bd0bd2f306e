import { Injectable, signal, untracked } from '@angular/core';

/** The steps in an element's life, in their order. */
export type Phase =
  'template' | 'construction' | 'inputs' | 'content' | 'view' | 'first render' | 'destruction';

/** One entry of a `LifecycleLog`. */
export interface LifecycleStep {
  /** Counted from 1 in order of construction. Null for the template that they share. */
  readonly instance: number | null;
  /** Which step it was. */
  readonly phase: Phase;
  /** The element at that moment: tags and text, without attributes. */
  readonly markup: string;
  /** Whether the element was attached to the page by then. */
  readonly inDocument: boolean;
}

// A server has no `Text` or `Element` to compare with, so nodes are told apart by their type.
function markupOf(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return (node as Text).data.trim();
  if (node.nodeType !== node.ELEMENT_NODE) return '';
  const { localName } = node as Element;
  return `<${localName}>${Array.from(node.childNodes, markupOf).join('')}</${localName}>`;
}

// A server's DOM has no `isConnected`.
function isInDocument(node: Node): boolean {
  return node.isConnected ?? node.ownerDocument?.contains(node);
}

/** Collects the steps of every probe below the component that provides it. */
@Injectable()
export class LifecycleLog {
  private readonly recorded = signal<readonly LifecycleStep[]>([]);
  private instances = 0;

  /** In the order that they happened. */
  readonly steps = this.recorded.asReadonly();

  /** Gives a new probe its number. */
  nextInstance(): number {
    return ++this.instances;
  }

  /** Adds a step, with a snapshot of `node`. */
  record(instance: number | null, phase: Phase, node: Node): void {
    const step = { instance, phase, markup: markupOf(node), inDocument: isInDocument(node) };
    // Steps happen in the middle of rendering, where Angular refuses a tracked write.
    untracked(() => this.recorded.update((steps) => [...steps, step]));
  }

  /** Forgets the steps, and counts instances from 1 again. */
  clear(): void {
    this.instances = 0;
    this.recorded.set([]);
  }
}
