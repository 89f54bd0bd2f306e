import { Component, inject, input } from '@angular/core';
import { Clock } from '@platform/clock';
import { Dialogs } from '@ui/messages/dialogs';
import type { Device } from '../../data/sync/engine/sync-engine';
import { Sync } from '../../data/sync/sync';
import { when } from './status-line';

@Component({
  selector: 'app-device-list',
  host: { class: 'stack' },
  template: `
    <h2 #heading id="devices" tabindex="-1">Devices</h2>
    <ul class="plain-list" aria-labelledby="devices">
      @for (device of devices(); track device.id) {
        <li>
          <div>
            <strong>{{ device.name }}</strong>
            <p class="hint" [id]="'seen-' + device.id">{{ describe(device) }}</p>
          </div>
          @if (!device.isThis) {
            <button
              type="button"
              class="button small"
              [attr.aria-label]="'Retire ' + device.name"
              [attr.aria-describedby]="'seen-' + device.id"
              (click)="retire(device, heading)"
            >
              Retire…
            </button>
          }
        </li>
      }
    </ul>
    @if (devices().length === 1) {
      <p class="muted">Open Sync on another device, and connect it to the same address.</p>
    }
  `,
  styles: `
    h2 {
      outline: none;
    }

    li {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: 1rem;
      padding-block: 0.75rem;
      border-top: 1px solid var(--line);
    }

    strong {
      overflow-wrap: anywhere;
    }
  `,
})
export class DeviceList {
  readonly devices = input.required<readonly Device[]>();

  private readonly sync = inject(Sync);
  private readonly dialogs = inject(Dialogs);
  private readonly clock = inject(Clock);

  /** The start of the id tells two browsers of one kind apart, and names the device's folder. */
  protected describe({ id, time, isThis }: Device): string {
    const seen = time === null ? 'Cannot be read' : `Last seen ${when(time, this.clock.now())}`;
    return `${isThis ? 'This device' : seen} · ${id.slice(0, 6)}`;
  }

  protected async retire({ id, name }: Device, heading: HTMLElement): Promise<void> {
    const answer = await this.dialogs.choose({
      title: `Retire ${name}?`,
      text: 'It stops syncing, and its files leave the server. What it has sent so far stays in your library, and it keeps its own copy. To lock it out, change the password on your server.',
      choices: [
        { value: 'cancel', label: 'Cancel' },
        { value: 'retire', label: 'Retire', tone: 'danger' },
      ],
    });
    if (answer !== 'retire') return;
    this.sync.retire(id);
    // The button that has the focus is about to go.
    heading.focus();
  }
}
