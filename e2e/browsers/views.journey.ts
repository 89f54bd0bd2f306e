import { Key } from 'selenium-webdriver';
import { test } from './visitor';

const LIST = `Letterboxd list export v7
Date,Name,Tags,URL,Description
2024-01-01,Trains,,https://boxd.it/l1,Only <b>sleepers</b>.

Position,Name,Year,URL,Description
1,Night Train,1959,https://boxd.it/a1,
2,The Lady Vanishes,1938,https://boxd.it/a2,`;

test('a list is reordered, and a viewing logged', async ({ visitor }) => {
  await visitor.import('trains.csv', LIST);
  await visitor.open('/lists/Trains');
  await visitor.sees('Only sleepers.');
  await visitor.with('Move Night Train', (handle) => visitor.run((it) => it.focus(), handle));
  for (const key of [Key.SPACE, Key.ARROW_DOWN, Key.SPACE]) {
    await visitor.driver.switchTo().activeElement().sendKeys(key);
  }
  await visitor.sees('Dropped Night Train at place 2 of 2');

  await visitor.open('/diary');
  await visitor.press('Log your first viewing');
  await visitor.fill('Movie', `lady${Key.ENTER}`);
  await visitor.fill('Review', 'Miss <i>Froy</i>!');
  await visitor.press('Save');
  await visitor.sees(/1 viewing.*The Lady Vanishes.*Miss Froy!/);
  await visitor.open('/lists/Trains');
  await visitor.sees(/The Lady Vanishes.*Night Train/, 'ol');
});
