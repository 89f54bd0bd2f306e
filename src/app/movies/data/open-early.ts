import { Injector } from '@angular/core';
import { toObservable } from '@angular/core/rxjs-interop';
import { filter, firstValueFrom } from 'rxjs';
import { Preferences } from '@platform/preferences';
import { FirstScreens } from './first-screens';
import { Library } from './library';

/** Opens the library, and then carries on with what an earlier visit left to do. */
export async function openEarly(injector: Injector, url: string): Promise<void> {
  const library = injector.get(Library);
  // Reading the library would hold up a stored first screen, whose page opens it after the paint.
  if (injector.get(FirstScreens).at(url)) {
    await firstValueFrom(toObservable(library.isOpen, { injector }).pipe(filter(Boolean)));
  } else {
    await library.open();
  }
  const hasAgreed = injector.get(Preferences).stored('lookupAgreed');
  if (!hasAgreed && !library.movies().some((movie) => movie.lookedUp)) return;
  const { LookupUpkeep } = await import('./lookup/lookup-upkeep');
  await injector.get(LookupUpkeep).run();
}
