import { DOCUMENT, inject, InjectionToken } from '@angular/core';

/**
 * The rules under which this browser keeps a site's data.
 * - `safari`: a WebKit tab. The data is deleted after seven days of use without a visit.
 * - `safari-app`: installed from one. It is exempt, but has a store of its own.
 * - `insecure`: plain HTTP, which gets no persistent storage.
 */
export type StorageRegime = 'usual' | 'safari' | 'safari-app' | 'insecure';

export interface BrowserFacts {
  readonly userAgent: string;
  readonly isInstalled: boolean;
  readonly isSecure: boolean;
}

/** No feature reveals Safari's rule, so this goes by name. On iOS every browser is WebKit. */
export function regimeOf({ userAgent, isInstalled, isSecure }: BrowserFacts): StorageRegime {
  const isWebKit = userAgent.includes('AppleWebKit/') && !/Chrom(e|ium)\//.test(userAgent);
  if (isWebKit) return isInstalled ? 'safari-app' : 'safari';
  return isSecure ? 'usual' : 'insecure';
}

export const STORAGE_REGIME = new InjectionToken<StorageRegime>('STORAGE_REGIME', {
  factory: () => {
    const window = inject(DOCUMENT).defaultView;
    // A server's window has no media.
    if (!window?.matchMedia) return 'usual';
    return regimeOf({
      userAgent: window.navigator.userAgent,
      isInstalled: window.matchMedia('(display-mode: standalone)').matches,
      isSecure: window.isSecureContext,
    });
  },
});
