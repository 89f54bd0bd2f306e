import { Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Allowed } from './allowed';
import { Authorizer, providePolicies } from './authorizer';
import { keepGroups } from './claims-transformer';
import { hasClaim, inGroup, signedIn, User } from './requirements';

@Component({ imports: [Allowed], template: `<input *appAllowed="'member'" />` })
class Host {}

describe('Authorizer', () => {
  const user = signal<User | null>(null);
  const policies = {
    open: [],
    member: [signedIn],
    mail: [hasClaim('email')],
    payroll: [inGroup('finance', 'board'), hasClaim('country', 'NO', 'SE')],
    choir: [inGroup('choir')],
  };
  const allowed = () => Object.keys(policies).filter((n) => TestBed.inject(Authorizer).allows(n));

  beforeEach(() => {
    user.set(null);
    const transform = keepGroups('finance', 'board');
    TestBed.configureTestingModule({
      providers: providePolicies(() => ({ policies, user, transform, challengePath: '/in' })),
    });
  });

  it('allows a policy only when all its requirements are met', () => {
    expect(allowed()).toEqual(['open']);
    user.set({ name: 'A', groups: ['board'], claims: { country: 'DK', email: '' } });
    expect(allowed()).toEqual(['open', 'member', 'mail']);
    user.set({ name: 'A', groups: ['board'], claims: { country: 'SE' } });
    expect(allowed()).toEqual(['open', 'member', 'payroll']);
  });

  it('drops unused groups before any policy sees them', () => {
    user.set({ name: 'A', groups: ['choir', 'finance'] });
    expect(TestBed.inject(Authorizer).user()?.groups).toEqual(['finance']);
    expect(allowed()).not.toContain('choir');
  });

  for (const name of ['payrol', '', 'constructor']) {
    it(`throws for the unknown policy "${name}"`, () => {
      expect(() => TestBed.inject(Authorizer).allows(name)).toThrowError(/no policy named/);
    });
  }

  it('shows an element while its policy holds, and keeps it between allowed users', async () => {
    const fixture = TestBed.createComponent(Host);
    const shownTo = async (next: User | null) => {
      user.set(next);
      await fixture.whenStable();
      return [...fixture.nativeElement.children];
    };
    expect(await shownTo(null)).toHaveSize(0);
    const first = await shownTo({ name: 'A', groups: [] });
    const second = await shownTo({ name: 'B', groups: [] });
    expect(second).toHaveSize(1);
    expect(second[0]).toBe(first[0]);
    expect(await shownTo(null)).toHaveSize(0);
  });
});
