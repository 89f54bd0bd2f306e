import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { basename } from 'node:path';
import { NewApp } from './new-app';

/** Runs the app's built server on a free loopback port, and keeps what it complains of. */
export async function serve(app: NewApp) {
  const script = `
    import { createServer } from 'node:http';
    import { reqHandler } from './dist/${basename(app.folder)}/server/server.mjs';
    const server = createServer(reqHandler);
    server.listen(0, '127.0.0.1', () => process.send(server.address().port));`;
  const child = spawn(process.execPath, ['--input-type=module', '--eval', script], {
    cwd: app.folder,
    env: { ...process.env, NG_ALLOWED_HOSTS: '127.0.0.1' },
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  const complaints: string[] = [];
  child.stderr!.on('data', (text) => complaints.push(String(text)));

  const [port] = await Promise.race([
    once(child, 'message'),
    once(child, 'close').then(() => Promise.reject(new Error(complaints.join('')))),
  ]);
  return { origin: `http://127.0.0.1:${port}`, complaints, stop: () => child.kill() };
}
