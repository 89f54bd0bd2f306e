import { computed, inject, InjectionToken, Provider, Service } from '@angular/core';
import { ClaimsTransformer } from './claims-transformer';
import { Requirement, User } from './requirements';

/** What `providePolicies` needs to know. */
export interface PolicyOptions {
  /** A policy allows a user who meets all its requirements. */
  readonly policies: Readonly<Record<string, readonly Requirement[]>>;
  /** Reads the current user from a signal. */
  readonly user: () => User | null;
  /** Reshapes the user before any policy sees them. */
  readonly transform?: ClaimsTransformer;
  /** The page that a refused navigation is sent to. */
  readonly challengePath: string;
}

/** The options that were given to `providePolicies`. */
export const POLICY_OPTIONS = new InjectionToken<PolicyOptions>('POLICY_OPTIONS');

/** `options` runs in an injection context. */
export function providePolicies(options: () => PolicyOptions): Provider[] {
  return [Authorizer, { provide: POLICY_OPTIONS, useFactory: options }];
}

/** Answers by policy name, so that no other code needs to know who is in which group. */
@Service({ autoProvided: false })
export class Authorizer {
  private readonly options = inject(POLICY_OPTIONS);

  /** The current user, after the claims transformer. */
  readonly user = computed(() => {
    const user = this.options.user();
    return user && (this.options.transform?.(user) ?? user);
  });

  /** Follows the user when called in a template, `computed` or `effect`. */
  allows(policy: string, user: User | null = this.user()): boolean {
    const { policies } = this.options;
    // A misspelt name has no requirements, and so would let everyone in.
    if (!Object.hasOwn(policies, policy)) throw new Error(`There is no policy named "${policy}".`);
    return policies[policy].every((isMetBy) => isMetBy(user));
  }
}
