import { ApplicationRef } from '@angular/core';
import { bootstrapApplication, BootstrapContext } from '@angular/platform-browser';
import { App } from './app/shell/app';
import { prerenderConfig } from './app/shell/prerender/prerender.config';

/** Runs only in the build, which renders the gallery's pages to files. */
export default function bootstrap(context: BootstrapContext): Promise<ApplicationRef> {
  return bootstrapApplication(App, prerenderConfig, context);
}
