export interface FileRefusal {
  readonly name: string;
  readonly reason: 'type' | 'size' | 'count' | 'folder';
  /** A full sentence that names the file and the cause. */
  readonly message: string;
}

export interface FileRules {
  /** As the HTML attribute: extensions, media types and `image/*`, with commas between. */
  readonly accept: string;
  readonly maxBytes: number;
  readonly multiple: boolean;
}

const UNITS = ['bytes', 'KB', 'MB', 'GB'];
const EITHER = new Intl.ListFormat('en', { type: 'disjunction' });

/** 20 * 1024 * 1024 reads "20 MB". */
export function formatBytes(bytes: number): string {
  if (bytes === 1) return '1 byte';
  let unit = 0;
  while (bytes >= 1024 ** (unit + 1) && unit < UNITS.length - 1) unit++;
  // Rounding up keeps a file just over a limit from reading the same as the limit.
  return `${Math.ceil((bytes / 1024 ** unit) * 10) / 10} ${UNITS[unit]}`;
}

function matches(file: File, pattern: string): boolean {
  if (pattern.startsWith('.')) return file.name.toLowerCase().endsWith(pattern);
  if (pattern === '*/*') return true;
  return pattern.endsWith('/*')
    ? file.type.startsWith(pattern.slice(0, -1))
    : file.type === pattern;
}

function describe(pattern: string): string {
  if (pattern.startsWith('.')) return pattern;
  const [family, subtype] = pattern.split('/');
  if (subtype && subtype !== '*') return subtype.toUpperCase();
  return family === 'image' ? 'picture' : family;
}

function refusalOf(file: File, { accept, maxBytes }: FileRules): FileRefusal | null {
  const { name, size } = file;
  const patterns = accept.toLowerCase().match(/[^\s,]+/g);
  if (patterns && !patterns.some((pattern) => matches(file, pattern))) {
    const kinds = EITHER.format(new Set(patterns.map(describe)));
    const article = /^[aeiou]/i.test(kinds) ? 'an' : 'a';
    return { name, reason: 'type', message: `“${name}” is not ${article} ${kinds} file.` };
  }
  if (size > maxBytes) {
    const message = `“${name}” is ${formatBytes(size)}, over the limit of ${formatBytes(maxBytes)}.`;
    return { name, reason: 'size', message };
  }
  return null;
}

/** Sorts files into those that meet the rules and those that do not. */
export function checkFiles(
  files: readonly File[],
  rules: FileRules,
): { accepted: File[]; refusals: FileRefusal[] } {
  const accepted: File[] = [];
  const refusals: FileRefusal[] = [];
  for (const file of files) {
    const refusal = refusalOf(file, rules);
    if (refusal) {
      refusals.push(refusal);
    } else if (accepted.length && !rules.multiple) {
      const message = `“${file.name}” was left out, because only one file can be used.`;
      refusals.push({ name: file.name, reason: 'count', message });
    } else {
      accepted.push(file);
    }
  }
  return { accepted, refusals };
}
