import readme from '@kit/binding-debugger/README.md?source' with { loader: 'text' };
import bindingTracerSpec from '@kit/binding-debugger/binding-tracer.spec.ts?source' with {
  loader: 'text',
};
import bindingTracer from '@kit/binding-debugger/binding-tracer.ts?source' with {
  loader: 'text',
};
import decorate from '@kit/binding-debugger/decorate.ts?source' with { loader: 'text' };
import tracePipe from '@kit/binding-debugger/trace-pipe.ts?source' with { loader: 'text' };
import { PatternSources } from '../../frame/pattern';
import demoHtml from './binding-debugger-demo.html?source' with { loader: 'text' };
import demoSpec from './binding-debugger-demo.spec.ts?source' with { loader: 'text' };
import demo from './binding-debugger-demo.ts?source' with { loader: 'text' };
import creditsCard from './credits-card.ts?source' with { loader: 'text' };

export default {
  pattern: {
    'kit/binding-debugger/decorate.ts': decorate,
    'kit/binding-debugger/binding-tracer.ts': bindingTracer,
    'kit/binding-debugger/trace-pipe.ts': tracePipe,
    'kit/binding-debugger/README.md': readme,
  },
  demo: {
    'gallery/patterns/binding-debugger/binding-debugger-demo.ts': demo,
    'gallery/patterns/binding-debugger/binding-debugger-demo.html': demoHtml,
    'gallery/patterns/binding-debugger/credits-card.ts': creditsCard,
  },
  spec: {
    'kit/binding-debugger/binding-tracer.spec.ts': bindingTracerSpec,
    'gallery/patterns/binding-debugger/binding-debugger-demo.spec.ts': demoSpec,
  },
} satisfies PatternSources;
