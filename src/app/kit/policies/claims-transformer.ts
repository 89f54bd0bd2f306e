import { User } from './requirements';

/** Reshapes a user as they arrive, before any policy sees them. */
export type ClaimsTransformer = (user: User) => User;

/** Drops every group but `used`. A company directory can list hundreds for one person. */
export function keepGroups(...used: string[]): ClaimsTransformer {
  return (user) => ({ ...user, groups: user.groups.filter((group) => used.includes(group)) });
}
