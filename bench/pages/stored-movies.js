export const done = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** The app's own stored pages, as plain rows. */
export async function storedMovies() {
  const database = await done(indexedDB.open('reelbook'));
  const store = database.transaction('pages').objectStore('pages');
  const numbers = await done(store.getAllKeys());
  const pages = numbers.map(async (number) => JSON.parse((await done(store.get(number))).json));
  return [].concat(...(await Promise.all(pages)));
}
