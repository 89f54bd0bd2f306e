import { MatchIndex } from '@movies/domain/merge/match-index';
import { MovieRecord } from '@movies/domain/movie';
import { sameJson } from '../../record-table';
import { compareText } from '../cells/hash';
import { Birth } from './birth';
import { Item } from './item';
import { isMovieKey, shardOf, SHARDS } from './keys';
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

/** The movie that `key` stands for, after any number of folds. */
export async function follow(replica: Replica, key: string | undefined): Promise<Item | undefined> {
  for (const visited = new Set<string>(); key && !visited.has(key);) {
    visited.add(key);
    const shard = await replica.latest(shardOf(key));
    if (shard.get(key)) return shard.get(key);
    key = shard.movedTo(key);
  }
  return undefined;
}

/** Makes one movie of two that devices added apart, as when both imported the same export. */
export async function foldTwins(replica: Replica): Promise<void> {
  const arrivals: Item[] = [];
  const pairs: [string, string][] = [];
  for (const number of replica.undelivered()) {
    const [shown, merged] = [await replica.shown(number), await replica.latest(number)];
    for (const item of merged.items()) {
      const twin = merged.movedTo(item.key);
      // It was edited on a device that had not heard of the fold.
      if (twin) pairs.push([item.key, twin]);
      else if (isMovieKey(item.key) && !shown.get(item.key)) arrivals.push(item);
    }
  }
  for (const [one, other] of pairs.concat(await findTwins(replica, arrivals))) {
    const [a, b] = [await follow(replica, one), await follow(replica, other)];
    if (a && b && a.key !== b.key) await fold(replica, a, b);
  }
}

/** The older one keeps its id. */
async function fold(replica: Replica, ...twins: [Item, Item]): Promise<void> {
  const [kept, folded] = twins.sort((a, b) => compareText(a.birth + a.key, b.birth + b.key));
  const both = new Item(kept.key, [...kept.versions, ...folded.versionsAs(kept.key)]);
  for (const version of [both.settled(), [folded.key, folded.birth, 'moved', kept.key] as const]) {
    const number = shardOf(version[0]);
    (await replica.merging(number)).write(version[0], version);
    replica.markToSend(number);
  }
}

/** Matches as an import does. Namesakes that someone added knowingly are never compared. */
async function findTwins(replica: Replica, arrivals: Item[]): Promise<[string, string][]> {
  const texts = arrivals.length ? SHARDS.flatMap((number) => replica.state(number).births) : [];
  const ownBirths = [...new Set(texts)].map((text) => new Birth(text));
  const groups = [...Map.groupBy(arrivals, ({ birth }) => birth)].map(([text, items]) => {
    const birth = new Birth(text);
    const apart = ownBirths.filter((own) => own.isApartFrom(birth));
    return { items, rivals: new Set(apart.map((own) => own.text)) };
  });
  const index = await indexOf(replica, new Set(groups.flatMap(({ rivals }) => [...rivals])));

  const pairs: [string, string][] = [];
  for (const { items, rivals } of groups.filter((group) => group.rivals.size)) {
    const taken = new Set<Candidate>();
    for (const { key, current } of items.map(candidateOf)) {
      const sameId = index.withSameId(current);
      const found = (sameId.length ? sameId : index.withSameTitle(current)).filter(
        (own) => rivals.has(own.birth) && !taken.has(own),
      );
      const twin =
        found.length === 1
          ? found[0]
          : found.find((own) => sameJson({ ...own.current, id: current.id }, current));
      if (!twin) continue;
      taken.add(twin);
      pairs.push([key, twin.key]);
    }
  }
  return pairs;
}

async function indexOf(replica: Replica, births: Set<string>): Promise<MatchIndex<Candidate>> {
  const index = new MatchIndex<Candidate>();
  for (const number of SHARDS) {
    if (!replica.state(number).births.some((birth) => births.has(birth))) continue;
    const latest = await replica.latest(number);
    for (const item of (await replica.shown(number)).items()) {
      const isRival = isMovieKey(item.key) && births.has(item.birth) && latest.get(item.key);
      if (isRival) index.add(candidateOf(item));
    }
  }
  return index;
}
