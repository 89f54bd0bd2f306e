import { describeError } from '../ui/messages/describe-error';

/** Replaces the splash when Angular could not start, so it is made of plain DOM. */
export function showStartUpFailure(host: Element, error: unknown, reload: () => void): void {
  const make = (tag: string, properties: Partial<HTMLElement>): HTMLElement =>
    Object.assign(host.ownerDocument.createElement(tag), properties);

  const page = make('main', { className: 'empty-state' });
  page.append(
    make('h1', { textContent: 'Reelbook could not start' }),
    make('p', { className: 'lede', role: 'alert', textContent: describeError(error) }),
    make('button', { className: 'button primary', textContent: 'Reload', onclick: reload }),
  );
  host.replaceChildren(page);
}
