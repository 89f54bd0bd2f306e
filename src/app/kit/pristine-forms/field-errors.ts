import { isBranch } from './draft';

/** Messages by field: `email`, `address.city` or `pets[0].name`, in any case. */
export type MessagesByField = Readonly<Record<string, string | readonly string[]>>;

/** Throw it from a save's action, to show messages on their fields. */
export class FieldErrors extends Error {
  /** Names the class in a log. */
  override readonly name = 'FieldErrors';

  constructor(
    /** A message for a field that the form lacks goes on the form itself. */
    readonly errors: MessagesByField,
  ) {
    super(Object.values(errors).flat().join(' '));
  }
}

/** A server's message, and the field that it belongs on. */
export interface PlacedMessage {
  /** The keys that lead to the field. None for the form itself. */
  readonly path: readonly string[];
  readonly message: string;
}

function pathOf(field: string, draft: unknown): string[] {
  const path: string[] = [];
  let part = draft;
  for (const name of field.match(/[^.[\]]+/g) ?? []) {
    const keys = isBranch(part) ? Object.keys(part) : [];
    const key = keys.includes(name)
      ? name
      : keys.find((other) => other.toLowerCase() === name.toLowerCase());
    if (key === undefined) break;
    path.push(key);
    part = (part as Record<string, unknown>)[key];
  }
  return path;
}

/** Finds each message's field in `draft`, or else the nearest one above it. */
export function placeMessages(messages: unknown, draft: unknown): PlacedMessage[] {
  return Object.entries(isBranch(messages) ? messages : {}).flatMap(([field, texts]) =>
    [texts]
      .flat()
      .filter((message) => typeof message === 'string')
      .map((message) => ({ path: pathOf(field, draft), message })),
  );
}

/** The messages of a `FieldErrors`, or of an HTTP error whose body is `{ errors: { field: … } }`. */
export function messagesIn(error: unknown, draft: unknown): PlacedMessage[] {
  if (error instanceof FieldErrors) return placeMessages(error.errors, draft);
  const body = (error as { error?: { errors?: unknown } } | null)?.error;
  const messages = placeMessages(body?.errors, draft);
  // A body that names none of the fields is some other failure, and must not pass in silence.
  return messages.some(({ path }) => path.length) ? messages : [];
}
