import { provideLocationMocks } from '@angular/common/testing';
import {
  HttpClient,
  HttpResponse,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { firstValueFrom, of } from 'rxjs';
import { providePolicies } from './authorizer';
import { covers } from './folder';
import { protectFolder, returnWhenAllowed } from './policy-guards';
import { identify, protectRequests } from './protect-folder-interceptor';
import { inGroup, User } from './requirements';
import { safeReturnUrl } from './return-url';

describe('covers', () => {
  const inside = ['/secret', '/Secret/a', 'secret/?a', '/secret;a=1', '/%73ecret', '/a/../secret'];
  for (const url of [...inside, '//secret', 'https://api.example/secret/a', '/secret/100%']) {
    it(`takes ${url} to be in /secret`, () => expect(covers('/secret', url)).toBeTrue());
  }
  for (const url of ['/', '/secretary', '/a/secret', '/a?next=/secret', '/secret/../a']) {
    it(`takes ${url} to be outside /secret`, () => expect(covers('/secret', url)).toBeFalse());
  }

  it('needs every segment of a deeper folder', () => {
    const answers = ['/api/pay/1', '/api/news', '/old/pay'].map((url) => covers('/api/pay', url));
    expect(answers).toEqual([true, false, false]);
  });
});

describe('safeReturnUrl', () => {
  it('keeps a path with its query', () => expect(safeReturnUrl('/a?b=//c#d')).toBe('/a?b=//c#d'));

  it('falls back to the root', () => expect(safeReturnUrl('//a.example')).toBe('/'));

  const away = ['https://a.example', '//a.example', '/\\a.example', '/\t/a.example', 'javascript:'];
  for (const url of [...away, '', null, ['/a']]) {
    it(`replaces ${JSON.stringify(url)}`, () => expect(safeReturnUrl(url, '/home')).toBe('/home'));
  }
});

describe('a protected folder', () => {
  const user = signal<User | null>(null);
  const spy = { name: 'Spy', groups: ['spies'] };

  async function arrivalFrom(url: string) {
    const router = TestBed.inject(Router);
    await router.navigateByUrl(url, { onSameUrlNavigation: 'reload' });
    return router.url;
  }

  const request = (url: string) =>
    firstValueFrom(TestBed.inject(HttpClient).get(url, { observe: 'response' })).catch((e) => e);

  beforeEach(() => {
    user.set(null);
    const policies = { spying: [inGroup('spies')] };
    const serve = () => of(new HttpResponse());
    TestBed.configureTestingModule({
      providers: [
        providePolicies(() => ({ policies, user, challengePath: '/in' })),
        provideHttpClient(
          withInterceptors([identify, protectRequests('/secret', 'spying'), serve]),
        ),
        provideRouter([
          { path: 'in', canMatch: [returnWhenAllowed], children: [] },
          { path: '**', canMatch: [protectFolder('/secret', 'spying')], children: [] },
        ]),
        provideLocationMocks(),
      ],
    });
  });

  it('challenges a navigation, and returns there once the user is allowed', async () => {
    expect(await arrivalFrom('/secretary')).toBe('/secretary');
    const challenge = await arrivalFrom('/Secret/a?b=1');
    expect(challenge).toBe('/in?policy=spying&returnUrl=%2FSecret%2Fa%3Fb%3D1');
    user.set(spy);
    expect(await arrivalFrom(challenge)).toBe('/Secret/a?b=1');
  });

  it('keeps the fragment through the challenge', async () => {
    const challenge = await arrivalFrom('/secret/a#notes');
    user.set(spy);
    expect(await arrivalFrom(challenge)).toBe('/secret/a#notes');
  });

  it('does not return to another origin', async () => {
    user.set(spy);
    expect(await arrivalFrom('/in?policy=spying&returnUrl=%2F%2Fa.example')).toBe('/');
  });

  it('is not opened by a challenge that names another policy', async () => {
    expect(await arrivalFrom('/in?policy=none&returnUrl=%2Fsecret')).toContain('policy=spying');
  });

  it('answers requests with 401, 403 or the file', async () => {
    const { status, headers } = await request('/secret/a');
    expect(status).toBe(401);
    expect(headers.get('Location')).toBe('/in?policy=spying&returnUrl=%2Fsecret%2Fa');
    expect((await request('/secretary')).status).toBe(200);
    user.set({ name: 'Clerk', groups: [] });
    expect((await request('/secret/a')).status).toBe(403);
    user.set(spy);
    expect((await request('/secret/a')).status).toBe(200);
  });
});
