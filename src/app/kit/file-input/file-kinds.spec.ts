import { fitsPattern, kindOf, withExtensions } from './file-kinds';
import { fileOf } from './files.testing';

// A media type, what people call it, and the extensions of its files.
const COMMON_TYPES = `
image/png | PNG | png
image/jpeg | JPEG | jpg jpeg jfif
image/gif | GIF | gif
image/webp | WebP | webp
image/avif | AVIF | avif
image/heic | HEIC | heic
image/heif | HEIF | heif
image/svg+xml | SVG | svg
image/tiff | TIFF | tif tiff
image/bmp | BMP | bmp
audio/mpeg | MP3 | mp3
audio/mp4 | M4A | m4a
audio/wav | WAV | wav
audio/flac | FLAC | flac
audio/ogg | Ogg | ogg oga opus
video/mp4 | MP4 | mp4 m4v
video/webm | WebM | webm
video/quicktime | QuickTime | mov
video/x-matroska | MKV | mkv
video/x-msvideo | AVI | avi
text/plain | plain text | txt
text/csv | CSV | csv
text/tab-separated-values | TSV | tsv
text/markdown | Markdown | md markdown
text/html | HTML | html htm
text/calendar | calendar | ics
text/xml | XML | xml
application/xml | XML | xml
application/json | JSON | json
application/yaml | YAML | yaml yml
application/pdf | PDF | pdf
application/rtf | RTF | rtf
application/epub+zip | EPUB | epub
application/zip | ZIP | zip
application/x-zip-compressed | ZIP | zip
application/gzip | gzip | gz
application/msword | Word | doc
application/vnd.ms-excel | Excel | xls
application/vnd.ms-powerpoint | PowerPoint | ppt
application/vnd.openxmlformats-officedocument.wordprocessingml.document | Word | docx
application/vnd.openxmlformats-officedocument.spreadsheetml.sheet | Excel | xlsx
application/vnd.openxmlformats-officedocument.presentationml.presentation | PowerPoint | pptx
application/vnd.oasis.opendocument.text | OpenDocument text | odt
application/vnd.oasis.opendocument.spreadsheet | OpenDocument spreadsheet | ods`;

describe('a common type', () => {
  for (const line of COMMON_TYPES.trim().split('\n')) {
    const [type, name, endings] = line.split(' | ');
    const extensions = endings.split(' ').map((ending) => `.${ending}`);

    it(`${type} is called ${name}, and known by its extension when the system gives no type`, () => {
      expect(kindOf(type).format).toBe(name);
      expect(withExtensions(type)).toBe([type, ...extensions].join());
      const names = [...extensions, '.exe'].map((extension) => `file${extension}`);
      const taken = names.filter((each) => fitsPattern(fileOf(each, ''), type));
      expect(taken).toEqual(names.slice(0, -1));
    });
  }
});
