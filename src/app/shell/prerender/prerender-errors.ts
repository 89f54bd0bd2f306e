import { ErrorHandler, inject, Service } from '@angular/core';
import { Meta } from '@angular/platform-browser';
import { describeError } from '../../ui/messages/describe-error';

/**
 * Angular's build counts a page as prerendered even if it is the failure page. So an error leaves
 * a mark in the page, for which scripts/finish-site.js fails the build.
 */
@Service({ autoProvided: false })
export class PrerenderErrors implements ErrorHandler {
  private readonly meta = inject(Meta);

  handleError(error: unknown): void {
    this.meta.addTag({ name: 'prerender-error', content: describeError(error) });
  }
}
