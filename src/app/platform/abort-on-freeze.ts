/**
 * Aborts the database's open transactions when the page is frozen for the Back button. WebKit lets
 * a frozen page keep their locks, and the next page of the site would wait for them for ever.
 */
export function abortOnFreeze(database: IDBDatabase): void {
  database.transaction = (...args) => {
    const transaction = IDBDatabase.prototype.transaction.apply(database, args);
    const ended = new AbortController();
    const onHide = (event: Event): void => {
      try {
        if ((event as Event & { persisted: boolean }).persisted) transaction.abort();
      } catch {
        // It is committing already, and needs nothing more from this page.
      }
    };
    addEventListener('pagehide', onHide, { signal: ended.signal });
    for (const end of ['complete', 'abort']) transaction.addEventListener(end, () => ended.abort());
    return transaction;
  };
}
