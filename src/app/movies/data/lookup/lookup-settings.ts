import { inject, Service } from '@angular/core';
import { Preferences } from '@platform/preferences';

/** This device's own choices. `PortableSettings` lists none of them, so no backup holds one. */
@Service()
export class LookupSettings {
  private readonly preferences = inject(Preferences);

  readonly usesTmdb = this.preferences.get('lookupUsesTmdb', false);
  readonly tmdbKey = this.preferences.get('lookupTmdbKey', '');
  /** Whether the user has ever asked for a lookup here. Until then, nothing is sent unasked. */
  readonly hasAgreed = this.preferences.get('lookupAgreed', false);
  readonly fetchesPosters = this.preferences.get('lookupPosters', false);

  agree(): void {
    if (this.hasAgreed()) return;
    this.hasAgreed.set(true);
    this.fetchesPosters.set(true);
  }
}
