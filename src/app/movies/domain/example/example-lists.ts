export const FAVOURITES = 'Example: Ten favourites';
export const COMEDIES = 'Example: For a rainy Sunday';
export const UP_NEXT = 'Example: Film club';

/** They are not stored, so nothing of a list is left once its movies have gone with the sample. */
export const EXAMPLE_DESCRIPTIONS: ReadonlyMap<string, string> = new Map([
  [FAVOURITES, 'A made-up ranking. Drag a movie by its handle to disagree with it.'],
  [COMEDIES, 'A made-up list of comedies for when nobody wants to go out.'],
  [UP_NEXT, 'A made-up programme, half of it still to be seen.'],
]);
