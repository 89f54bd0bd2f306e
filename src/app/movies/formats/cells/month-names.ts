import { keyOf } from './text';

const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'da', 'pl', 'tr', 'ru'];

let months: Map<string, number> | undefined;

function listMonths(): Map<string, number> {
  const names = new Map([
    ['sept', 9],
    ['mrz', 3],
  ]);
  for (const language of LANGUAGES) {
    for (const month of ['long', 'short'] as const) {
      // With a day, languages that decline the month give the form that dates use.
      const format = new Intl.DateTimeFormat(language, { day: 'numeric', month, timeZone: 'UTC' });
      for (let index = 0; index < 12; index++) {
        const parts = format.formatToParts(Date.UTC(2000, index, 1));
        const key = keyOf(parts.find(({ type }) => type === 'month')?.value ?? '');
        if (!names.has(key)) names.set(key, index + 1);
      }
    }
  }
  return names;
}

/** From 1 to 12, for a month's name in one of twelve languages. */
export function monthNamed(word: string): number | undefined {
  return (months ??= listMonths()).get(keyOf(word));
}
