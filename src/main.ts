import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app/shell/app';
import { appConfig } from './app/shell/app.config';
import { showStartUpFailure } from './app/shell/start-up-failure';

bootstrapApplication(App, appConfig).catch((error: unknown) => {
  console.error(error);
  showStartUpFailure(document.body, error, () => location.reload());
});
