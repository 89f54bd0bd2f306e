import { computed, EnvironmentProviders, inject, Provider, Service, signal } from '@angular/core';
import { provideDynamicRoutes } from '../kit/dynamic-routes/dynamic-routes';
import { Authorizer, providePolicies } from '../kit/policies/authorizer';
import { describeError } from '../ui/messages/describe-error';
import { Preferences } from '../platform/preferences';
import { LOAD_CLAIMS, Profile, readProfiles } from './claims-document';
import { LIBRARY_POLICIES } from './policies';

/** The profiles on offer, and the one in use in every tab of this browser. */
@Service()
export class Profiles {
  private readonly loadClaims = inject(LOAD_CLAIMS);
  private readonly chosenId = inject(Preferences).get('profile', '');
  private readonly document = signal<{ profiles?: Profile[]; failure?: string }>({});

  readonly all = computed(() => this.document().profiles ?? []);
  /** Why the profiles could not be loaded. */
  readonly failure = computed(() => this.document().failure);
  /** Null without the document, and then only what needs no profile is allowed. */
  readonly current = computed(
    () => this.all().find(({ id }) => id === this.chosenId()) ?? this.all().at(0) ?? null,
  );

  /** Never rejects: the library has to start without profiles too. */
  async load(): Promise<void> {
    try {
      this.document.set({ profiles: readProfiles(await this.loadClaims()) });
    } catch (error) {
      this.document.set({ failure: describeError(error) });
    }
  }

  switchTo(id: string): void {
    this.chosenId.set(id);
  }
}

/** Claims feed the policies, and policies decide the routes. */
export function provideProfiles(): (Provider | EnvironmentProviders)[] {
  return [
    providePolicies(() => ({ ...LIBRARY_POLICIES, user: inject(Profiles).current })),
    provideDynamicRoutes(() => {
      const profiles = inject(Profiles);
      const authorizer = inject(Authorizer);
      return { load: () => profiles.load(), grants: (policy) => authorizer.allows(policy) };
    }),
  ];
}
