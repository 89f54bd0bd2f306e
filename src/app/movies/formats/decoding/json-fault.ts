import { printParseErrorCode, visit } from 'jsonc-parser';
import { MAX_DEPTH } from '../import/limits';

type Fault = { readonly line: number; readonly cause: string } | 'too-deep';

const UNCLOSED_TEXT = 'a text has no closing quote';
const BAD_ESCAPE = 'a backslash in a text must be doubled';
const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'a word is not in double quotes',
  InvalidNumberFormat: 'a number is not written properly',
  UnexpectedEndOfNumber: 'a number is not written properly',
  PropertyNameExpected: 'a name in double quotes is missing',
  ValueExpected: 'a value is missing',
  ColonExpected: 'a colon is missing after a name',
  CommaExpected: 'a comma is missing, or a quote inside a text has no backslash',
  CloseBraceExpected: 'a closing brace is missing',
  CloseBracketExpected: 'a closing bracket is missing',
  EndOfFileExpected: 'more follows after the end',
  InvalidCommentToken: 'JSON allows no comments',
  UnexpectedEndOfString: UNCLOSED_TEXT,
  InvalidUnicode: BAD_ESCAPE,
  InvalidEscapeCharacter: BAD_ESCAPE,
  InvalidCharacter: 'a text holds a tab or another control character',
};

/** Browsers word their own messages differently, and Safari's gives no place. */
function firstFault(text: string, ending: string): Fault | undefined {
  const whole = text.trimEnd();
  let fault: Fault | undefined;
  let depth = 0;
  let comma = { offset: -1, line: 0 };
  // The parser would go on to the end, and recurse as deep as the text asks.
  const stop = (found: Fault): never => {
    fault = found;
    throw new SyntaxError();
  };
  const enter = (): void => void (++depth > MAX_DEPTH && stop('too-deep'));
  const leave = (): void => void depth--;
  try {
    visit(
      whole,
      {
        onArrayBegin: enter,
        onObjectBegin: enter,
        onArrayEnd: leave,
        onObjectEnd: leave,
        onSeparator: (sign, offset, _, line) => sign === ',' && (comma = { offset, line }),
        onError: (code, offset, length, line) => {
          const cause = CAUSES[printParseErrorCode(code)] ?? 'something is out of place';
          if (
            offset === whole.length ||
            (cause === UNCLOSED_TEXT && offset + length >= whole.length)
          ) {
            stop({ line: line + 1, cause: ending });
          }
          if (comma.offset >= 0 && /^,\s*[\]}]$/.test(whole.slice(comma.offset, offset + 1))) {
            stop({ line: comma.line + 1, cause: 'a comma stands before a closing bracket' });
          }
          stop({ line: line + 1, cause });
        },
      },
      { disallowComments: true, allowEmptyContent: true },
    );
  } catch (error) {
    if (!fault) throw error;
  }
  return fault;
}

/** Where and why a text is neither JSON nor JSON Lines. */
export function findJsonFault(text: string): Fault {
  const isLines = /^\s*\{.*\}\s*\n\s*\{/.test(text);
  const ending = `the ${isLines ? 'line' : 'file'} ends too early, so it may have been cut off`;
  for (const [index, part] of (isLines ? text.split('\n') : [text]).entries()) {
    const fault = firstFault(part, ending);
    if (fault) return fault === 'too-deep' ? fault : { ...fault, line: fault.line + index };
  }
  return { line: 1, cause: 'something is out of place' };
}
