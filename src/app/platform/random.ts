import { InjectionToken } from '@angular/core';

/** Gives a number from 0 up to, but not including, 1. */
export const RANDOM = new InjectionToken<() => number>('RANDOM', { factory: () => Math.random });
