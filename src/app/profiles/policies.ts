import { PolicyOptions } from '../kit/policies/authorizer';
import { keepGroups } from '../kit/policies/claims-transformer';
import { inGroup } from '../kit/policies/requirements';

const owners = inGroup('owners');
const editors = inGroup('owners', 'editors');

const policies = {
  // It asks for nothing, so the library stays readable when the profiles cannot be loaded.
  browse: [],
  edit: [editors],
  export: [editors],
  delete: [owners],
  import: [owners],
  settings: [owners],
};

export type PolicyName = keyof typeof policies;

/** Who may do what in Reelbook. This prevents accidents; it is not security. */
export const LIBRARY_POLICIES: Omit<PolicyOptions, 'user'> = {
  policies,
  transform: keepGroups('owners', 'editors'),
  challengePath: '/denied',
};
