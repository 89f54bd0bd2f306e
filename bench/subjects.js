export const REELBOOK = {
  name: 'Reelbook',
  url: '/movies',
  title: 'tr[data-row="#"] a',
  firstRow: 0,
  hasCounts: true,
};

export const AG_GRID = {
  name: 'AG Grid',
  url: '/peers/ag-grid?order=given',
  title: '[row-index="#"] [col-id=title]',
  firstRow: 0,
};

export const ANGULARJS = {
  name: 'AngularJS',
  url: '/peers/angularjs',
  title: 'tbody tr:nth-of-type(#) .title',
  firstRow: 1,
};

/** Opens a subject, and leaves it the pause that a person takes before the first click. */
export async function openSettled(page, subject) {
  await page.goto(subject.url);
  await page.locator(subject.title.replace('#', subject.firstRow)).waitFor();
  await page.waitForTimeout(2000);
}
