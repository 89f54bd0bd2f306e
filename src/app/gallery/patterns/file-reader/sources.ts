import readme from '@kit/file-reader/README.md?source' with { loader: 'text' };
import asyncFileReaderSpec from '@kit/file-reader/async-file-reader.spec.ts?source' with {
  loader: 'text',
};
import asyncFileReader from '@kit/file-reader/async-file-reader.ts?source' with {
  loader: 'text',
};
import latestRead from '@kit/file-reader/latest-read.ts?source' with { loader: 'text' };
import { PatternSources } from '../../frame/pattern';
import demoHtml from './file-reader-demo.html?source' with { loader: 'text' };
import demoSpec from './file-reader-demo.spec.ts?source' with { loader: 'text' };
import demo from './file-reader-demo.ts?source' with { loader: 'text' };
import slowDiskReader from './slow-disk-reader.ts?source' with { loader: 'text' };

export default {
  pattern: {
    'kit/file-reader/async-file-reader.ts': asyncFileReader,
    'kit/file-reader/latest-read.ts': latestRead,
    'kit/file-reader/README.md': readme,
  },
  demo: {
    'gallery/patterns/file-reader/file-reader-demo.ts': demo,
    'gallery/patterns/file-reader/file-reader-demo.html': demoHtml,
    'gallery/patterns/file-reader/slow-disk-reader.ts': slowDiskReader,
  },
  spec: {
    'kit/file-reader/async-file-reader.spec.ts': asyncFileReaderSpec,
    'gallery/patterns/file-reader/file-reader-demo.spec.ts': demoSpec,
  },
} satisfies PatternSources;
