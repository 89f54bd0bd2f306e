import { copyDraft, isBranch, sameDraft } from './draft';

/**
 * `current` with what the server changed between `sent` and `saved`. Where the user has changed
 * the same value meanwhile, theirs stays. Objects are spread and not copied, so that a Signal Form
 * still knows its rows, and the one being typed in keeps the focus.
 */
export function mergeDraft<T>(sent: T, saved: T, current: T): T;
export function mergeDraft(sent: unknown, saved: unknown, current: unknown): unknown {
  if (sameDraft(sent, saved)) return current;
  if (Array.isArray(sent) && Array.isArray(saved) && Array.isArray(current)) {
    if (sent.length === saved.length) return mergeRows(sent, saved, current);
  } else if (isBranch(sent) && isBranch(saved) && isBranch(current)) {
    const merged = { ...current };
    for (const key of Object.keys({ ...sent, ...saved })) {
      merged[key] = mergeDraft(sent[key], saved[key], current[key]);
      if (merged[key] === undefined && !(key in saved && key in current)) delete merged[key];
    }
    return merged;
  }
  return sameDraft(current, sent) ? copyDraft(saved) : current;
}

/** Rows may have moved during the save, and one must not get the id that was meant for another. */
function mergeRows(sent: unknown[], saved: unknown[], current: unknown[]): unknown[] {
  const unclaimed = new Set(sent.keys());
  const unedited = current.map((row, index) => {
    const origin = [index, ...unclaimed].find(
      (at) => unclaimed.has(at) && sameDraft(sent[at], row),
    );
    if (origin !== undefined) unclaimed.delete(origin);
    return origin;
  });
  return current.map((row, index) => {
    const origin = unedited[index] ?? (unclaimed.has(index) ? index : undefined);
    return origin === undefined ? row : mergeDraft(sent[origin], saved[origin], row);
  });
}
