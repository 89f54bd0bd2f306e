import readme from '@kit/policies/README.md?source' with { loader: 'text' };
import allowed from '@kit/policies/allowed.ts?source' with { loader: 'text' };
import authorizerSpec from '@kit/policies/authorizer.spec.ts?source' with {
  loader: 'text',
};
import authorizer from '@kit/policies/authorizer.ts?source' with { loader: 'text' };
import claimsTransformer from '@kit/policies/claims-transformer.ts?source' with {
  loader: 'text',
};
import folder from '@kit/policies/folder.ts?source' with { loader: 'text' };
import policyGuards from '@kit/policies/policy-guards.ts?source' with { loader: 'text' };
import protectFolderInterceptor from '@kit/policies/protect-folder-interceptor.ts?source' with {
  loader: 'text',
};
import protectFolderSpec from '@kit/policies/protect-folder.spec.ts?source' with {
  loader: 'text',
};
import requirements from '@kit/policies/requirements.ts?source' with { loader: 'text' };
import returnUrl from '@kit/policies/return-url.ts?source' with { loader: 'text' };
import { PatternSources } from '../../frame/pattern';
import chainDemo from './chain-demo.ts?source' with { loader: 'text' };
import chain from './chain.ts?source' with { loader: 'text' };
import demoApp from './demo-app.ts?source' with { loader: 'text' };
import demoPolicies from './demo-policies.ts?source' with { loader: 'text' };
import policiesDemoSpec from './policies-demo.spec.ts?source' with { loader: 'text' };
import policiesDemo from './policies-demo.ts?source' with { loader: 'text' };

export default {
  pattern: {
    'kit/policies/authorizer.ts': authorizer,
    'kit/policies/requirements.ts': requirements,
    'kit/policies/claims-transformer.ts': claimsTransformer,
    'kit/policies/allowed.ts': allowed,
    'kit/policies/policy-guards.ts': policyGuards,
    'kit/policies/protect-folder-interceptor.ts': protectFolderInterceptor,
    'kit/policies/folder.ts': folder,
    'kit/policies/return-url.ts': returnUrl,
    'kit/policies/README.md': readme,
  },
  demo: {
    'gallery/patterns/policies/demo-policies.ts': demoPolicies,
    'gallery/patterns/policies/demo-app.ts': demoApp,
    'gallery/patterns/policies/chain.ts': chain,
    'gallery/patterns/policies/chain-demo.ts': chainDemo,
    'gallery/patterns/policies/policies-demo.ts': policiesDemo,
  },
  spec: {
    'kit/policies/authorizer.spec.ts': authorizerSpec,
    'kit/policies/protect-folder.spec.ts': protectFolderSpec,
    'gallery/patterns/policies/policies-demo.spec.ts': policiesDemoSpec,
  },
} satisfies PatternSources;
