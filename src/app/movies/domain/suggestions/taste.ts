import { Steps, visitInSteps } from '@platform/steps';
import { Movie } from '../movie';

interface TraitRule {
  readonly valuesOf: (movie: Movie) => readonly string[];
  /** How much it says about a movie, beside its director. */
  readonly weight: number;
}

const RULES = {
  director: { weight: 1, valuesOf: (movie) => movie.directors },
  actor: { weight: 0.4, valuesOf: (movie) => movie.cast },
  genre: { weight: 0.6, valuesOf: (movie) => movie.genres },
  list: { weight: 0.5, valuesOf: (movie) => movie.lists.map(({ name }) => name) },
  tag: { weight: 0.5, valuesOf: (movie) => movie.tags },
  country: { weight: 0.4, valuesOf: (movie) => movie.countries },
  decade: {
    weight: 0.3,
    valuesOf: ({ released }) => (released ? [String(released - (released % 10))] : []),
  },
} satisfies Record<string, TraitRule>;

export type Trait = keyof typeof RULES;
const TRAITS = Object.keys(RULES) as Trait[];

/** Each average counts as if it had this many ordinary ratings too, so one rating is not a taste. */
const CAUTION = 2;
/** Lower stars are no recommendation, even from someone who rates harshly. */
const GOOD = 3;

/** How the user rates the other movies that share one trait with a movie. */
export interface Leaning {
  readonly trait: Trait;
  readonly value: string;
  readonly average: number;
  readonly count: number;
  /** In stars above the user's usual rating, weighted and made cautious. */
  readonly lift: number;
}

interface Tally {
  sum: number;
  count: number;
}

/** What the user's own ratings say about directors, genres and the like. */
export class Taste {
  private readonly tallies = new Map(TRAITS.map((trait) => [trait, new Map<string, Tally>()]));
  private readonly all: Tally = { sum: 0, count: 0 };

  static *of(movies: readonly Movie[]): Steps<Taste> {
    const taste = new Taste();
    yield* visitInSteps(movies, (movie) => {
      if (movie.rating !== null) taste.note(movie, movie.rating);
    });
    return taste;
  }

  get ratingCount(): number {
    return this.all.count;
  }

  /** Above 0 for a movie that the user should like more than most. */
  scoreOf(movie: Movie): number {
    let score = 0;
    for (const trait of TRAITS) {
      const leanings = this.leaningsOf(movie, trait);
      // A mean, so that five genres do not count five times.
      for (const { lift } of leanings) score += lift / leanings.length;
    }
    return score;
  }

  /** What speaks for a movie: the best of each trait, strongest first. */
  reasonsFor(movie: Movie): Leaning[] {
    const byLift = (a: Leaning, b: Leaning): number => b.lift - a.lift;
    return TRAITS.flatMap((trait) =>
      this.leaningsOf(movie, trait)
        .filter(({ lift, average }) => lift > 0 && average >= GOOD)
        .sort(byLift)
        .slice(0, 1),
    ).sort(byLift);
  }

  private note(movie: Movie, rating: number): void {
    this.all.sum += rating;
    this.all.count++;
    for (const [trait, tallies] of this.tallies) {
      for (const value of RULES[trait].valuesOf(movie)) {
        const { sum = 0, count = 0 } = tallies.get(value) ?? {};
        tallies.set(value, { sum: sum + rating, count: count + 1 });
      }
    }
  }

  private leaningsOf(movie: Movie, trait: Trait): Leaning[] {
    // Someone who has rated only a few favourites does not find five stars ordinary.
    const usual = (this.all.sum + CAUTION * GOOD) / (this.all.count + CAUTION);
    const leanings: Leaning[] = [];
    for (const value of RULES[trait].valuesOf(movie)) {
      const tally = this.tallies.get(trait)?.get(value);
      // A movie that is to be seen again is no evidence for itself.
      const count = (tally?.count ?? 0) - Number(movie.rating !== null);
      if (!tally || count < 1) continue;
      const sum = tally.sum - (movie.rating ?? 0);
      const lift = (RULES[trait].weight * (sum - count * usual)) / (count + CAUTION);
      leanings.push({ trait, value, average: sum / count, count, lift });
    }
    return leanings;
  }
}
