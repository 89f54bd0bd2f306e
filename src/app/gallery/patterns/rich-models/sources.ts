import movieSpec from '@movies/domain/movie.spec.ts?source' with { loader: 'text' };
import movie from '@movies/domain/movie.ts?source' with { loader: 'text' };
import readme from '@kit/rich-models/README.md?source' with { loader: 'text' };
import converters from '@kit/rich-models/converters.ts?source' with { loader: 'text' };
import hydrate from '@kit/rich-models/hydrate.ts?source' with { loader: 'text' };
import modelTransformerSpec from '@kit/rich-models/model-transformer.spec.ts?source' with {
  loader: 'text',
};
import modelTransformer from '@kit/rich-models/model-transformer.ts?source' with {
  loader: 'text',
};
import sampleMovies from '@movies/data/sample-movies.ts?source' with { loader: 'text' };
import { PatternSources } from '../../frame/pattern';
import modelComparison from './model-comparison.ts?source' with { loader: 'text' };
import demoHtml from './rich-models-demo.html?source' with { loader: 'text' };
import demoSpec from './rich-models-demo.spec.ts?source' with { loader: 'text' };
import demo from './rich-models-demo.ts?source' with { loader: 'text' };
import timedMovie from './timed-movie.ts?source' with { loader: 'text' };

export default {
  pattern: {
    'kit/rich-models/model-transformer.ts': modelTransformer,
    'kit/rich-models/hydrate.ts': hydrate,
    'kit/rich-models/converters.ts': converters,
    'movies/domain/movie.ts': movie,
    'movies/data/sample-movies.ts': sampleMovies,
    'kit/rich-models/README.md': readme,
  },
  demo: {
    'gallery/patterns/rich-models/rich-models-demo.ts': demo,
    'gallery/patterns/rich-models/rich-models-demo.html': demoHtml,
    'gallery/patterns/rich-models/model-comparison.ts': modelComparison,
    'gallery/patterns/rich-models/timed-movie.ts': timedMovie,
  },
  spec: {
    'kit/rich-models/model-transformer.spec.ts': modelTransformerSpec,
    'movies/domain/movie.spec.ts': movieSpec,
    'gallery/patterns/rich-models/rich-models-demo.spec.ts': demoSpec,
  },
} satisfies PatternSources;
