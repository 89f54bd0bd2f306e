import { DOCUMENT, inject, Service } from '@angular/core';
import { RouterStateSnapshot, TitleStrategy } from '@angular/router';

@Service({ autoProvided: false })
export class PageTitles extends TitleStrategy {
  private readonly document = inject(DOCUMENT);

  override updateTitle(snapshot: RouterStateSnapshot): void {
    const page = this.buildTitle(snapshot);
    this.document.title = page ? `${page} · Reelbook` : 'Reelbook';
  }
}
