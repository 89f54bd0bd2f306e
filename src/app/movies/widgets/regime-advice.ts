import { Component, inject } from '@angular/core';
import { STORAGE_REGIME } from '@platform/storage-regime';

/** What this browser may do to the library, and what protects it. Empty in most browsers. */
@Component({
  selector: 'app-regime-advice',
  template: `
    @switch (regime) {
      @case ('safari') {
        <strong>This browser can delete your library.</strong> Safari, and any browser on an iPhone
        or iPad, clears a site after seven days of browsing without a visit. Keep a backup, or add
        Reelbook to your Home Screen or Dock, where that rule does not apply. The installed app
        starts with its own empty library, so download a backup here and import it there.
      }
      @case ('safari-app') {
        <strong>This app has a library of its own.</strong> It cannot see the one in your browser.
        To move that here, download a backup there and import it in this app.
      }
      @case ('insecure') {
        <strong>This browser may clear your library when space runs short.</strong> It keeps data
        for good only on HTTPS or localhost, and this address is plain HTTP. Keep a backup, which
        also moves your library to a secure address.
      }
    }
  `,
})
export class RegimeAdvice {
  protected readonly regime = inject(STORAGE_REGIME);
}
