import { headingKey } from '../columns/headings';
import { asExtra, Source } from './source';

const BASE = {
  label: 'Filmweb',
  scales: { rating: 10, publicRating: 10 },
  zeroRating: 'none',
} as const;

/** The original title is blank for a Polish movie. The date is the day of rating. */
export const FILMWEB: readonly Source[] = [
  {
    signature: ['originaltitle', 'pltitle'],
    layout: () => ({
      ...BASE,
      fields: {
        originaltitle: 'title',
        pltitle: 'otherTitle',
        date: 'ratedOn',
        movieid: 'otherId',
        ...asExtra('timestamp globalratingcount titlesubtype'),
      },
    }),
  },
  {
    signature: ['rokprodukcji', 'ulubione', 'ocena', 'krajprodukcji'],
    layout: () => ({
      ...BASE,
      fields: { [headingKey('Tytuł oryginalny')]: 'title', data: 'ratedOn' },
    }),
  },
];
