/** Someone who is signed in. */
export interface User {
  /** For display. No built-in requirement reads it. */
  readonly name: string;
  /** What `inGroup` looks at. */
  readonly groups: readonly string[];
  /** What `hasClaim` looks at: a value for each type of claim. */
  readonly claims?: Readonly<Record<string, string>>;
}

/** One condition on the user, who is null until signed in. */
export type Requirement = (user: User | null) => boolean;

/** Met by any user. */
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
