import { debounceTime, filter, fromEvent, merge, Observable, Subscription } from 'rxjs';
import { Movie } from '../../domain/movie';
import { SLICE } from '@kit/list-and-store/list/slices';
import { StoredList } from '@kit/list-and-store/list/stored-list';

const SETTLE_MS = 500;

/** Tells other tabs of this one's writes, and calls `refresh` whenever the list may be behind. */
export function keepInStep(
  list: StoredList<Movie>,
  recordsSaved: Observable<void>,
  tabs: BroadcastChannel,
  document: Document,
  refresh: () => unknown,
): Subscription {
  const subscription = merge(
    fromEvent(tabs, 'message'),
    // A tab can close between its write and its message.
    fromEvent(document, 'visibilitychange').pipe(filter(() => !document.hidden)),
    // After a large read or write, this builds the indexes that the next edit would wait for.
    list.events.pipe(
      filter(({ items }) => items.length > SLICE),
      debounceTime(SETTLE_MS),
    ),
  ).subscribe(refresh);
  subscription.add(list.events.subscribe(({ type }) => type === 'saved' && tabs.postMessage(type)));
  subscription.add(recordsSaved.subscribe(() => tabs.postMessage('saved')));
  subscription.add(() => tabs.close());
  return subscription;
}
