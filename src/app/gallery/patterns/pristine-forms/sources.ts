import readme from '@kit/pristine-forms/README.md?source' with { loader: 'text' };
import draft from '@kit/pristine-forms/draft.ts?source' with { loader: 'text' };
import fieldMarks from '@kit/pristine-forms/field-marks.ts?source' with { loader: 'text' };
import pristineFormSpec from '@kit/pristine-forms/pristine-form.spec.ts?source' with {
  loader: 'text',
};
import pristineForm from '@kit/pristine-forms/pristine-form.ts?source' with {
  loader: 'text',
};
import unsavedChangesSpec from '@kit/pristine-forms/unsaved-changes.spec.ts?source' with {
  loader: 'text',
};
import unsavedChanges from '@kit/pristine-forms/unsaved-changes.ts?source' with {
  loader: 'text',
};
import { PatternSources } from '../../frame/pattern';
import fieldStates from './field-states.ts?source' with { loader: 'text' };
import demoHtml from './pristine-forms-demo.html?source' with { loader: 'text' };
import demoSpec from './pristine-forms-demo.spec.ts?source' with { loader: 'text' };
import demo from './pristine-forms-demo.ts?source' with { loader: 'text' };

export default {
  pattern: {
    'kit/pristine-forms/pristine-form.ts': pristineForm,
    'kit/pristine-forms/draft.ts': draft,
    'kit/pristine-forms/field-marks.ts': fieldMarks,
    'kit/pristine-forms/unsaved-changes.ts': unsavedChanges,
    'kit/pristine-forms/README.md': readme,
  },
  demo: {
    'gallery/patterns/pristine-forms/pristine-forms-demo.ts': demo,
    'gallery/patterns/pristine-forms/pristine-forms-demo.html': demoHtml,
    'gallery/patterns/pristine-forms/field-states.ts': fieldStates,
  },
  spec: {
    'kit/pristine-forms/pristine-form.spec.ts': pristineFormSpec,
    'kit/pristine-forms/unsaved-changes.spec.ts': unsavedChangesSpec,
    'gallery/patterns/pristine-forms/pristine-forms-demo.spec.ts': demoSpec,
  },
} satisfies PatternSources;
