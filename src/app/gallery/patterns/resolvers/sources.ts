import readme from '@kit/resolvers/README.md?source' with { loader: 'text' };
import navigationFailure from '@kit/resolvers/navigation-failure.ts?source' with {
  loader: 'text',
};
import navigationProgress from '@kit/resolvers/navigation-progress.ts?source' with {
  loader: 'text',
};
import resolversSpec from '@kit/resolvers/resolvers.spec.ts?source' with { loader: 'text' };
import withTimeout from '@kit/resolvers/with-timeout.ts?source' with { loader: 'text' };
import { PatternSources } from '../../frame/pattern';
import backend from './backend.ts?source' with { loader: 'text' };
import demoApp from './demo-app.ts?source' with { loader: 'text' };
import demoRoutes from './demo-routes.ts?source' with { loader: 'text' };
import resolversDemoSpec from './resolvers-demo.spec.ts?source' with { loader: 'text' };
import resolversDemo from './resolvers-demo.ts?source' with { loader: 'text' };

export default {
  pattern: {
    'kit/resolvers/with-timeout.ts': withTimeout,
    'kit/resolvers/navigation-failure.ts': navigationFailure,
    'kit/resolvers/navigation-progress.ts': navigationProgress,
    'kit/resolvers/README.md': readme,
  },
  demo: {
    'gallery/patterns/resolvers/demo-routes.ts': demoRoutes,
    'gallery/patterns/resolvers/demo-app.ts': demoApp,
    'gallery/patterns/resolvers/backend.ts': backend,
    'gallery/patterns/resolvers/resolvers-demo.ts': resolversDemo,
  },
  spec: {
    'kit/resolvers/resolvers.spec.ts': resolversSpec,
    'gallery/patterns/resolvers/resolvers-demo.spec.ts': resolversDemoSpec,
  },
} satisfies PatternSources;
