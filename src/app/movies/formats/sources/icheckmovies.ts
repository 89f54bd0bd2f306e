import { asExtra, Source } from './source';

export const ICHECKMOVIES: Source = {
  signature: ['title', 'checkedcount', 'imdburl'],
  layout: () => ({
    label: 'iCheckMovies',
    // `akatitle` is the English title, and blank where the original is in English.
    fields: {
      title: 'originalTitle',
      akatitle: 'title',
      checked: 'watched',
      favorite: 'liked',
      imdburl: 'imdb',
      ...asExtra('checkedcount favouritecount officialtoplistcount usertoplistcount'),
      ...asExtra('disliked owned'),
    },
    finishRow: ({ record }) => {
      if (record.originalTitle === record.title) delete record.originalTitle;
    },
  }),
};
