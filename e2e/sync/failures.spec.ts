import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { startWebDav } from '../../scripts/webdav/start-server.js';
import { expectAccessible } from '../support/test';
import { expect, tamper, test } from './devices';

const HEAT = { id: 'heat', title: 'Heat' };

test('a wrong password, missing CORS and a server that is down are told apart', async ({
  laptop,
  server,
  serverKind,
  baseURL,
}) => {
  await laptop.tryToConnect(server.address, 'wrong');
  await expect(laptop.status).toContainText('refused the user name or password');
  await expectAccessible(laptop.page);

  const closed = await startWebDav(serverKind, 'https://another.example');
  try {
    await laptop.tryToConnect(closed.address);
    await expect(laptop.status).toHaveText(new RegExp(`CORS headers.*allow the origin ${baseURL}`));
  } finally {
    await closed.stop();
  }
  await laptop.tryToConnect(closed.address);
  await expect(laptop.status).toContainText('cannot be reached');
  await laptop.connect(server);
});

test('a cut-off upload and a full disk leave the server’s files whole', async ({
  laptop,
  phone,
  server,
  relay,
}) => {
  await laptop.import('backup.json', [HEAT]);
  await laptop.connect(relay);
  relay.uploadFault = 'cut';
  await laptop.import('backup.json', [{ ...HEAT, notes: 'Got through.' }]);
  await laptop.sync(/upload was cut off/);
  relay.uploadFault = 507;
  await laptop.sync(/disk is full/);
  await phone.connect(server);
  await phone.expectCount(1);

  relay.uploadFault = null;
  await laptop.sync();
  await phone.page.goto('/movies/heat');
  await expect(phone.page.getByText('Got through.')).toBeVisible();
});

test('a damaged file is sent again, a newer one is left, and an emptied folder is refilled', async ({
  laptop,
  phone,
  server,
}) => {
  const filesOnServer = () =>
    readdirSync(join(server.folder, 'reelbook-sync'), { recursive: true, encoding: 'utf8' });
  await laptop.import('backup.json', [HEAT]);
  await laptop.connect(server);
  await laptop.page.goto('about:blank');
  const shard = filesOnServer().find((path) => path.endsWith('.bin'))!;

  await tamper(server, 'PUT', shard, gzipSync('reelbook 999 shard\n'));
  await phone.tryToConnect(server.address);
  await expect(phone.status).toHaveText(/newer version of Reelbook.*Update/);
  await tamper(server, 'PUT', shard, 'Not a shard');
  await phone.sync(/is damaged.*Open Reelbook on that device/);
  await laptop.sync();
  await phone.sync();
  await laptop.page.goto('about:blank');

  await tamper(server, 'DELETE', '');
  await phone.sync();
  expect(filesOnServer().filter((path) => path.endsWith('.bin'))).toHaveLength(1);
  await phone.expectCount(1);
});
