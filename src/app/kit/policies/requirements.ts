export interface User {
  readonly name: string;
  readonly groups: readonly string[];
  readonly claims?: Readonly<Record<string, string>>;
}

/** One condition on the user, who is null until signed in. */
export type Requirement = (user: User | null) => boolean;

export const signedIn: Requirement = (user) => user !== null;

/** Met by any of `values`, or by any value at all if none is given. */
export function hasClaim(type: string, ...values: string[]): Requirement {
  return (user) =>
    Object.entries(user?.claims ?? {}).some(
      ([name, value]) => name === type && (!values.length || values.includes(value)),
    );
}

/** Met by any of `groups`. */
export function inGroup(...groups: string[]): Requirement {
  return (user) => groups.some((group) => user?.groups.includes(group));
}
