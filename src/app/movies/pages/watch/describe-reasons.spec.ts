import { hydrate } from '@kit/rich-models/hydrate';
import { finish } from '@platform/steps';
import { Movie } from '../../domain/movie';
import { Taste } from '../../domain/suggestions/taste';
import { describeReasons } from './describe-reasons';

const movie = (fields) => hydrate({ id: 'a', title: 'A', ...fields }, Movie);

describe('the reasons for a suggestion', () => {
  const liked = { directors: ['Agnès Varda'], cast: ['Corinne Marchand'], released: 1962 };
  const taste = finish(Taste.of([movie({ ...liked, rating: 5 }), movie({ ...liked, rating: 4 })]));
  const textsFor = (fields) => describeReasons(movie(fields), taste).map(({ text }) => text);

  it('are the two strongest, each with the query behind it', () => {
    expect(describeReasons(movie({ ...liked, publicRating: 8 }), taste)).toEqual([
      {
        text: 'You rate Agnès Varda 4.5',
        basis: { text: '2 ratings', params: { director: 'Agnès Varda', sort: '-rating' } },
      },
      {
        text: 'You rate movies with Corinne Marchand 4.5',
        basis: { text: '2 ratings', params: { q: 'Corinne Marchand', sort: '-rating' } },
      },
    ]);
  });

  it('never pass a public rating off as the user’s', () => {
    expect(textsFor({ released: 1969, publicRating: 8 })).toEqual([
      'You rate the 1960s 4.5',
      'Its public rating is 8.0 of 10',
    ]);
  });

  it('invent nothing', () => {
    expect(textsFor({ watchlist: true, publicRating: 4 })).toEqual(['It is on your watchlist']);
    expect(textsFor({ rating: 3.5 })).toEqual(['You gave it 3.5 stars before']);
  });
});
