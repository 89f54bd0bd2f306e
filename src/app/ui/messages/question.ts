export interface Question<T extends string> {
  readonly title: string;
  readonly text: string;
  /** The first gets the focus, so put the harmless one first. */
  readonly choices: readonly { value: T; label: string; tone?: 'primary' | 'danger' }[];
}
