import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliDecompress, gunzip } from 'node:zlib';

/** @typedef {{ name: string, bytes: Buffer, hash: string }} SiteFile */
/** @typedef {keyof typeof ENCODINGS} Encoding */

export const ENCODINGS = {
  br: { extension: '.br', expand: promisify(brotliDecompress) },
  gzip: { extension: '.gz', expand: promisify(gunzip) },
};

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG']);

/**
 * The files of a folder as they are now. Each is read whole before anything is sent, so a build
 * that replaces it meanwhile cannot make its length and its content disagree.
 */
export class SiteFiles {
  #folder;
  /** @type {Map<string, { hash: string, bytes: Buffer }>} */
  #checkedCopies = new Map();

  /** @param {string} folder */
  constructor(folder) {
    this.#folder = folder;
  }

  /**
   * The file at a decoded URL path, or the index of the folder there.
   * @param {string} path
   * @returns {Promise<SiteFile | undefined>}
   */
  async find(path) {
    const steps = path.split('/').filter(Boolean);
    // This keeps out hidden files, and every way of leaving the folder on any system.
    if (steps.some((step) => /^\.|[\\:\0]/.test(step))) return undefined;
    for (const name of [join(...steps), join(...steps, 'index.html')]) {
      const bytes = await this.#read(name);
      if (bytes) return { name, bytes, hash: createHash('sha1').update(bytes).digest('base64url') };
    }
    return undefined;
  }

  /**
   * The copy that the build compressed, unless the file has changed since.
   * @param {SiteFile} file
   * @param {Encoding} encoding
   * @returns {Promise<Buffer | undefined>}
   */
  async compressed(file, encoding) {
    const { extension, expand } = ENCODINGS[encoding];
    const name = file.name + extension;
    const checked = this.#checkedCopies.get(name);
    if (checked?.hash === file.hash) return checked.bytes;

    const bytes = await this.#read(name);
    const expanded = bytes && (await expand(bytes).catch(() => undefined));
    if (!bytes || !expanded?.equals(file.bytes)) return undefined;
    this.#checkedCopies.set(name, { hash: file.hash, bytes });
    return bytes;
  }

  /** @param {string} name */
  async #read(name) {
    try {
      return await readFile(join(this.#folder, name));
    } catch (error) {
      if (ABSENT.has(/** @type {NodeJS.ErrnoException} */ (error).code ?? '')) return undefined;
      throw error;
    }
  }
}
