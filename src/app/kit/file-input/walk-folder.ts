import { FileRefusal } from './file-rules';
import { FileWords } from './file-words';

/** Someone who drops their home folder by mistake should get an answer, not a busy page. */
export const MAX_FOLDER_FILES = 10_000;

/** What one dropped item yields. */
export interface Haul {
  readonly files: File[];
  readonly refusals: FileRefusal[];
}

/** True for a dropped directory. */
export function isFolder(entry: FileSystemEntry | null): entry is FileSystemDirectoryEntry {
  return entry?.isDirectory ?? false;
}

/** A refusal with the reason `folder`. */
export function folderRefusal(name: string, message: string): FileRefusal {
  return { name, reason: 'folder', message };
}

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // Chromium gives a hundred at a time. Only an empty batch means the end.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (!batch.length) return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
    entries.push(...batch.filter(({ name }) => !name.startsWith('.')));
  }
}

async function fileOf(entry: FileSystemFileEntry, path: string): Promise<File> {
  const file = await new Promise<File>((...ends) => entry.file(...ends));
  // A folder picker fills this in, and a drop does not in every browser.
  return Object.defineProperty(file, 'webkitRelativePath', { value: path });
}

/** Every file in and below a folder, by name, leaving out hidden ones such as `.DS_Store`. */
export async function walkFolder(root: FileSystemDirectoryEntry, words: FileWords): Promise<Haul> {
  const files: File[] = [];
  const refusals: FileRefusal[] = [];

  async function visit(entry: FileSystemEntry, path: string): Promise<void> {
    if (files.length > MAX_FOLDER_FILES) return;
    try {
      if (isFolder(entry)) {
        for (const child of await entriesOf(entry)) await visit(child, `${path}/${child.name}`);
      } else {
        files.push(await fileOf(entry as FileSystemFileEntry, path));
      }
    } catch {
      refusals.push(folderRefusal(entry.name, words.unreadable(path)));
    }
  }

  const { name } = root;
  const refuse = (why: string): Haul => ({ files: [], refusals: [folderRefusal(name, why)] });
  await visit(root, name);
  if (files.length > MAX_FOLDER_FILES) return refuse(words.crowdedFolder(name, MAX_FOLDER_FILES));
  return files.length || refusals.length ? { files, refusals } : refuse(words.emptyFolder(name));
}
