import { providePolicies } from '../kit/policies/authorizer';
import { LIBRARY_POLICIES } from './policies';

export const TEST_PROFILES = [
  { id: 'owner', name: 'Owner', summary: 'Everything', groups: ['owners'] },
  { id: 'editor', name: 'Editor', summary: 'Edits and exports', groups: ['editors'] },
  { id: 'guest', name: 'Guest', summary: 'Only looks', groups: ['guests'] },
];

/** The library's real policies, for one fixed profile. */
export function provideProfile(id: 'owner' | 'editor' | 'guest') {
  const profile = TEST_PROFILES.find((candidate) => candidate.id === id)!;
  return providePolicies(() => ({ ...LIBRARY_POLICIES, user: () => profile }));
}
