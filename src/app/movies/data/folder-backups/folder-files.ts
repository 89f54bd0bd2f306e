/** Small enough to compare within a frame. */
const CHUNK_BYTES = 1_000_000;
/** The browser lets go of a file a moment after its stream has ended. */
const LOCKED = { tries: 5, pauseMs: 50 };

async function sameBytes(first: Blob, second: Blob): Promise<boolean> {
  if (first.size !== second.size) return false;
  for (let start = 0; start < first.size; start += CHUNK_BYTES) {
    const [ours, theirs] = await Promise.all(
      [first, second].map(
        async (blob) => new Uint8Array(await blob.slice(start, start + CHUNK_BYTES).arrayBuffer()),
      ),
    );
    for (let index = 0; index < ours.length; index++) {
      if (ours[index] !== theirs[index]) return false;
    }
  }
  return true;
}

/** `name`, with a number added if a file in the folder already begins with it. */
export async function unusedName(folder: FileSystemDirectoryHandle, name: string): Promise<string> {
  const taken: string[] = [];
  for await (const each of folder.keys()) taken.push(each);
  let candidate = name;
  for (let number = 2; taken.some((each) => each.startsWith(candidate)); number++) {
    candidate = `${name} (${number})`;
  }
  return candidate;
}

/** Resolves once the file has been read back, and is the same byte for byte. */
export async function writeChecked(folder: FileSystemDirectoryHandle, file: File): Promise<void> {
  const handle = await folder.getFileHandle(file.name, { create: true });
  const stream = await handle.createWritable();
  try {
    await stream.write(file);
    await stream.close();
  } catch (error) {
    // An open stream would keep the file from being removed.
    await stream.abort().catch(() => undefined);
    throw error;
  }
  if (!(await sameBytes(file, await handle.getFile()))) {
    throw new Error('The new file did not read back as it was written.');
  }
}

async function removeFile(folder: FileSystemDirectoryHandle, name: string): Promise<boolean> {
  for (let tries = 1; ; tries++) {
    try {
      await folder.removeEntry(name);
      return true;
    } catch (error) {
      const cause = (error as Error).name;
      if (cause !== 'NoModificationAllowedError' || tries === LOCKED.tries)
        return cause === 'NotFoundError';
      await new Promise((resolve) => setTimeout(resolve, LOCKED.pauseMs));
    }
  }
}

/** Tells whether they are all gone. Another program may be holding one open. */
export async function removeFiles(
  folder: FileSystemDirectoryHandle,
  names: readonly string[],
): Promise<boolean> {
  const outcomes = await Promise.all(names.map((name) => removeFile(folder, name)));
  return outcomes.every(Boolean);
}
