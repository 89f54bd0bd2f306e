import { Component } from '@angular/core';
import { ViewEnter } from '@kit/animations/view-enter';
import { BackupSetting } from './backup-setting';
import { EraseSetting } from './erase-setting';
import { SampleSetting } from './sample-setting';
import { StorageSetting } from './storage-setting';
import { ThemeSetting } from './theme-setting';

@Component({
  selector: 'app-settings-page',
  imports: [BackupSetting, EraseSetting, SampleSetting, StorageSetting, ThemeSetting],
  hostDirectives: [ViewEnter],
  templateUrl: './settings-page.html',
  styles: `
    .page {
      --page-width: 60rem;
    }

    section {
      display: grid;
      gap: 1rem 2rem;
      padding-top: 2rem;
      border-top: 1px solid var(--line);

      @media (width >= 44rem) {
        grid-template-columns: 12rem minmax(0, 1fr);
      }
    }
  `,
})
export class SettingsPage {}
