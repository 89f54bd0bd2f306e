import { Service, signal } from '@angular/core';

/** Outlives the page, so that Back from a month's movies returns to the same year. */
@Service()
export class ReviewedYear {
  readonly choice = signal<string | null>(null);
}
