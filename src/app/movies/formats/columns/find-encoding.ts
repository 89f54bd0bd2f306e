import { maxBy } from 'lodash-es';
import { Decoded, decodeAsGuess, decodeText, Encoding } from '../decoding/decode-text';
import { suggestFields } from './headings';

/** The code pages of the languages whose headings we know. */
const CANDIDATES: readonly Encoding[] = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'gb18030',
  'shift_jis',
  'euc-kr',
];
const HEAD_BYTES = 1000;

function countKnownHeadings(head: Uint8Array, encoding: Encoding): number {
  const [line] = new TextDecoder(encoding).decode(head).split(/[\r\n]/);
  return line.split(/[,;\t|]/).filter((cell) => suggestFields(cell).length).length;
}

/** As `decodeText`, but a legacy file is read in the code page that makes sense of its headings. */
export function decodeTable(bytes: Uint8Array, chosen?: Encoding): Decoded {
  const decoded = decodeText(bytes, chosen);
  if (chosen || decoded.encoding !== 'windows-1252') return decoded;
  const head = bytes.subarray(0, HEAD_BYTES);
  const best = maxBy(CANDIDATES, (encoding) => countKnownHeadings(head, encoding));
  return best && best !== decoded.encoding ? decodeAsGuess(bytes, best) : decoded;
}
