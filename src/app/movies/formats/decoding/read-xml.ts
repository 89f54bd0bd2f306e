import { Parser } from 'saxen';
import { decodeEntities } from '../cells/text';
import { refusal } from '../import/import-error';
import { MAX_DEPTH, tooDeep } from '../import/limits';

/** Attributes and children by name, with a list for a name that repeats. */
export type XmlElement = Record<string, unknown>;

/** The key of an element's text, where it has attributes too. */
export const TEXT = 'value';

/** Not any tag: a list of titles may begin with "<b>". */
const XML_START =
  /^\s*(<!--.*?-->\s*)*<(\?xml|(videodb|movie|tvshow|episodedetails|musicvideo)[\s>])/s;

export function looksLikeXml(text: string, fileName: string): boolean {
  const head = text.slice(0, 2000);
  return XML_START.test(head) || (/\.xml$/i.test(fileName) && /^\s*</.test(head));
}

/** A list of one name, however often it occurs. */
export function childrenOf(element: XmlElement, name: string): unknown[] {
  return [element[name] ?? []].flat();
}

function append(parent: XmlElement, name: string, value: unknown): void {
  const earlier = parent[name];
  if (Array.isArray(earlier)) earlier.push(value);
  else parent[name] = earlier === undefined ? value : [earlier, value];
}

function causeOf({ message }: Error): string {
  if (/end of file|unclosed/.test(message))
    return 'the file ends too early, so it may have been cut off';
  return /mismatch|missing open/.test(message)
    ? 'a closing tag does not match the tag that is open'
    : 'a “<” begins no tag, and must be written as “&lt;”';
}

/** Gives XML the shape of JSON. Workers have no `DOMParser`. Declared entities are never expanded. */
export function parseXml(text: string, fileName: string): XmlElement {
  // Without a prototype, an element may be called "constructor".
  const create = (): XmlElement => Object.create(null) as XmlElement;
  const document = { name: '', element: create(), text: '', isPlain: false };
  const open = [document];
  const current = (): typeof document => open[open.length - 1];
  const parser = new Parser();
  parser.on('openTag', (name, attributes) => {
    if (open.length > MAX_DEPTH) throw tooDeep(fileName);
    current().isPlain = false;
    const element = create();
    const pairs = Object.entries(attributes());
    for (const [key, value] of pairs) element[key] = decodeEntities(value);
    open.push({ name, element, text: '', isPlain: !pairs.length });
  });
  parser.on('text', (part) => (current().text += decodeEntities(part)));
  parser.on('cdata', (part) => (current().text += part));
  parser.on('closeTag', () => {
    const { name, element, text: content, isPlain } = open.pop() ?? document;
    if (!isPlain && content.trim()) element[TEXT] ??= content.trim();
    append(current().element, name, isPlain ? content.trim() : element);
  });
  parser.on('error', (error, place) => {
    const line = /end of file/.test(error.message)
      ? text.trimEnd().split('\n').length
      : place().line + 1;
    throw refusal('damaged', fileName, `its XML is broken on line ${line}: ${causeOf(error)}.`);
  });
  parser.parse(text);
  return document.element;
}
