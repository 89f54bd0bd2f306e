import { PatternGuide } from '../../frame/pattern';

export const GUIDE: PatternGuide = {
  slug: 'list-and-store',
  problem:
    'A collection that saves itself is tied to one kind of storage, and tends to show changes that were never stored. Keep the list in memory, give it a store with four small methods, and let it change only when the store agrees.',
  tryThis: [
    {
      action: 'Tick a film in “Memory”, then in “Four methods only”.',
      outcome:
        'The same click calls `update` in one and `saveAll` in the other. The events are the same.',
    },
    {
      action: 'Make writes fail, or slow, and remove a film.',
      outcome: 'The film stays until the store has taken the write, and for good if it refuses.',
    },
    {
      action: 'Change something in “IndexedDB”, and reload this page.',
      outcome: 'It is still there, in a database of the demo’s own.',
    },
    {
      action: 'Run the query, remove a film from its first page, and go on.',
      outcome: 'Nothing is skipped or repeated, because the token is a key and not an offset.',
    },
  ],
  whenNot:
    'The whole list lives in memory, so it is wrong for data that does not fit there, or that needs joins and indexes. If a server owns the data and other people change it, fetch what each page needs with `httpResource`.',
  thenAndNow: [
    {
      oldNames: ['$resource'],
      before: '`$resource` and `item.$save()`',
      now: '`list.update(copy)`',
      difference:
        'A resource was edited in place and saved afterwards, so a failed save left the view wrong. Here the copy appears only once it is stored.',
    },
    {
      before: 'Biggy’s list over `IBiggyStore`',
      now: '`StoredList` over `Store`',
      difference:
        'Browser storage is asynchronous, so every write is a promise, and writes queue in call order.',
    },
    {
      before: 'An interface for each capability',
      now: 'Optional methods',
      difference:
        'TypeScript’s interfaces are gone at run time, so the list tests for the method itself.',
    },
    {
      oldNames: ['$scope.$watchCollection'],
      before: '`$scope.$watchCollection`',
      now: '`list.items()`, `list.events`',
      difference:
        'Nothing is compared on each digest. A change makes a new array, and its event names the items.',
    },
    {
      before: 'Table storage’s continuation token',
      now: '`list.query(query, page.next)`',
      difference:
        'There, a page could be empty and still have a token. Here a token means that more items matched.',
    },
  ],
  usedIn: {
    text: 'Your movies are a `StoredList` over an `IndexedDbStore`, with posters as attachments. Where IndexedDB is blocked, the same list runs on a `MemoryStore`.',
    link: '/movies',
    label: 'Open the library',
  },
  articles: [
    { title: 'Rethinking Biggy', date: '2014-03-19' },
    { title: 'Some Basic Azure Table Storage Abstractions', date: '2014-02-27' },
  ],
};
