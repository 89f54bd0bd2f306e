import readme from '@kit/animations/README.md?source' with { loader: 'text' };
import animationsCss from '@kit/animations/animations.css?source' with { loader: 'text' };
import togglePanelSpec from '@kit/animations/toggle-panel.spec.ts?source' with {
  loader: 'text',
};
import togglePanel from '@kit/animations/toggle-panel.ts?source' with { loader: 'text' };
import viewEnterSpec from '@kit/animations/view-enter.spec.ts?source' with {
  loader: 'text',
};
import viewEnter from '@kit/animations/view-enter.ts?source' with { loader: 'text' };
import { PatternSources } from '../../frame/pattern';
import demoHtml from './animations-demo.html?source' with { loader: 'text' };
import demoSpec from './animations-demo.spec.ts?source' with { loader: 'text' };
import demo from './animations-demo.ts?source' with { loader: 'text' };
import demoView from './demo-view.ts?source' with { loader: 'text' };

export default {
  pattern: {
    'kit/animations/toggle-panel.ts': togglePanel,
    'kit/animations/view-enter.ts': viewEnter,
    'kit/animations/animations.css': animationsCss,
    'kit/animations/README.md': readme,
  },
  demo: {
    'gallery/patterns/animations/animations-demo.html': demoHtml,
    'gallery/patterns/animations/animations-demo.ts': demo,
    'gallery/patterns/animations/demo-view.ts': demoView,
  },
  spec: {
    'kit/animations/toggle-panel.spec.ts': togglePanelSpec,
    'kit/animations/view-enter.spec.ts': viewEnterSpec,
    'gallery/patterns/animations/animations-demo.spec.ts': demoSpec,
  },
} satisfies PatternSources;
