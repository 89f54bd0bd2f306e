/** A kind of file that `accept` asks for, in the terms that people use. */
export interface FileKind {
  /** What the file is to its owner. */
  readonly family: 'image' | 'audio' | 'video' | 'font' | 'text' | 'other';
  /** Such as "PNG" or "Excel". Null stands for the whole family, as in `image/*`. */
  readonly format: string | null;
}

const OFFICE = 'application/vnd.openxmlformats-officedocument';
const OPEN_DOCUMENT = 'application/vnd.oasis.opendocument';

// A browser asks the system for a file's type, and systems disagree: Windows calls a .csv an Excel
// file if Excel is installed, and nothing at all if not. So common types are known by extension too.
const FORMATS: readonly (readonly [name: string, type: string, ...extensions: string[]])[] = [
  ['PNG', 'image/png', '.png'],
  ['JPEG', 'image/jpeg', '.jpg', '.jpeg', '.jfif'],
  ['GIF', 'image/gif', '.gif'],
  ['WebP', 'image/webp', '.webp'],
  ['AVIF', 'image/avif', '.avif'],
  ['HEIC', 'image/heic', '.heic'],
  ['HEIF', 'image/heif', '.heif'],
  ['SVG', 'image/svg+xml', '.svg'],
  ['TIFF', 'image/tiff', '.tif', '.tiff'],
  ['BMP', 'image/bmp', '.bmp'],
  ['MP3', 'audio/mpeg', '.mp3'],
  ['M4A', 'audio/mp4', '.m4a'],
  ['WAV', 'audio/wav', '.wav'],
  ['FLAC', 'audio/flac', '.flac'],
  ['Ogg', 'audio/ogg', '.ogg', '.oga', '.opus'],
  ['MP4', 'video/mp4', '.mp4', '.m4v'],
  ['WebM', 'video/webm', '.webm'],
  ['QuickTime', 'video/quicktime', '.mov'],
  ['MKV', 'video/x-matroska', '.mkv'],
  ['AVI', 'video/x-msvideo', '.avi'],
  ['plain text', 'text/plain', '.txt'],
  ['CSV', 'text/csv', '.csv'],
  ['TSV', 'text/tab-separated-values', '.tsv'],
  ['Markdown', 'text/markdown', '.md', '.markdown'],
  ['HTML', 'text/html', '.html', '.htm'],
  ['calendar', 'text/calendar', '.ics'],
  ['XML', 'application/xml', '.xml'],
  ['XML', 'text/xml', '.xml'],
  ['JSON', 'application/json', '.json'],
  ['YAML', 'application/yaml', '.yaml', '.yml'],
  ['PDF', 'application/pdf', '.pdf'],
  ['RTF', 'application/rtf', '.rtf'],
  ['EPUB', 'application/epub+zip', '.epub'],
  ['ZIP', 'application/zip', '.zip'],
  ['ZIP', 'application/x-zip-compressed', '.zip'],
  ['gzip', 'application/gzip', '.gz'],
  ['Word', 'application/msword', '.doc'],
  ['Word', `${OFFICE}.wordprocessingml.document`, '.docx'],
  ['Excel', 'application/vnd.ms-excel', '.xls'],
  ['Excel', `${OFFICE}.spreadsheetml.sheet`, '.xlsx'],
  ['PowerPoint', 'application/vnd.ms-powerpoint', '.ppt'],
  ['PowerPoint', `${OFFICE}.presentationml.presentation`, '.pptx'],
  ['OpenDocument text', `${OPEN_DOCUMENT}.text`, '.odt'],
  ['OpenDocument spreadsheet', `${OPEN_DOCUMENT}.spreadsheet`, '.ods'],
];

const FAMILIES = ['image', 'audio', 'video', 'font', 'text'] as const;

/** The extensions and media types of an `accept` attribute. */
export function patternsIn(accept: string): string[] {
  return accept.toLowerCase().match(/[^\s,]+/g) ?? [];
}

/** True if the file's name, its type, or the usual type for its name fits the pattern. */
export function fitsPattern(file: File, pattern: string): boolean {
  const hasExtension = (extension: string): boolean => file.name.toLowerCase().endsWith(extension);
  const fits = (type: string): boolean =>
    pattern.endsWith('/*') ? type.startsWith(pattern.slice(0, -1)) : type === pattern;
  if (pattern.startsWith('.')) return hasExtension(pattern);
  return (
    pattern === '*/*' ||
    fits(file.type) ||
    FORMATS.some(([, type, ...extensions]) => fits(type) && extensions.some(hasExtension))
  );
}

/** `accept` with the extensions of its media types, without which a picker may hide those files. */
export function withExtensions(accept: string): string {
  const patterns = patternsIn(accept);
  const implied = FORMATS.flatMap(([, type, ...extensions]) =>
    patterns.includes(type) ? extensions : [],
  );
  return [...new Set([...patterns, ...implied])].join(',');
}

/** The kind of file that one pattern of `accept` stands for. */
export function kindOf(pattern: string): FileKind {
  const known = FORMATS.find(([, ...patterns]) => patterns.includes(pattern));
  const type = known?.[1] ?? pattern;
  const family = FAMILIES.find((name) => type.startsWith(`${name}/`)) ?? 'other';
  if (pattern.endsWith('/*')) return { family, format: null };
  // The last word is the nearest thing to a name: "application/vnd.google-earth.kml+xml" is KML.
  const lastWord = pattern.replace(/\+.*/, '').replace(/.*[/.-]/, '');
  return { family, format: known?.[0] ?? lastWord.toUpperCase() };
}
