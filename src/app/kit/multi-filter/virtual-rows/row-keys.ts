const KEYS_OF_THEIR_OWN = 'textarea, select, [contenteditable]:not([contenteditable=false])';
const WITHOUT_KEYS = ['checkbox', 'button', 'submit', 'reset', 'image', 'file', 'color'];
const ONE_LINE = ['text', 'search', 'url', 'tel', 'email', 'password'];

/** A line of text needs Home and End. Numbers, dates, choices and longer texts need every key. */
function belongsToField({ key, target }: KeyboardEvent): boolean {
  const field = target as HTMLInputElement;
  if (field.closest(KEYS_OF_THEIR_OWN)) return true;
  if (!field.matches('input') || WITHOUT_KEYS.includes(field.type)) return false;
  return (
    key === 'Home' || key === 'End' || !ONE_LINE.includes(field.type) || field.matches('[list]')
  );
}

/** By how many rows a key moves the focus: 0 for a key that is not meant for the rows. */
export function stepOf(event: KeyboardEvent, page: number, count: number): number {
  if (event.defaultPrevented || event.altKey || event.isComposing) return 0;
  const steps: Partial<Record<string, number>> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: page,
    PageUp: -page,
    End: count,
    Home: -count,
  };
  return belongsToField(event) ? 0 : (steps[event.key] ?? 0);
}
