import { compareText } from '../cells/hash';
import { findTwins } from './find-twins';
import { Item, Version } from './item';
import { isMovieKey, shardOf } from './keys';
import { Replica } from './replica';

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
  const changed = new Set<number>();
  for (const [one, other] of pairs.concat(await findTwins(replica, arrivals))) {
    const [a, b] = [await follow(replica, one), await follow(replica, other)];
    if (!a || !b || a.key === b.key) continue;
    for (const version of fold(a, b)) {
      const number = shardOf(version[0]);
      (await replica.merging(number)).write(version[0], version);
      changed.add(number);
    }
  }
  for (const number of changed) replica.markToSend(number);
}

/** The older one keeps its id. */
function fold(...twins: [Item, Item]): Version[] {
  const [kept, folded] = twins.sort((a, b) => compareText(a.birth + a.key, b.birth + b.key));
  const both = new Item(kept.key, [...kept.versions, ...folded.versionsAs(kept.key)]);
  return [both.settled(), [folded.key, folded.birth, 'moved', kept.key]];
}
