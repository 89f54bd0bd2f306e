import { Keyed, Store } from '@kit/list-and-store/list/store';

/** A store with the same capabilities, which waits for `beforeCall` and fails if that does. */
export function watchedStore<T extends Keyed>(
  store: Store<T>,
  beforeCall: (method: string, writes: boolean) => Promise<void>,
): Store<T> {
  const read = (method: string): Promise<void> => beforeCall(method, false);
  const write = (method: string): Promise<void> => beforeCall(method, true);
  return {
    load: () => read('load').then(() => store.load()),
    saveAll: (items) => write('saveAll').then(() => store.saveAll(items)),
    add: (items) => write('add').then(() => store.add(items)),
    clear: () => write('clear').then(() => store.clear()),
    update: store.update && ((plan) => write('update').then(() => store.update!(plan))),
    query: store.query && ((query, token) => read('query').then(() => store.query!(query, token))),
  };
}
