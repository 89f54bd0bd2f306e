import { Component, inject } from '@angular/core';
import { Router, RouterOutlet } from '@angular/router';
import { PatternOverlay } from '../gallery/overlay/pattern-overlay';
import { SHOW_PATTERNS } from '../gallery/overlay/show-patterns';
import { NavigationProgress } from '../kit/resolvers/navigation-progress';
import { StorageNotices } from '../movies/widgets/storage-notices';
import { BackupOutlet } from './backup-outlet';
import { OfflineOutlet } from './offline/offline-outlet';
import { PageArrival } from './page-arrival';
import { ProfilesNotice } from './profiles-notice';
import { SiteHeader } from './site-header';
import { ToastList } from './toast-list';

/** The frame around every page. */
@Component({
  selector: 'app-root',
  imports: [
    BackupOutlet,
    NavigationProgress,
    OfflineOutlet,
    PageArrival,
    PatternOverlay,
    ProfilesNotice,
    RouterOutlet,
    SiteHeader,
    StorageNotices,
    ToastList,
  ],
  templateUrl: './app.html',
  styleUrl: './app.css',
})
export class App {
  protected readonly router = inject(Router);
  protected readonly showsPatterns = inject(SHOW_PATTERNS);
}
