import readme from '@kit/byte-arrays/README.md?source' with { loader: 'text' };
import byteArraysSpec from '@kit/byte-arrays/byte-arrays.spec.ts?source' with {
  loader: 'text',
};
import byteArrays from '@kit/byte-arrays/byte-arrays.ts?source' with { loader: 'text' };
import { PatternSources } from '../../frame/pattern';
import byteArraysDemoHtml from './byte-arrays-demo.html?source' with { loader: 'text' };
import byteArraysDemoSpec from './byte-arrays-demo.spec.ts?source' with { loader: 'text' };
import byteArraysDemo from './byte-arrays-demo.ts?source' with { loader: 'text' };
import hex from './hex.ts?source' with { loader: 'text' };

export default {
  pattern: {
    'kit/byte-arrays/byte-arrays.ts': byteArrays,
    'kit/byte-arrays/README.md': readme,
  },
  demo: {
    'gallery/patterns/byte-arrays/byte-arrays-demo.ts': byteArraysDemo,
    'gallery/patterns/byte-arrays/byte-arrays-demo.html': byteArraysDemoHtml,
    'gallery/patterns/byte-arrays/hex.ts': hex,
  },
  spec: {
    'kit/byte-arrays/byte-arrays.spec.ts': byteArraysSpec,
    'gallery/patterns/byte-arrays/byte-arrays-demo.spec.ts': byteArraysDemoSpec,
  },
} satisfies PatternSources;
