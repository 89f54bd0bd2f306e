import readme from '@kit/observable-objects/README.md?source' with { loader: 'text' };
import makeObservableSpec from '@kit/observable-objects/make-observable.spec.ts?source' with {
  loader: 'text',
};
import makeObservable from '@kit/observable-objects/make-observable.ts?source' with {
  loader: 'text',
};
import { PatternSources } from '../../frame/pattern';
import bookingTicket from './booking-ticket.ts?source' with { loader: 'text' };
import booking from './booking.ts?source' with { loader: 'text' };
import demoHtml from './observable-objects-demo.html?source' with { loader: 'text' };
import demoSpec from './observable-objects-demo.spec.ts?source' with { loader: 'text' };
import demo from './observable-objects-demo.ts?source' with { loader: 'text' };

export default {
  pattern: {
    'kit/observable-objects/make-observable.ts': makeObservable,
    'kit/observable-objects/README.md': readme,
  },
  demo: {
    'gallery/patterns/observable-objects/observable-objects-demo.ts': demo,
    'gallery/patterns/observable-objects/observable-objects-demo.html': demoHtml,
    'gallery/patterns/observable-objects/booking.ts': booking,
    'gallery/patterns/observable-objects/booking-ticket.ts': bookingTicket,
  },
  spec: {
    'kit/observable-objects/make-observable.spec.ts': makeObservableSpec,
    'gallery/patterns/observable-objects/observable-objects-demo.spec.ts': demoSpec,
  },
} satisfies PatternSources;
