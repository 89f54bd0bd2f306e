import { TestBed } from '@angular/core/testing';
import { provideRouter, withComponentInputBinding } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import routes from './gallery.routes';
import { TOUR } from './catalog/tour';

describe('the gallery', () => {
  async function open(url: string) {
    TestBed.configureTestingModule({
      providers: [
        provideRouter([{ path: 'patterns', children: routes }], withComponentInputBinding()),
      ],
    });
    const page = (await RouterTestingHarness.create(url)).routeNativeElement!;
    const links = (selector: string) =>
      Array.from(page.querySelectorAll(selector), (link) => link.getAttribute('href'));
    return { page, links };
  }
  const everyPage = TOUR.map(({ slug }) => `/patterns/${slug}`);

  it('lists every pattern once, in the order of the tour', async () => {
    expect((await open('/patterns')).links('h3 a')).toEqual(everyPage);
  });

  it('tells of a pattern in order, from the problem to the credit', async () => {
    const { page } = await open('/patterns/byte-arrays');
    const text = (selector: string) => page.querySelector(selector)!.textContent;
    expect(Array.from(page.querySelectorAll('h2'), (it) => it.textContent)).toEqual([
      'Live demo',
      'Add it to your app',
      'Usage',
      'API',
      'Limits',
      'Source',
      'Then and now',
      'In the library',
      'Where it comes from',
    ]);
    expect(text('#install')).toContain('ng generate reelbook:pattern byte-arrays');
    expect(text('#usage')).toContain("from './kit/byte-arrays'");
    expect(text('#limits')).toContain('When not to use it');
    expect(text('#credit')).toMatch(
      /K\. Scott Allen[^]*Byte Arrays and ASP.NET[^]*22 February 2018/,
    );
  });

  it('files each change under its old name, with a link to its demo', async () => {
    const { page, links } = await open('/patterns/from-angularjs');
    expect(page.querySelector('#setPristine')!.textContent).toContain('reset(value)');
    expect(links('#q-defer a')).toEqual(['/patterns/file-reader#demo', '/patterns/promises#demo']);
  });

  it('has no page before the first', async () => {
    const { links } = await open(everyPage[0]);
    expect(links('[rel=prev]')).toEqual([]);
    expect(links('[rel=next]')).toEqual([everyPage[1]]);
  });

  it('leads from the last page to the library', async () => {
    const { links } = await open(everyPage.at(-1)!);
    expect(links('[aria-label=Tour] a')).toEqual([everyPage.at(-2)!, '/movies']);
  });

  it('suggests what an unknown slug may have meant', async () => {
    const { page, links } = await open('/patterns/Promisses');
    expect(page.textContent).toContain('no page called “Promisses”');
    expect(links('h3 a')).toEqual(['/patterns/promises']);
  });

  it('offers every pattern when a slug is like none', async () => {
    expect((await open('/patterns/zzz')).links('h3 a')).toEqual(everyPage);
  });
});
