import urlParams from '@kit/multi-filter/url-params/url-params.ts?source' with { loader: 'text' };
import distinctOptions from '@kit/multi-filter/column-index/distinct-options.ts?source' with {
  loader: 'text',
};
import columnIndex from '@kit/multi-filter/column-index/column-index.ts?source' with {
  loader: 'text',
};
import facetColumn from '@kit/multi-filter/column-index/facet-column.ts?source' with {
  loader: 'text',
};
import virtualRows from '@kit/multi-filter/virtual-rows/virtual-rows.ts?source' with {
  loader: 'text',
};
import readme from '@kit/multi-filter/README.md?source' with { loader: 'text' };
import multiFilterDemo from './multi-filter-demo.ts?source' with { loader: 'text' };
import multiFilterDemoHtml from './multi-filter-demo.html?source' with { loader: 'text' };
import largeTableDemo from './large-table-demo.ts?source' with { loader: 'text' };
import largeTableDemoHtml from './large-table-demo.html?source' with { loader: 'text' };
import multiFilterDemoSpec from './multi-filter-demo.spec.ts?source' with { loader: 'text' };
import urlParamsSpec from '@kit/multi-filter/url-params/url-params.spec.ts?source' with {
  loader: 'text',
};
import columnIndexSpec from '@kit/multi-filter/column-index/column-index.spec.ts?source' with {
  loader: 'text',
};
import virtualRowsSpec from '@kit/multi-filter/virtual-rows/virtual-rows.spec.ts?source' with {
  loader: 'text',
};
import { PatternSources } from '../../frame/pattern';

export default {
  pattern: {
    'kit/multi-filter/url-params/url-params.ts': urlParams,
    'kit/multi-filter/column-index/distinct-options.ts': distinctOptions,
    'kit/multi-filter/column-index/column-index.ts': columnIndex,
    'kit/multi-filter/column-index/facet-column.ts': facetColumn,
    'kit/multi-filter/virtual-rows/virtual-rows.ts': virtualRows,
    'kit/multi-filter/README.md': readme,
  },
  demo: {
    'gallery/patterns/multi-filter/multi-filter-demo.ts': multiFilterDemo,
    'gallery/patterns/multi-filter/multi-filter-demo.html': multiFilterDemoHtml,
    'gallery/patterns/multi-filter/large-table-demo.ts': largeTableDemo,
    'gallery/patterns/multi-filter/large-table-demo.html': largeTableDemoHtml,
  },
  spec: {
    'gallery/patterns/multi-filter/multi-filter-demo.spec.ts': multiFilterDemoSpec,
    'kit/multi-filter/url-params/url-params.spec.ts': urlParamsSpec,
    'kit/multi-filter/column-index/column-index.spec.ts': columnIndexSpec,
    'kit/multi-filter/virtual-rows/virtual-rows.spec.ts': virtualRowsSpec,
  },
} satisfies PatternSources;
