import { StoredList } from '@kit/list-and-store/list/stored-list';
import { Movie } from '../domain/movie';

/** Stores the sample in a list that was never written to. One that the user emptied stays empty. */
export async function fillIfNew(
  list: StoredList<Movie>,
  fetchSample: () => Promise<Movie[]>,
): Promise<void> {
  if (list.items().length) return;
  let isFirstVisit = false;
  await list.transact(({ isNew }) => {
    isFirstVisit = isNew;
    return {};
  });
  if (!isFirstVisit) return;
  const sample = await fetchSample();
  // Another tab may have been quicker.
  await list.transact(({ isNew }) => ({ put: isNew ? sample : [] }));
}
