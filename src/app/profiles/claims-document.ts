import { DOCUMENT, inject, InjectionToken } from '@angular/core';
import { User } from '../kit/policies/requirements';

export interface Profile extends User {
  readonly id: string;
  /** What the profile may do, in a line. */
  readonly summary?: string;
}

const FILE = 'profiles.json';
const TIME_LIMIT_MS = 5000;

/** Gives the claims document as parsed JSON. Provide your own to take it from elsewhere. */
export const LOAD_CLAIMS = new InjectionToken<() => Promise<unknown>>('LOAD_CLAIMS', {
  factory: () => {
    const window = inject(DOCUMENT).defaultView as Window;
    // index.html preloads the file, so it is here before the app is.
    return async (): Promise<unknown> => {
      const response = await window
        .fetch(FILE, { signal: AbortSignal.timeout(TIME_LIMIT_MS) })
        .catch((cause: unknown) => {
          throw new Error(`The request for ${FILE} got no answer.`, { cause });
        });
      if (!response.ok) throw new Error(`The server answered ${response.status} for ${FILE}.`);
      return response.json().catch((cause: unknown) => {
        throw new Error(`${FILE} is not valid JSON.`, { cause });
      });
    };
  },
});

function isProfile(value: unknown): value is Profile {
  const { id, name, groups } = (value ?? {}) as Record<string, unknown>;
  return typeof id === 'string' && typeof name === 'string' && Array.isArray(groups);
}

/** The profiles of a claims document. The first is the default. */
export function readProfiles(document: unknown): Profile[] {
  const { profiles } = (document ?? {}) as Record<string, unknown>;
  if (!Array.isArray(profiles) || !profiles.length) throw new Error('The document lists none.');
  if (profiles.every(isProfile)) return profiles;
  const place = profiles.findIndex((profile) => !isProfile(profile)) + 1;
  throw new Error(`Profile ${place} needs an id, a name and a list of groups.`);
}
