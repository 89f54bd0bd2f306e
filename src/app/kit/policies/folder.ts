function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

function segmentsOf(url: string): string[] {
  // The URL parser drops the query and resolves "..", as a server would.
  const { pathname } = new URL(url.replace(/^\/+/, '/'), 'https://app.invalid');
  return pathname
    .split('/')
    .flatMap((segment) => decode(segment.split(';')[0]).toLowerCase().split('/'))
    .filter(Boolean);
}

/** By whole segment and ignoring case: `/secret` covers `/Secret/a`, but not `/secretary`. */
export function covers(folder: string, url: string): boolean {
  const segments = segmentsOf(url);
  return segmentsOf(folder).every((name, index) => name === segments[index]);
}
