import { Requester, Service } from '../requester';
import { WIKIMEDIA_HEADERS } from './item';

// Wikimedia allows about 200 requests a minute, for all its wikis together.
const WIKIS = {
  'www.wikidata.org': { name: 'Wikidata', rate: { requests: 110, ms: 60_000 } },
  'en.wikipedia.org': { name: 'Wikipedia', rate: { requests: 80, ms: 60_000 } },
} satisfies Record<string, Service>;

/** The most ids or titles that one request may name. */
export const MOST_VALUES = 50;

export type AskWiki = (parameters: Record<string, string>, signal: AbortSignal) => Promise<unknown>;

export function actionApi(requester: Requester, host: keyof typeof WIKIS): AskWiki {
  return (parameters, signal) => {
    const query = new URLSearchParams({
      ...parameters,
      format: 'json',
      formatversion: '2',
      origin: '*',
    });
    const url = `https://${host}/w/api.php?${query}`;
    return requester.json(WIKIS[host], url, { headers: WIKIMEDIA_HEADERS }, signal);
  };
}
