import { isPlatformBrowser } from '@angular/common';
import { inject, PLATFORM_ID } from '@angular/core';

/**
 * False while prerendering. Controls stay disabled in that HTML, since nothing would answer them:
 * replaying early clicks takes an inline script, which the security policy forbids.
 */
export function isLive(): boolean {
  return isPlatformBrowser(inject(PLATFORM_ID));
}
