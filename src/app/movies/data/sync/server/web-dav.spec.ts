import { folderUrl } from './account';
import { readListing } from './listing';
import { problemOf } from './problems';
import { WebDav } from './web-dav';

const ORIGIN = 'https://app.example';
const ACCOUNT = { address: 'https://dav.example/my movies', user: 'zoë', password: '密码' };
const BYTES = Uint8Array.of(1);

type Reply = (request: RequestInit, url: string) => Response | number | null;

/** A reply of null is the browser's bare network error. */
function serverThat(reply: Reply) {
  return new WebDav(ACCOUNT, ORIGIN, async (url, request = {}) => {
    const response = reply(request, String(url));
    if (response === null) throw new TypeError('Failed to fetch');
    return typeof response === 'number' ? new Response(null, { status: response }) : response;
  });
}

const kindOf = (work: Promise<unknown>) =>
  work.then(() => 'fine').catch((it) => problemOf(it).kind);

describe('WebDav', () => {
  it('sends the password as UTF-8, with no cookies and past the service worker', async () => {
    const reply = jasmine.createSpy().and.returnValue(404);
    await serverThat(reply).read('a.gz');
    const [request, url] = reply.calls.first().args;
    expect(url).toBe('https://dav.example/my%20movies/a.gz?ngsw-bypass');
    expect(request.headers.Authorization).toBe('Basic em/Dqzrlr4bnoIE=');
    expect([request.credentials, request.redirect]).toEqual(['omit', 'manual']);
  });

  it('names each refusal', async () => {
    const statuses = [401, 403, 405, 409, 413, 500, 507];
    const kinds = await Promise.all(
      statuses.map((it) => kindOf(serverThat(() => it).write('a/b', BYTES))),
    );
    expect(kinds).toEqual([
      'password',
      'forbidden',
      'notStored',
      'notWebDav',
      'uploadLimit',
      'server',
      'serverFull',
    ]);
  });

  it('knows a web page from a WebDAV folder', async () => {
    for (const reply of [200, 405, new Response('<html></html>', { status: 207 })]) {
      expect(await kindOf(serverThat(() => reply).list(''))).toBe('notWebDav');
    }
  });

  it('tells no network, no CORS and a cut-off transfer apart', async () => {
    const onlyOpaque: Reply = ({ mode }) => (mode === 'no-cors' ? 200 : null);
    const onlyEmpty: Reply = ({ body }) => (body ? null : 201);
    const broken = new ReadableStream({ pull: (stream) => stream.error(new TypeError()) });
    expect(await kindOf(serverThat(() => null).list(''))).toBe('unreachable');
    expect(await kindOf(serverThat(onlyOpaque).list(''))).toBe('cors');
    expect(await kindOf(serverThat(onlyOpaque).write('a', BYTES))).toBe('cors');
    expect(await kindOf(serverThat(onlyEmpty).write('a', BYTES))).toBe('cutOff');
    expect(await kindOf(serverThat(() => new Response(broken)).read('a'))).toBe('cutOff');
  });

  it('stops reading a file that never ends', async () => {
    const chunk = new Uint8Array(2 ** 22);
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(chunk) });
    expect(await kindOf(serverThat(() => new Response(endless)).read('a'))).toBe('tooLarge');
  });

  it('reads a listing under any prefix, and keeps only the names', () => {
    const xml = `<d:multistatus xmlns:d="DAV:" xmlns:lp1="DAV:"><d:response>
      <d:href>https://elsewhere.example/x/7.gz</d:href>
      <d:propstat><d:prop><lp1:getcontentlength>12</lp1:getcontentlength></d:prop></d:propstat>
    </d:response></d:multistatus>`;
    expect([...readListing(xml)]).toEqual([['7.gz', 12]]);
  });
});

describe('folderUrl', () => {
  it('completes what people type', () => {
    expect(folderUrl(' nas.example:5006/dav?x#y ', ORIGIN).href).toBe(
      'https://nas.example:5006/dav/',
    );
  });

  it('refuses plain HTTP from an HTTPS page, except to the computer itself', () => {
    expect(() => folderUrl('http://nas.example/', ORIGIN)).toThrowError(/HTTPS.*plain HTTP/);
    expect(folderUrl('http://127.0.0.1:8080', ORIGIN).port).toBe('8080');
    expect(folderUrl('http://nas.example', 'http://app.example').protocol).toBe('http:');
  });

  it('refuses what is no address, or holds a password', () => {
    for (const text of ['', '/dav', 'ftp://nas.example', 'http://']) {
      expect(() => folderUrl(text, ORIGIN)).toThrowError(/not a web address/);
    }
    expect(() => folderUrl('https://me:pw@nas.example', ORIGIN)).toThrowError(/own fields/);
  });
});
