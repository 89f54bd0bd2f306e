import { chunk } from 'lodash-es';
import { isPosterAddress } from '@movies/domain/lookup/poster-address';
import { at, listAt, textAt } from '../json';
import { AskWiki, MOST_VALUES } from './action-api';

const PARAMETERS = {
  action: 'query',
  prop: 'pageimages',
  piprop: 'thumbnail',
  // One of the few widths that are served.
  pithumbsize: '330',
  // The default leaves out non-free pictures, which most posters are.
  pilicense: 'any',
  pilimit: String(MOST_VALUES),
  redirects: '1',
};

/** Pictures by the title that was asked for. A redirect gets none: it may lead to the novel. */
export function readPageImages(reply: unknown, titles: readonly string[]): [string, string][] {
  const find = (list: string, key: string, title: string): unknown =>
    listAt(reply, 'query', list).find((entry) => at(entry, key) === title);
  return titles.flatMap((asked): [string, string][] => {
    const title = textAt(find('normalized', 'from', asked), 'to') || asked;
    const address = textAt(find('pages', 'title', title), 'thumbnail', 'source');
    return isPosterAddress(address) ? [[asked, address]] : [];
  });
}

/** The address of each article's lead picture. */
export async function pageImages(
  ask: AskWiki,
  articles: readonly string[],
  signal: AbortSignal,
): Promise<Map<string, string>> {
  const images: [string, string][] = [];
  for (const titles of chunk(articles, MOST_VALUES)) {
    let next: unknown = {};
    // Each round gives a picture at the least, so a reply that continues for ever is cut off.
    for (let round = 0; next instanceof Object && round < titles.length; round++) {
      const position = next as Record<string, string>;
      const reply = await ask({ ...position, ...PARAMETERS, titles: titles.join('|') }, signal);
      images.push(...readPageImages(reply, titles));
      next = at(reply, 'continue');
    }
  }
  return new Map(images);
}
