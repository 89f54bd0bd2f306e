import { mergeApplicationConfig } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { isPrerendered } from './app/platform/is-prerendered';
import { App } from './app/shell/app';
import { appConfig } from './app/shell/app.config';
import { hydrationConfig } from './app/shell/prerender/hydration';
import { showStartUpFailure } from './app/shell/start-up-failure';
import { trustOwnWorkers } from './app/shell/trusted-workers';

const config = isPrerendered(document)
  ? mergeApplicationConfig(appConfig, hydrationConfig)
  : appConfig;

trustOwnWorkers(window);
bootstrapApplication(App, config).catch((error: unknown) => {
  console.error(error);
  showStartUpFailure(document.body, error, () => location.reload());
});
