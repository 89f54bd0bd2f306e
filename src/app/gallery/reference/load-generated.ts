import { OldName, Reference, SearchEntry, SourceFiles } from './reference';

/** The bundler makes a lazy chunk of every file that this path can match. */
async function load<T>(name: string): Promise<T> {
  const file = (await import(`../generated/${name}.json`)) as { default: T };
  return file.default;
}

export const loadReference = (slug: string): Promise<Reference> => load(`${slug}.reference`);
export const loadSources = (slug: string): Promise<SourceFiles> => load(`${slug}.sources`);
export const loadOldNames = (): Promise<OldName[]> => load('old-names');
export const loadSearchEntries = (): Promise<SearchEntry[]> => load('search');
