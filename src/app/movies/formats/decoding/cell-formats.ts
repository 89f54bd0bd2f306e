import { isRecord } from '@kit/rich-models/converters';
import { childrenOf, parseXml, XmlElement } from './read-xml';

/** What a cell shows of its number, where that is less than a whole date. */
type Shown = 'year' | 'month' | 'hours' | 'minutes';

const BUILT_IN: Partial<Record<string, string>> = {
  17: 'mmm-yy',
  18: 'h:mm',
  19: 'h:mm:ss',
  20: 'h:mm',
  21: 'h:mm:ss',
  45: 'mm:ss',
  46: '[h]:mm:ss',
  47: 'mm:ss',
};
const DAY = 86_400_000;
/** In days. A larger number in a time's format is a date that hides its day. */
const LONGEST_TIME = 1000;
const NUMBER_CELL =
  /<((?:\w+:)?)c\s([^>]*?\bs="(\d+)"[^>/]*)>(?:<\1f\b[^>]*(?:\/>|>[^<]*<\/\1f>))?<\1v>([\d.Ee+-]+)</g;

function shownBy(format: string): Shown | undefined {
  const code = format
    .split(';')[0]
    .toLowerCase()
    .replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]/g, '');
  if (/d|general|#|^[^ms]*0/.test(code)) return undefined;
  if (code.includes('y')) return code.includes('m') ? 'month' : 'year';
  if (code.includes('h')) return 'hours';
  return /m.*s|\[m/.test(code) ? 'minutes' : undefined;
}

/** What each of a workbook's styles shows, by its number. */
export function readStyles(xml: string, fileName: string): (Shown | undefined)[] {
  const sheet = parseXml(xml.replace(/(<\/?)\w+:/g, '$1'), fileName)['styleSheet'];
  const listed = (list: string, item: string): XmlElement[] => {
    const parent = isRecord(sheet) && sheet[list];
    return isRecord(parent)
      ? childrenOf(parent, item).map((each) => (isRecord(each) ? each : {}))
      : [];
  };
  const codes = new Map(
    listed('numFmts', 'numFmt').map((each) => [each['numFmtId'], String(each['formatCode'])]),
  );
  return listed('cellXfs', 'xf').map(({ numFmtId: id }) =>
    shownBy(codes.get(id) ?? BUILT_IN[String(id)] ?? ''),
  );
}

/** A time as it was typed: the hours do not start again at 24. */
export function clockOf(days: number, hasSeconds = false): string {
  const seconds = Math.round(days * 86_400);
  const [minute, second] = [Math.floor(seconds / 60) % 60, seconds % 60].map((part) =>
    String(part).padStart(2, '0'),
  );
  return `${Math.floor(seconds / 3600)}:${minute}${hasSeconds || seconds % 60 ? `:${second}` : ''}`;
}

function textOf(serial: number, shown: Shown, epoch: number): string | undefined {
  if (!(serial >= 0 && serial < 110_000)) return undefined;
  if (shown === 'hours' || shown === 'minutes') {
    return serial < LONGEST_TIME ? clockOf(serial, shown === 'minutes') : undefined;
  }
  // Typing "March 2019" stores the first of March. Any other day was typed in full.
  const date = new Date(epoch + serial * DAY).toISOString().slice(0, 10);
  if (shown === 'year' && date.endsWith('-01-01')) return date.slice(0, 4);
  return date.endsWith('-01') ? date.slice(0, 7) : undefined;
}

/** The reader makes a whole date of every time and month, so those cells are handed to it as text. */
export function spellOutCells(
  xml: string,
  styles: readonly (Shown | undefined)[],
  epoch: number,
): string {
  if (!styles.some(Boolean)) return xml;
  return xml.replace(
    NUMBER_CELL,
    (cell, prefix: string, attributes: string, style: string, value: string) => {
      const shown = !/\bt="(?!n")/.test(attributes) && styles[Number(style)];
      const text = shown && textOf(Number(value), shown, epoch);
      return text
        ? `<${prefix}c ${attributes.replace(/\bt="n"/, '')} t="str"><${prefix}v>${text}<`
        : cell;
    },
  );
}
