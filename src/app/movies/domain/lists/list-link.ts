/** A browser resolves the first two as folders, even when escaped, and Angular drops the third. */
const NOT_A_SEGMENT = ['.', '..', 'index.html'];

/** The router's commands for a list's page. The router escapes the name. */
export function linkToList(name: string): unknown[] {
  return NOT_A_SEGMENT.includes(name) ? ['/lists', name, { list: 1 }] : ['/lists', name];
}
