import readme from '@kit/lifecycle/README.md?source' with { loader: 'text' };
import lifecycleLog from '@kit/lifecycle/lifecycle-log.ts?source' with { loader: 'text' };
import lifecycleProbeSpec from '@kit/lifecycle/lifecycle-probe.spec.ts?source' with {
  loader: 'text',
};
import lifecycleProbe from '@kit/lifecycle/lifecycle-probe.ts?source' with {
  loader: 'text',
};
import loggedRepeat from '@kit/lifecycle/logged-repeat.ts?source' with { loader: 'text' };
import { PatternSources } from '../../frame/pattern';
import demoHtml from './lifecycle-demo.html?source' with { loader: 'text' };
import demoSpec from './lifecycle-demo.spec.ts?source' with { loader: 'text' };
import demo from './lifecycle-demo.ts?source' with { loader: 'text' };
import reelCard from './reel-card.ts?source' with { loader: 'text' };

export default {
  pattern: {
    'kit/lifecycle/lifecycle-probe.ts': lifecycleProbe,
    'kit/lifecycle/lifecycle-log.ts': lifecycleLog,
    'kit/lifecycle/logged-repeat.ts': loggedRepeat,
    'kit/lifecycle/README.md': readme,
  },
  demo: {
    'gallery/patterns/lifecycle/lifecycle-demo.html': demoHtml,
    'gallery/patterns/lifecycle/lifecycle-demo.ts': demo,
    'gallery/patterns/lifecycle/reel-card.ts': reelCard,
  },
  spec: {
    'kit/lifecycle/lifecycle-probe.spec.ts': lifecycleProbeSpec,
    'gallery/patterns/lifecycle/lifecycle-demo.spec.ts': demoSpec,
  },
} satisfies PatternSources;
