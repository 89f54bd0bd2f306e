import indexedDbSpec from '@kit/list-and-store/indexed-db/indexed-db-store.spec.ts?source' with {
  loader: 'text',
};
import indexedDb from '@kit/list-and-store/indexed-db/indexed-db-store.ts?source' with {
  loader: 'text',
};
import memory from '@kit/list-and-store/memory/memory-store.ts?source' with { loader: 'text' };
import transaction from '@kit/list-and-store/indexed-db/page-transaction.ts?source' with {
  loader: 'text',
};
import query from '@kit/list-and-store/list/query.ts?source' with { loader: 'text' };
import readme from '@kit/list-and-store/README.md?source' with { loader: 'text' };
import contract from '@kit/list-and-store/store-contract.testing.ts?source' with {
  loader: 'text',
};
import store from '@kit/list-and-store/list/store.ts?source' with { loader: 'text' };
import listSpec from '@kit/list-and-store/list/stored-list.spec.ts?source' with {
  loader: 'text',
};
import list from '@kit/list-and-store/list/stored-list.ts?source' with { loader: 'text' };
import { PatternSources } from '../../frame/pattern';
import stores from './demo-stores.ts?source' with { loader: 'text' };
import demoHtml from './list-and-store-demo.html?source' with { loader: 'text' };
import demoSpec from './list-and-store-demo.spec.ts?source' with { loader: 'text' };
import demo from './list-and-store-demo.ts?source' with { loader: 'text' };
import pagedQuery from './paged-query.ts?source' with { loader: 'text' };
import watched from './watched-store.ts?source' with { loader: 'text' };

export default {
  pattern: {
    'kit/list-and-store/list/store.ts': store,
    'kit/list-and-store/list/stored-list.ts': list,
    'kit/list-and-store/list/query.ts': query,
    'kit/list-and-store/memory/memory-store.ts': memory,
    'kit/list-and-store/indexed-db/indexed-db-store.ts': indexedDb,
    'kit/list-and-store/indexed-db/page-transaction.ts': transaction,
    'kit/list-and-store/README.md': readme,
  },
  demo: {
    'gallery/patterns/list-and-store/list-and-store-demo.ts': demo,
    'gallery/patterns/list-and-store/list-and-store-demo.html': demoHtml,
    'gallery/patterns/list-and-store/demo-stores.ts': stores,
    'gallery/patterns/list-and-store/watched-store.ts': watched,
    'gallery/patterns/list-and-store/paged-query.ts': pagedQuery,
  },
  spec: {
    'kit/list-and-store/store-contract.testing.ts': contract,
    'kit/list-and-store/list/stored-list.spec.ts': listSpec,
    'kit/list-and-store/indexed-db/indexed-db-store.spec.ts': indexedDbSpec,
    'gallery/patterns/list-and-store/list-and-store-demo.spec.ts': demoSpec,
  },
} satisfies PatternSources;
