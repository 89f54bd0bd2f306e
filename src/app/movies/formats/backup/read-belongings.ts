import { Belongings, isUserRecord } from '../../domain/user-record';
import { isRecord, showValue } from '@kit/rich-models/converters';

/** Reads a backup's records and settings, which version 1 lacks. A bad one costs only itself. */
export function readBelongings(
  backup: Record<string, unknown>,
  report: (cause: string) => void,
): Belongings {
  const records = backup['records'] ?? [];
  const settings = backup['settings'] ?? {};
  if (!Array.isArray(records)) {
    report(`records must be a list, not ${showValue(records)}. They were left out.`);
  }
  if (!isRecord(settings)) {
    report(`settings must be an object, not ${showValue(settings)}. They were left out.`);
  }
  return {
    records: (Array.isArray(records) ? records : []).flatMap((entry: unknown, index) => {
      if (isUserRecord(entry)) {
        return [{ collection: entry.collection, key: entry.key, value: entry.value }];
      }
      report(`records.${index} must have a collection, a key and a plain value. It was left out.`);
      return [];
    }),
    settings: Object.fromEntries(
      Object.entries(isRecord(settings) ? settings : {}).filter(([, it]) => typeof it !== 'object'),
    ),
  };
}
