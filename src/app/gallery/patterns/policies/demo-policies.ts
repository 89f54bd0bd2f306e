import { Provider } from '@angular/core';
import { providePolicies } from '@kit/policies/authorizer';
import { keepGroups } from '@kit/policies/claims-transformer';
import { hasClaim, inGroup, signedIn, User } from '@kit/policies/requirements';

export const POLICIES = {
  member: [signedIn],
  staff: [signedIn, inGroup('staff')],
  secrets: [inGroup('staff'), hasClaim('clearance', 'high')],
};

export const CLERK: User = { name: 'Clerk', groups: ['staff', 'choir', 'car-park'] };
export const AGENT: User = {
  name: 'Agent',
  groups: ['chess-club', 'staff'],
  claims: { clearance: 'high' },
};

export function provideDemoPolicies(user: () => User | null): Provider[] {
  return providePolicies(() => ({
    policies: POLICIES,
    user,
    transform: keepGroups('staff'),
    challengePath: '/sign-in',
  }));
}
