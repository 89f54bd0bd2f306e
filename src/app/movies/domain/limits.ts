/** At this count, 64 px rows still fit in the tallest element that Firefox can scroll. */
export const MAX_MOVIES = 250_000;
