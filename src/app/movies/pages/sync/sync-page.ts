import { Component, inject } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { Sync } from '../../data/sync/sync';
import { SyncStatus } from '../../data/sync/sync-status';
import { ConnectionForm } from './connection-form';
import { DeletionQuestion } from './deletion-question';
import { DeviceList } from './device-list';
import { ServerGuide } from './server-guide';

@Component({
  selector: 'app-sync-page',
  imports: [ConnectionForm, DeletionQuestion, DeviceList, ServerGuide],
  hostDirectives: [ViewEnter],
  templateUrl: './sync-page.html',
  styles: `
    .page {
      --page-width: 60rem;
    }

    .columns {
      --column: 21rem;
      align-items: start;
      gap: 2rem;
    }

    /* Level with the heading inside the card. */
    .columns > :last-child {
      padding-top: clamp(0rem, 2.5vw, 1.5rem);
    }

    ul {
      padding-left: 1.1rem;
    }
  `,
})
export class SyncPage {
  protected readonly sync = inject(Sync);
  protected readonly state = inject(SyncStatus).state;
}
