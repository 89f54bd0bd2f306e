import { Birth } from './birth';
import { Answer, askAbout, choiceFor, Deletions } from './deletions';
import { foldTwins, follow } from './fold-twins';
import { isMovieKey, shardOf, SHARDS } from './keys';
import { Change } from './library-port';
import { Mirror } from './mirror';
import { Replica } from './replica';

/** `outrun`: the user changed one of the items meanwhile, so record that and try again. */
export type Delivery = 'done' | 'outrun' | Deletions;

/** Writes what other devices sent into the library. Call it within a job, right after recording. */
export async function deliver(
  replica: Replica,
  mirror: Mirror,
  answer?: Answer,
): Promise<Delivery> {
  if (!replica.undelivered().length) return 'done';
  await foldTwins(replica);
  const { changes, deleted } = await compare(replica, mirror);

  const question = askAbout('elsewhere', [...deleted.values()], mirror.movieCount);
  const choice = question && choiceFor(question, answer);
  if (question && !choice) return question;
  if (choice === 'keep') {
    await revive(replica, [...deleted.keys()]);
    return deliver(replica, mirror);
  }

  replica.setDevice({ isDelivering: true });
  await replica.save();
  const hadPosters = mirror.posterIds();
  const isWritten = await mirror.write(changes);
  replica.setDevice({ isDelivering: false });
  if (!isWritten) return 'outrun';

  for (const number of replica.undelivered()) {
    await replica.noteDelivered(number, mirror.digest(number));
  }
  // The library dropped its picture when a poster went, so one that comes back must be fetched.
  const hasPosters = mirror.posterIds();
  const posters = replica.device.posters.filter((id) => hadPosters.has(id) || !hasPosters.has(id));
  replica.setDevice({ posters });
  return 'done';
}

/** Call it once the library has all that the server holds. */
export function noteKnowledge(replica: Replica): void {
  const known = { ...replica.device.known };
  let isNews = false;
  for (const text of new Set(SHARDS.flatMap((number) => replica.state(number).births))) {
    const { device, time } = new Birth(text);
    if (time <= (known[device] ?? 0)) continue;
    known[device] = time;
    isNews = true;
  }
  if (isNews) replica.setDevice({ known });
}

async function compare(
  replica: Replica,
  mirror: Mirror,
): Promise<{ changes: Change[]; deleted: Map<string, string> }> {
  const changes: Change[] = [];
  const deleted = new Map<string, string>();
  for (const number of replica.undelivered()) {
    const shard = await replica.latest(number);
    const texts = mirror.texts(number);
    for (const item of shard.items()) {
      const text = item.text();
      if (text !== texts.get(item.key)) changes.push([item.key, text]);
    }
    for (const [key, text] of texts) {
      if (shard.get(key)) continue;
      changes.push([key, null]);
      if (isMovieKey(key) && !(await follow(replica, key))) deleted.set(key, text);
    }
  }
  return { changes, deleted };
}

/** Writing a movie again is an edit, and so brings it back on every device. */
async function revive(replica: Replica, keys: string[]): Promise<void> {
  for (const [number, own] of Map.groupBy(keys, shardOf)) {
    const shard = await replica.shown(number);
    for (const key of own) shard.write(key, shard.get(key)?.settled() ?? null);
    await replica.noteEdits(shard);
  }
}
