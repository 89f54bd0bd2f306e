import { NgTemplateOutlet } from '@angular/common';
import { Component, computed, input } from '@angular/core';
import { parseReview } from '../domain/review-markup';

/** A review, with its emphasis, quotes and links. No part of it ever reaches the page as HTML. */
@Component({
  selector: 'app-review-text',
  imports: [NgTemplateOutlet],
  template: `
    <ng-container *ngTemplateOutlet="run; context: { $implicit: parts() }" />

    <ng-template #run let-parts>
      @for (part of parts; track $index) {
        @let inner = { $implicit: part.parts };
        @switch (part.kind) {
          @case ('emphasis') {
            <em><ng-container *ngTemplateOutlet="run; context: inner" /></em>
          }
          @case ('strong') {
            <strong><ng-container *ngTemplateOutlet="run; context: inner" /></strong>
          }
          @case ('quote') {
            <blockquote><ng-container *ngTemplateOutlet="run; context: inner" /></blockquote>
          }
          @case ('paragraph') {
            <p><ng-container *ngTemplateOutlet="run; context: inner" /></p>
          }
          @case ('link') {
            <a [href]="part.href" target="_blank" rel="noopener noreferrer nofollow">
              <ng-container *ngTemplateOutlet="run; context: inner" />
            </a>
          }
          @default {
            <ng-container>{{ part }}</ng-container>
          }
        }
      }
    </ng-template>
  `,
  styles: `
    :host {
      display: block;
      max-width: 42rem;
      white-space: pre-wrap;
      overflow-wrap: anywhere;
    }

    p,
    blockquote {
      margin: 0.6em 0;
    }

    p:first-child {
      margin-top: 0;
    }

    blockquote {
      padding-inline-start: 0.9em;
      border-inline-start: 2px solid var(--line-strong);
      color: var(--muted);
    }
  `,
})
export class ReviewText {
  readonly text = input.required<string>();

  protected readonly parts = computed(() => parseReview(this.text()));
}
