import { asText, Converter, listOf } from '../../kit/rich-models/converters';

/** A full pool starts again, so that values of deleted movies are not held for ever. */
const POOL_SIZE = 50_000;

function shared<T>(convert: Converter<T>, keyOf: (value: T) => string): Converter<T> {
  const pool = new Map<string, T>();
  return (json) => {
    const value = convert(json);
    const key = keyOf(value);
    const known = pool.get(key);
    if (known !== undefined) return known;
    if (pool.size >= POOL_SIZE) pool.clear();
    pool.set(key, value);
    return value;
  };
}

/** Storage gives each movie its own copy of a name. With this, an actor's movies share one. */
export const asSharedText = shared(asText, (text) => text);

/** For lists that many movies have in common, such as their languages. */
export const asSharedList = shared<readonly string[]>(listOf(asSharedText), JSON.stringify);
