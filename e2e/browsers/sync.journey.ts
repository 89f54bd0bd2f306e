import { By, until } from 'selenium-webdriver';
import { ACCOUNT, startWebDav } from '../../scripts/webdav/start-server.js';
import { test } from './visitor';

const STATUS = '[role=status]';

// The page's security policy names no server, so this works only where a worker has its own.
test('an erased library comes back from a WebDAV server on another origin', async ({ visitor }) => {
  const server = await startWebDav('npm', visitor.origin);
  async function connect(password: string, outcome: RegExp) {
    await visitor.open('/sync');
    await visitor.fill('Server address', server.address);
    await visitor.fill('User name', ACCOUNT.user);
    await visitor.fill('Password', password);
    await visitor.press('Connect');
    await visitor.sees(outcome, STATUS);
  }

  try {
    await visitor.import('mine.csv', 'Title,Year\nStalker,1979\nPlaytime,1967');
    await connect('wrong', /refused the user name or password/);
    await connect(ACCOUNT.password, /^Synced/m);
    await visitor.open('/settings');
    await visitor.press('Erase everything…');
    const confirmation = By.xpath('//button[normalize-space()="Erase without a backup"]');
    await visitor.driver.wait(until.elementLocated(confirmation), 20_000).click();
    await visitor.sees(/^0$/m, 'dd');

    await connect(ACCOUNT.password, /^Synced/m);
    await visitor.open('/movies');
    await visitor.sees('2 movies', STATUS);
    await visitor.sees('Playtime');
  } finally {
    await server.stop();
  }
});
