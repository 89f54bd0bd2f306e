import { withDetails } from './details.js';
import { done } from './stored-movies.js';

/** Rewrites the app's stored pages, as if every movie had been looked up. */
window.addDetails = async () => {
  const database = await done(indexedDB.open('reelbook'));
  const pages = () => database.transaction('pages', 'readwrite').objectStore('pages');
  let number = 0;
  for (const key of await done(pages().getAllKeys())) {
    const page = await done(pages().get(key));
    const movies = JSON.parse(page.json).map((movie) => withDetails(movie, number++));
    await done(pages().put({ ...page, json: JSON.stringify(movies) }, key));
  }
  localStorage.removeItem('reelbook.firstScreens');
};
