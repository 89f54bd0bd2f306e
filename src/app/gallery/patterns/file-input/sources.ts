import readme from '@kit/file-input/README.md?source' with { loader: 'text' };
import dropZoneSpec from '@kit/file-input/drop-zone.spec.ts?source' with { loader: 'text' };
import dropZone from '@kit/file-input/drop-zone.ts?source' with { loader: 'text' };
import fileInputSpec from '@kit/file-input/file-input.spec.ts?source' with {
  loader: 'text',
};
import fileInput from '@kit/file-input/file-input.ts?source' with { loader: 'text' };
import fileReceiver from '@kit/file-input/file-receiver.ts?source' with { loader: 'text' };
import fileRulesSpec from '@kit/file-input/file-rules.spec.ts?source' with {
  loader: 'text',
};
import fileRules from '@kit/file-input/file-rules.ts?source' with { loader: 'text' };
import { PatternSources } from '../../frame/pattern';
import demoHtml from './file-input-demo.html?source' with { loader: 'text' };
import demoSpec from './file-input-demo.spec.ts?source' with { loader: 'text' };
import demo from './file-input-demo.ts?source' with { loader: 'text' };

export default {
  pattern: {
    'kit/file-input/file-input.ts': fileInput,
    'kit/file-input/drop-zone.ts': dropZone,
    'kit/file-input/file-receiver.ts': fileReceiver,
    'kit/file-input/file-rules.ts': fileRules,
    'kit/file-input/README.md': readme,
  },
  demo: {
    'gallery/patterns/file-input/file-input-demo.html': demoHtml,
    'gallery/patterns/file-input/file-input-demo.ts': demo,
  },
  spec: {
    'kit/file-input/file-input.spec.ts': fileInputSpec,
    'kit/file-input/drop-zone.spec.ts': dropZoneSpec,
    'kit/file-input/file-rules.spec.ts': fileRulesSpec,
    'gallery/patterns/file-input/file-input-demo.spec.ts': demoSpec,
  },
} satisfies PatternSources;
