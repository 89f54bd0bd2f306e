import { computed, inject, InjectionToken, Service } from '@angular/core';
import { Preferences } from '@platform/preferences';
import { Film, Wanted } from '../../domain/lookup/film';
import { SourceId } from '../../domain/lookup/provenance';
import { isHostFailure } from './lookup-error';
import { LookupSettings } from './lookup-settings';
import { NETWORK } from './network';
import { DetailsProvider } from './provider';
import { Embargo, Requester } from './requester';
import { TmdbProvider } from './tmdb/tmdb-provider';
import { WikidataProvider } from './wikidata/wikidata-provider';

/** A preference, so that neither a reload nor another tab cuts a wait short. */
export function embargoOf(source: SourceId, preferences: Preferences): Embargo {
  return preferences.get(`lookupEmbargo.${source}`, 0);
}

export const DETAILS_PROVIDERS = new InjectionToken<Record<SourceId, DetailsProvider>>(
  'DETAILS_PROVIDERS',
  {
    factory: () => {
      const requesterFor = (source: SourceId): Requester =>
        new Requester(inject(NETWORK), embargoOf(source, inject(Preferences)));
      return {
        wikidata: new WikidataProvider(requesterFor('wikidata')),
        tmdb: new TmdbProvider(requesterFor('tmdb'), inject(LookupSettings).tmdbKey),
      };
    },
  },
);

/** The source that the user has chosen. */
@Service()
export class ChosenSource {
  private readonly providers = inject(DETAILS_PROVIDERS);
  private readonly settings = inject(LookupSettings);

  readonly id = computed((): SourceId => (this.settings.usesTmdb() ? 'tmdb' : 'wikidata'));

  /** Tries each host once, and never waits: someone is looking at the screen. */
  async search(movie: Wanted, signal: AbortSignal): Promise<Film[]> {
    this.settings.agree();
    const provider = this.providers[this.id()];
    let first: unknown;
    for (;;) {
      try {
        return await provider.search(movie, signal);
      } catch (error) {
        if (!isHostFailure(error)) throw error;
        first ??= error;
        if (!provider.fallBack()) throw first;
      }
    }
  }
}
