import readme from '@kit/small-classes/README.md?source' with { loader: 'text' };
import calculator from '@kit/small-classes/calculator.ts?source' with { loader: 'text' };
import forgivingCalculator from '@kit/small-classes/forgiving-calculator.ts?source' with {
  loader: 'text',
};
import gradeBook from '@kit/small-classes/grade-book.ts?source' with { loader: 'text' };
import plainCalculator from '@kit/small-classes/plain-calculator.ts?source' with {
  loader: 'text',
};
import smallClassesSpec from '@kit/small-classes/small-classes.spec.ts?source' with {
  loader: 'text',
};
import { PatternSources } from '../../frame/pattern';
import reportCard from './report-card.ts?source' with { loader: 'text' };
import smallClassesDemoHtml from './small-classes-demo.html?source' with { loader: 'text' };
import smallClassesDemoSpec from './small-classes-demo.spec.ts?source' with { loader: 'text' };
import smallClassesDemo from './small-classes-demo.ts?source' with { loader: 'text' };

export default {
  pattern: {
    'kit/small-classes/calculator.ts': calculator,
    'kit/small-classes/grade-book.ts': gradeBook,
    'kit/small-classes/plain-calculator.ts': plainCalculator,
    'kit/small-classes/forgiving-calculator.ts': forgivingCalculator,
    'kit/small-classes/README.md': readme,
  },
  demo: {
    'gallery/patterns/small-classes/report-card.ts': reportCard,
    'gallery/patterns/small-classes/small-classes-demo.ts': smallClassesDemo,
    'gallery/patterns/small-classes/small-classes-demo.html': smallClassesDemoHtml,
  },
  spec: {
    'kit/small-classes/small-classes.spec.ts': smallClassesSpec,
    'gallery/patterns/small-classes/small-classes-demo.spec.ts': smallClassesDemoSpec,
  },
} satisfies PatternSources;
