import { withoutLookedUp } from '@movies/domain/lookup/provenance';
import { MatchIndex } from '@movies/domain/merge/match-index';
import { MovieRecord } from '@movies/domain/movie';
import { sameJson } from '../../record-table';
import { Birth } from './birth';
import { Item } from './item';
import { isMovieKey, SHARDS } from './keys';
import { Replica } from './replica';

interface Candidate {
  readonly key: string;
  readonly birth: string;
  readonly current: MovieRecord;
}

const candidateOf = (item: Item): Candidate => ({
  key: item.key,
  birth: item.birth,
  current: JSON.parse(item.text()) as MovieRecord,
});

const isCopy = (a: Candidate, b: Candidate): boolean =>
  sameJson({ ...a.current, id: b.current.id }, b.current);

/**
 * Pairs the key of each arrival with that of this device's own copy, matching as an import does.
 * Namesakes that someone added knowingly are never compared.
 */
export async function findTwins(replica: Replica, arrivals: Item[]): Promise<[string, string][]> {
  const texts = arrivals.length ? SHARDS.flatMap((number) => replica.state(number).births) : [];
  const ownBirths = [...new Set(texts)].map((text) => new Birth(text));
  const groups = [...Map.groupBy(arrivals, ({ birth }) => birth)].flatMap(([text, items]) => {
    const birth = new Birth(text);
    const apart = ownBirths.filter((own) => own.isApartFrom(birth)).map((own) => own.text);
    return apart.length ? { items, rivals: new Set(apart) } : [];
  });
  const own = await bornAt(replica, new Set(groups.flatMap(({ rivals }) => [...rivals])));

  return groups.flatMap(({ items, rivals }) => {
    const sides = [items.map(candidateOf), own.filter(({ birth }) => rivals.has(birth))];
    const pairs = pair(sides[0], sides[1]);
    // A lookup on one device may have given a movie the year that its twin lacks.
    const paired = new Set(pairs.flat());
    const [arrivalsLeft, ownLeft] = sides.map((side) =>
      side
        .filter(({ key }) => !paired.has(key))
        .map((each) => ({ ...each, current: withoutLookedUp(each.current) })),
    );
    return pairs.concat(pair(arrivalsLeft, ownLeft));
  });
}

/** Exact copies go first, so that of two namesakes the one that was edited is left with its own. */
function pair(arrivals: Candidate[], own: Candidate[]): [string, string][] {
  const index = new MatchIndex<Candidate>();
  if (arrivals.length) for (const each of own) index.add(each);
  const twins = new Map<Candidate, Candidate>();
  const freeFor = ({ current }: Candidate): Candidate[] => {
    const sameId = index.withSameId(current);
    return (sameId.length ? sameId : index.withSameTitle(current)).filter((it) => !twins.has(it));
  };
  const unlike = arrivals.filter((arrival) => {
    const free = freeFor(arrival);
    const copy = free.find((each) => isCopy(each, arrival));
    if (copy) twins.set(copy, arrival);
    return free.length && !copy;
  });
  for (const arrival of unlike) {
    const free = freeFor(arrival);
    if (free.length === 1) twins.set(free[0], arrival);
  }
  return [...twins].map(([twin, arrival]) => [arrival.key, twin.key]);
}

async function bornAt(replica: Replica, births: Set<string>): Promise<Candidate[]> {
  const found: Candidate[] = [];
  for (const number of SHARDS) {
    if (!replica.state(number).births.some((birth) => births.has(birth))) continue;
    const latest = await replica.latest(number);
    for (const item of (await replica.shown(number)).items()) {
      const isRival = isMovieKey(item.key) && births.has(item.birth) && latest.get(item.key);
      if (isRival) found.push(candidateOf(item));
    }
  }
  return found;
}
