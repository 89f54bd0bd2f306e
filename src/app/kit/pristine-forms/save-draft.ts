import { isObservable, lastValueFrom, Observable } from 'rxjs';
import { copyDraft, isBranch } from './draft';
import { MessagesByField, messagesIn, PlacedMessage, placeMessages } from './field-errors';

/** Stores a draft. An observable's last value is its answer, and one without any has saved nothing. */
export type SaveAction<T, R> = (draft: T) => Observable<R> | PromiseLike<R> | R;

/** How to read a server whose answers do not look like the draft. */
export interface SaveOptions<T, R> {
  /**
   * Gives the values that were stored, or undefined to keep those that were sent.
   * Without it, an answer is adopted if it has every field of the draft, with the same types.
   */
  readonly adopt?: (answer: R) => Partial<T> | undefined;
  /**
   * Gives the messages in a failure, or undefined to have the save reject.
   * Without it, they come from a `FieldErrors`, or from `errors` in an HTTP error's body.
   */
  readonly errors?: (error: unknown) => MessagesByField | undefined;
}

/** The values that were stored, or the messages of a server that refused them. */
export type SaveOutcome<T> =
  | { readonly isSaved: true; readonly saved: T }
  | { readonly isSaved: false; readonly messages: readonly PlacedMessage[] };

const NO_ANSWER = Symbol();
const NO_FIT = Symbol();

/** `answer` cut down to the fields of `sent`, or NO_FIT if it is something else, such as a receipt. */
function fitted(answer: unknown, sent: unknown): unknown {
  if (answer === undefined) return sent === undefined ? sent : NO_FIT;
  if (sent === null || sent === undefined) return answer;
  // A control for text cannot hold the null that a server makes of an empty one.
  if (answer === null) return sent;
  if (!isBranch(sent)) {
    if (typeof sent !== 'object') return typeof answer === typeof sent ? answer : NO_FIT;
    // A Date comes back as text, and a File as an address. The control needs what it had.
    return answer instanceof sent.constructor ? answer : sent;
  }
  if (typeof answer !== 'object' || Array.isArray(answer) !== Array.isArray(sent)) return NO_FIT;
  const parts = Array.isArray(answer)
    ? answer.map((row, index) => [index, fitted(row, sent[index] ?? rowLike(sent[0]))])
    : Object.keys(sent).map((key) => [key, fitted(Reflect.get(answer, key), sent[key])]);
  if (parts.some(([, part]) => part === NO_FIT)) return NO_FIT;
  return Array.isArray(answer) ? parts.map(([, part]) => part) : Object.fromEntries(parts);
}

/** The fields of a row without its values, for a row that the server added. */
function rowLike(row: unknown): unknown {
  if (!isBranch(row) || Array.isArray(row)) return null;
  return Object.fromEntries(Object.keys(row).map((key) => [key, null]));
}

function savedValues<T, R>(answer: R, sent: T, { adopt }: SaveOptions<T, R>): T {
  if (!adopt) {
    const fit = isBranch(sent) ? fitted(answer, sent) : NO_FIT;
    return fit === NO_FIT ? sent : (fit as T);
  }
  const values = adopt(answer) ?? sent;
  return isBranch(sent) && !Array.isArray(sent) ? { ...sent, ...values } : (values as T);
}

/** Runs the action on a copy of `sent`, and reads its answer. Rejects for a failure without messages. */
export async function saveDraft<T, R>(
  sent: T,
  action: SaveAction<T, R>,
  options: SaveOptions<T, R>,
): Promise<SaveOutcome<T>> {
  let answer: R | typeof NO_ANSWER;
  try {
    const result = action(copyDraft(sent));
    answer = await (isObservable(result)
      ? lastValueFrom(result, { defaultValue: NO_ANSWER })
      : result);
  } catch (error) {
    const { errors } = options;
    const messages = errors ? placeMessages(errors(error), sent) : messagesIn(error, sent);
    if (!messages.length) throw error;
    return { isSaved: false, messages };
  }
  // `catchError(() => EMPTY)` ends like this, and the user's changes must then stay unsaved.
  if (answer === NO_ANSWER) return { isSaved: false, messages: [] };
  return { isSaved: true, saved: copyDraft(savedValues(answer, sent, options)) };
}
