import readme from '@kit/promises/README.md?source' with { loader: 'text' };
import slowWorker from '@kit/promises/slow-worker.ts?source' with { loader: 'text' };
import timelineSpec from '@kit/promises/timeline.spec.ts?source' with { loader: 'text' };
import timeline from '@kit/promises/timeline.ts?source' with { loader: 'text' };
import { PatternSources } from '../../frame/pattern';
import demoHtml from './promises-demo.html?source' with { loader: 'text' };
import demoSpec from './promises-demo.spec.ts?source' with { loader: 'text' };
import demo from './promises-demo.ts?source' with { loader: 'text' };
import withPromises from './with-promises.ts?source' with { loader: 'text' };
import withRxjs from './with-rxjs.ts?source' with { loader: 'text' };

export default {
  pattern: {
    'kit/promises/timeline.ts': timeline,
    'kit/promises/slow-worker.ts': slowWorker,
    'kit/promises/README.md': readme,
  },
  demo: {
    'gallery/patterns/promises/with-promises.ts': withPromises,
    'gallery/patterns/promises/with-rxjs.ts': withRxjs,
    'gallery/patterns/promises/promises-demo.ts': demo,
    'gallery/patterns/promises/promises-demo.html': demoHtml,
  },
  spec: {
    'gallery/patterns/promises/promises-demo.spec.ts': demoSpec,
    'kit/promises/timeline.spec.ts': timelineSpec,
  },
} satisfies PatternSources;
