import * as fc from 'fast-check';
import { Movie, MovieRecord } from '@movies/domain/movie';
import { TestDevice, World } from '../devices.testing';
import { SyncError } from '../server/problems';

const FILMS = 6;
const EDITS = ['note', 'review', 'viewing', 'tag', 'length', 'poster', 'filter'] as const;
const REMOVALS = ['untag', 'unview', 'delete'] as const;
const EVENTS = ['import', 'sync', 'sync', 'sync', 'race', 'retire'] as const;
const MISHAPS = ['cut', 'crash', 'wipe', 'restore'] as const;

const step = fc.record({
  kind: fc.constantFrom(...EDITS, ...REMOVALS, ...EVENTS, ...MISHAPS),
  device: fc.nat(2),
  film: fc.nat(FILMS - 1),
  amount: fc.nat(12),
});
type Step = typeof step extends fc.Arbitrary<infer T> ? T : never;

/** Every text that a step writes is unique, so each can be looked for at the end. */
const tokensIn = (value: unknown) => JSON.stringify(value).match(/<\w+>/g) ?? [];

class Story {
  readonly world = new World();
  readonly devices = ['A', 'B', 'C'].map((name) => this.world.device(name));
  /** Texts that nobody has seen and then removed, and which must therefore survive. */
  readonly alive = new Set<string>();
  /** Texts that were removed on purpose, from a movie that nobody deleted. */
  readonly removed = new Map<string, number>();
  readonly lastLength = new Map<number, number>();
  readonly everDeleted = new Set<number>();
  readonly imported = new Set<number>();
  readonly filters = new Set<string>();
  private readonly retired = new Set<TestDevice>();
  private count = 0;
  private serverBackup = new Map(this.world.files);

  async play({ kind, device: index, film, amount }: Step) {
    const device = this.devices[index];
    const token = `<${kind}${++this.count}>`;
    const movie = this.find(device, film);
    const edit = (change: Parameters<TestDevice['edit']>[1]) => device.edit(movie!.id, change);

    if (kind === 'import') return this.import(device, amount);
    if (kind === 'sync') return this.sync(device);
    if (kind === 'race') return Promise.all(this.devices.map((each) => this.sync(each)));
    if (kind === 'wipe') return amount < 4 && this.world.files.clear();
    if (kind === 'restore') return this.swapServerBackup();
    if (kind === 'retire') return this.retire(device, amount);
    if (kind === 'cut' || kind === 'crash') return this.fail(device, kind, amount);
    if (kind === 'filter') {
      this.filters.add(token);
      return device.setRecord('savedFilters', token, { params: { q: token } });
    }
    if (!movie) return;

    switch (kind) {
      case 'note':
        this.replace(movie.notes, token);
        return edit({ notes: token });
      case 'review':
        this.replace(movie.viewings.at(0)?.review, movie.viewings.length ? token : null);
        return edit({
          viewings: movie.viewings.map((it, at) => (at ? it : { ...it, review: token })),
        });
      case 'viewing':
        this.replace(null, token);
        return edit((it) => it.addViewing({ date: this.newDay(), review: token }));
      case 'tag':
        this.replace(null, token);
        return edit((it) => it.addTag(token));
      case 'length':
        this.lastLength.set(film, this.count);
        return edit({ length: this.count });
      case 'poster':
        device.posters.set(`p${this.count}`, {
          type: 'image/png',
          bytes: Uint8Array.of(this.count),
        });
        return edit({ posterId: `p${this.count}` });
      case 'untag':
        this.replace(movie.tags[0], null);
        if (movie.tags.length) this.removed.set(movie.tags[0], film);
        return edit({ tags: movie.tags.slice(1) });
      case 'unview':
        this.replace(movie.viewings.at(-1), null);
        return edit({ viewings: movie.viewings.slice(0, -1) });
      case 'delete':
        this.replace(movie, null);
        this.everDeleted.add(film);
        return device.remove(movie.id);
    }
  }

  find(device: TestDevice, film: number): Movie | undefined {
    return device.movies.find(({ title }) => title === `Film ${film}`);
  }

  async sync(device: TestDevice) {
    try {
      if (this.retired.delete(device)) await device.join();
      const { question } = await device.sync();
      if (question) await device.sync({ to: question, choice: 'delete' });
    } catch (error) {
      if (!(error instanceof SyncError || error instanceof DOMException)) throw error;
      if (error instanceof SyncError && error.kind === 'retired') this.retired.add(device);
    }
  }

  /** The same export each time, with ids of the device's own. A film that is there is not added. */
  import(device: TestDevice, amount: number) {
    for (let film = 0; film < Math.min(amount, FILMS); film++) {
      if (this.find(device, film)) continue;
      const viewings = [{ date: '2001-01-01', rating: null, rewatch: false, review: null }];
      const id = `imported-${++this.count}`;
      device.add({ id, title: `Film ${film}`, released: 1990, viewings } satisfies MovieRecord);
      this.imported.add(film);
    }
    return device.record();
  }

  private swapServerBackup() {
    const { files } = this.world;
    const older = this.serverBackup;
    this.serverBackup = new Map(files);
    if (!older.size) return;
    files.clear();
    older.forEach((bytes, path) => files.set(path, bytes));
  }

  /** The retired device rejoins the next time that it syncs. */
  private async retire(device: TestDevice, amount: number) {
    await device.join();
    const others = (await device.sync()).devices.filter(({ isThis }) => !isThis);
    if (others.length) await device.retire(others[amount % others.length].id);
  }

  private async fail(device: TestDevice, kind: 'cut' | 'crash', after: number) {
    device[kind === 'cut' ? 'requestsLeft' : 'savesLeft'] = after;
    await this.sync(device);
    device.requestsLeft = device.savesLeft = Infinity;
    if (kind === 'crash') device.reopen();
    await device.record();
  }

  private replace(old: unknown, token: string | null) {
    for (const seen of tokensIn(old ?? null)) this.alive.delete(seen);
    if (token) this.alive.add(token);
  }

  private newDay() {
    return new Date(Date.UTC(2010, 0, this.count)).toISOString().slice(0, 10);
  }
}

async function tell(steps: Step[]) {
  const story = new Story();
  const { devices, everDeleted } = story;
  for (const device of devices.slice(0, 2)) await story.import(device, 4);
  for (const each of steps) await story.play(each);
  for (let turn = 0; turn < 5; turn++) for (const device of devices) await story.sync(device);

  const [first] = devices;
  const all = tokensIn(first.movies);
  const films = [...story.imported].filter((film) => !everDeleted.has(film));
  const faults = {
    differing: devices
      .filter((it) => String([...it.texts].sort()) !== String([...first.texts].sort()))
      .map(({ name }) => name),
    lostTexts: [...story.alive].filter((token) => !all.includes(token)),
    doubledTexts: all.filter((token, at) => all.indexOf(token) !== at),
    returned: [...story.removed].filter(
      ([token, film]) => !everDeleted.has(film) && all.includes(token),
    ),
    lostFilms: films.filter((film) => !story.find(first, film)),
    doubledFilms: films.filter(
      (film) => first.titles.filter((it) => it === `Film ${film}`).length > 1,
    ),
    doubledViewings: first.movies.filter(
      ({ viewings }) => new Set(viewings.map(({ date }) => date)).size < viewings.length,
    ),
    staleLengths: films.filter(
      (film) => story.find(first, film)?.length !== (story.lastLength.get(film) ?? null),
    ),
    lostFilters: [...story.filters].filter((name) => !first.getRecord('savedFilters', name)),
    lostPosters: devices.flatMap(({ movies, posters }) =>
      movies.filter(({ posterId }) => posterId && !posters.has(posterId)),
    ),
  };
  const found = Object.entries(faults).filter(([, cases]) => cases.length);
  if (found.length) throw new Error(JSON.stringify(Object.fromEntries(found)));
}

describe('Three devices', () => {
  it('converge and lose nothing, through edits, partitions, cut-off transfers and crashes', async () => {
    const stories = fc.array(step, { minLength: 10, maxLength: 70, size: 'max' });
    const check = fc.assert(fc.asyncProperty(stories, tell), {
      seed: 1895,
      numRuns: 60,
      includeErrorInReport: true,
    });
    await expectAsync(check).toBeResolved();
  }, 120_000);
});
