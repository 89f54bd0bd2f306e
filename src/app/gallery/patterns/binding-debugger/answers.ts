const AMADEUS = { title: 'Amadeus', oscars: 8, colour: true, cast: ['F. Murray Abraham'] };

/** What the server does send, by name. */
export const ANSWERS: Readonly<Record<string, object>> = {
  'Everything as promised': { director: 'Miloš Forman', ...AMADEUS },
  'A renamed field': { directed_by: 'Miloš Forman', ...AMADEUS },
  'Null and blank text': { director: ' ', ...AMADEUS, oscars: null },
  '0 and false': {
    director: 'Alfred Hitchcock',
    title: 'Psycho',
    oscars: 0,
    colour: false,
    cast: ['Janet Leigh'],
  },
};
