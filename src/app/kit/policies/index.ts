export { Allowed } from './allowed';
export { type PolicyOptions, POLICY_OPTIONS, providePolicies, Authorizer } from './authorizer';
export { type ClaimsTransformer, keepGroups } from './claims-transformer';
export { type PolicyGuard, requirePolicy, protectFolder, returnWhenAllowed } from './policy-guards';
export { REQUEST_USER, identify, protectRequests } from './protect-folder-interceptor';
export { type User, type Requirement, signedIn, hasClaim, inGroup } from './requirements';
export { safeReturnUrl } from './return-url';
