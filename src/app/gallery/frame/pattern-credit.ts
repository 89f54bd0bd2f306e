import { Component, input } from '@angular/core';
import { AUTHOR, PatternGuide } from './pattern';

const DAY = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

@Component({
  selector: 'app-pattern-credit',
  host: { class: 'stack' },
  template: `
    <p>
      The idea is from {{ author.name }}’s blog, <a [href]="author.url">{{ author.blog }}</a>. The
      code and the words here are Reelbook’s own.
    </p>
    <ul class="plain-list">
      @for (article of articles(); track article) {
        <li>
          <cite>{{ article.title }}</cite>
          <time class="muted" [attr.datetime]="article.date"> · {{ dayOf(article.date) }}</time>
        </li>
      }
    </ul>
  `,
})
export class PatternCredit {
  readonly articles = input.required<PatternGuide['articles']>();

  protected readonly author = AUTHOR;

  protected dayOf(date: string): string {
    return DAY.format(new Date(date));
  }
}
