export interface Booking {
  film: { title: string };
  seats: number;
  snacks: string[];
}

export function newBooking(): Booking {
  return { film: { title: 'Metropolis' }, seats: 2, snacks: [] };
}

/** Code that has never heard of signals, by the line that it runs. */
export const STATEMENTS: Readonly<Record<string, (booking: Booking) => unknown>> = {
  'seats += 1': (booking) => (booking.seats += 1),
  'seats += 0': (booking) => (booking.seats += 0),
  'film.title = other': ({ film }) =>
    (film.title = film.title === 'Metropolis' ? 'Nosferatu' : 'Metropolis'),
  "snacks.push('nuts')": (booking) => booking.snacks.push('nuts'),
  "snacks = ['tea']": (booking) => (booking.snacks = ['tea']),
};
