import { XMLParser } from 'fast-xml-parser';
import { SyncError } from './problems';

interface Multistatus {
  multistatus?: {
    response?: { href?: unknown; propstat?: { prop?: { getcontentlength?: unknown } }[] }[];
  };
}

export const LISTING_REQUEST =
  '<?xml version="1.0"?><propfind xmlns="DAV:"><prop><getcontentlength/></prop></propfind>';

const parser = new XMLParser({
  removeNSPrefix: true,
  parseTagValue: false,
  // Our own names need none, and a server could nest them into gigabytes.
  processEntities: false,
  isArray: (name) => name === 'response' || name === 'propstat',
});

/** Takes only the last part of each address, so a server cannot send requests anywhere else. */
export function readListing(xml: string): Map<string, number> {
  try {
    const { multistatus } = parser.parse(xml) as Multistatus;
    if (multistatus === undefined) throw new TypeError('This is not a listing.');
    return new Map(
      (multistatus.response ?? []).map(({ href, propstat = [] }) => [
        String(href).split('/').at(-1) ?? '',
        Number(propstat.map(({ prop }) => prop?.getcontentlength).find(Boolean)),
      ]),
    );
  } catch {
    throw new SyncError('notWebDav');
  }
}
