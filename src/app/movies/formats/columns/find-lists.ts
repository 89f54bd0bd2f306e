import { isRecord } from '@kit/rich-models/converters';
import { Evidence, evidenceOf } from './evidence';
import { headingKey, meaningOfName } from './headings';

type Json = Record<string, unknown>;

const OF_MOVIES = /^(my)?(movies?|films?|filme|titles|peliculas|items|entries)$/;
const OF_OWNERS = /^(users?|profiles?|accounts?|owner|members)$/;
/** Movies below these are someone else's, or only mentioned. */
const OF_OTHERS =
  /^(friends|followers|following|cast|crew|actors?|similar|recommendations|settings)$/;
const OF_NAMES = /^(author|people|genres|tags)$/;
const OF_LISTS = /^(custom|user|my)?(lists?|playlists?|collections?)$/;
const ITEMS_TO_JUDGE = 20;

const isNoMovie = (key: string): boolean =>
  [OF_OWNERS, OF_OTHERS, OF_NAMES].some((names) => names.test(headingKey(key)));

const isPlain = (value: unknown): boolean => typeof value !== 'object';

/** By the keys of the first objects, and those one level down, as in `{ film: { title } }`. */
function evidenceIn(items: readonly unknown[]): Evidence {
  const keys = items
    .slice(0, ITEMS_TO_JUDGE)
    .filter(isRecord)
    .flatMap((item) =>
      Object.entries(item)
        .slice(0, 200)
        .flatMap(([key, value]) => {
          if (Array.isArray(value)) return OF_MOVIES.test(headingKey(key)) ? [] : key;
          return isRecord(value)
            ? Object.keys(value)
                .slice(0, 50)
                .map((inner) => `${key}.${inner}`)
            : key;
        }),
    );
  return evidenceOf([...new Set(keys)]);
}

function isMovieList(key: string, items: readonly unknown[]): boolean {
  if (!items.length || isNoMovie(key)) return false;
  const isNamedSo = OF_MOVIES.test(headingKey(key)) || Boolean(meaningOfName(key));
  if (typeof items[0] === 'string') return isNamedSo;
  if (/^(movies|films)$/i.test(key)) return isRecord(items[0]);
  return evidenceIn(items) >= (isNamedSo ? Evidence.Name : Evidence.Title);
}

function holdsMovies(node: unknown, key = ''): boolean {
  if (Array.isArray(node)) {
    return (
      isMovieList(key, node) || node.slice(0, ITEMS_TO_JUDGE).some((item) => holdsMovies(item))
    );
  }
  return isRecord(node) && Object.entries(node).some(([inner, value]) => holdsMovies(value, inner));
}

/** A user or a list has a name too. A movie may hold lists as well, of reviews or similar movies. */
function areWrappers(items: readonly unknown[]): boolean {
  const first = items.slice(0, ITEMS_TO_JUDGE).filter(isRecord);
  if (evidenceIn(first) < Evidence.Movie) return first.some((item) => holdsMovies(item));
  return first.some((item) =>
    Object.entries(item).some(
      ([key, value]) =>
        Array.isArray(value) &&
        /^(movies|films|items|entries)$/i.test(key) &&
        isMovieList(key, value),
    ),
  );
}

/** What a wrapper says of the movies in it: their list, or whatever sets them apart from the next. */
function contextOf(key: string, wrapper: Json, isAlone: boolean): Json {
  const name = wrapper['name'] ?? wrapper['title'];
  if (OF_LISTS.test(headingKey(key)) && typeof name === 'string') return { 'list name': name };
  const facts = isAlone ? [] : Object.entries(wrapper).filter(([, value]) => isPlain(value));
  const isPerson = (fact: string): boolean =>
    /^(user|profile)(name)?$/.test(headingKey(fact)) ||
    (fact === 'name' && OF_OWNERS.test(headingKey(key)));
  return Object.fromEntries(
    facts.map(([fact, value]) => [
      isPerson(fact) ? 'user name' : `${key || 'group'}.${fact}`,
      value,
    ]),
  );
}

/** An object such as `{ "tt0113277": { "title": … } }` is a list by another name. */
function keyedItems(node: Json): Json[] | null {
  const values = Object.values(node);
  const isKeyed =
    values.every(isRecord) &&
    (values.length > 2 || Object.keys(node).every((key) => /\d/.test(key))) &&
    values.slice(0, ITEMS_TO_JUDGE).every((value) => evidenceIn([value]) >= Evidence.Title);
  return isKeyed && values.length
    ? Object.keys(node).map((id, at) => ({ id, ...values[at] }))
    : null;
}

/** The lists in a document, however deep, by their path. A lone movie is a list of one. */
export function findLists(document: unknown): Map<string, unknown[]> {
  const lists = new Map<string, unknown[]>();
  const add = (path: readonly string[], items: readonly unknown[], context: Json): void => {
    const list = lists.get(path.join('/')) ?? [];
    lists.set(path.join('/'), list);
    const isBare = !Object.keys(context).length;
    for (const item of items) {
      list.push(isBare ? item : { ...context, ...(isRecord(item) ? item : { title: item }) });
    }
  };
  const visitChildren = (node: Json, path: readonly string[], context: Json): void => {
    for (const [key, value] of Object.entries(node)) visit(value, [...path, key], context);
  };
  const visit = (node: unknown, path: readonly string[], context: Json): void => {
    const key = path.at(-1) ?? '';
    if (OF_OTHERS.test(headingKey(key)) || (isNoMovie(key) && !holdsMovies(node, key))) return;
    if (Array.isArray(node)) {
      if (!areWrappers(node)) {
        const isCandidate = path.length < 2 ? node.length || !key : isMovieList(key, node);
        if (isCandidate) add(path, node, context);
        return;
      }
      for (const wrapper of node.filter(isRecord)) {
        visitChildren(wrapper, path, { ...context, ...contextOf(key, wrapper, node.length === 1) });
      }
    } else if (isRecord(node)) {
      const keyed = keyedItems(node);
      if (keyed) return visit(keyed, path, context);
      const own = Object.keys(node).filter((inner) => isPlain(node[inner]));
      const isMovie = evidenceOf(own) >= (key ? Evidence.Movie : Evidence.Title);
      if (isMovie && !areWrappers([node])) add(path, [node], context);
      else visitChildren(node, path, context);
    }
  };
  visit(document, [], {});
  return lists;
}
