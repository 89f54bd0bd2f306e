import { execSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Packs the package and unpacks it outside the project, where none of our files is in reach. */
export default function pack() {
  const folder = mkdtempSync(join(tmpdir(), 'kit-apps-'));
  process.env['KIT_APPS'] = folder;
  execSync(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`);
  execSync(`tar -xzf ${readdirSync(folder)[0]}`, { cwd: folder });
  return () => rmSync(folder, { recursive: true });
}
