import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app/shell/app';
import { appConfig } from './app/shell/app.config';
import { showStartUpFailure } from './app/shell/start-up-failure';
import { trustOwnWorkers } from './app/shell/trusted-workers';

trustOwnWorkers(window);
bootstrapApplication(App, appConfig).catch((error: unknown) => {
  console.error(error);
  showStartUpFailure(document.body, error, () => location.reload());
});
