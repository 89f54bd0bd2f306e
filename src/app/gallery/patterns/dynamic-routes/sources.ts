import readme from '@kit/dynamic-routes/README.md?source' with { loader: 'text' };
import dynamicRoutesSpec from '@kit/dynamic-routes/dynamic-routes.spec.ts?source' with {
  loader: 'text',
};
import dynamicRoutes from '@kit/dynamic-routes/dynamic-routes.ts?source' with {
  loader: 'text',
};
import { PatternSources } from '../../frame/pattern';
import demoApp from './demo-app.ts?source' with { loader: 'text' };
import dynamicRoutesDemoSpec from './dynamic-routes-demo.spec.ts?source' with { loader: 'text' };
import dynamicRoutesDemo from './dynamic-routes-demo.ts?source' with { loader: 'text' };
import session from './session.ts?source' with { loader: 'text' };

export default {
  pattern: {
    'kit/dynamic-routes/dynamic-routes.ts': dynamicRoutes,
    'kit/dynamic-routes/README.md': readme,
  },
  demo: {
    'gallery/patterns/dynamic-routes/demo-app.ts': demoApp,
    'gallery/patterns/dynamic-routes/session.ts': session,
    'gallery/patterns/dynamic-routes/dynamic-routes-demo.ts': dynamicRoutesDemo,
  },
  spec: {
    'kit/dynamic-routes/dynamic-routes.spec.ts': dynamicRoutesSpec,
    'gallery/patterns/dynamic-routes/dynamic-routes-demo.spec.ts': dynamicRoutesDemoSpec,
  },
} satisfies PatternSources;
