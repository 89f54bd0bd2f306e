import { fold } from '@kit/multi-filter/text/fold';
import { MovieRecord } from '../movie';

const MOVED_ARTICLE =
  /^(.+), ?(the|an?|les?|la|l['’]|une?|der|die|das|eine?|el|los|las|una|il|lo|gli|i|os?|as|de|het|det|den|en)$/i;

/** "Third Man, The" becomes "The Third Man". */
export function restoreArticle(title: string): string {
  const match = title.includes(',') && MOVED_ARTICLE.exec(title);
  if (!match) return title;
  const [, rest, article] = match;
  return /['’]$/.test(article) ? article + rest : `${article} ${rest}`;
}

/** Equal for titles that differ only in case, accents, spacing or the place of the article. */
export function plainTitle(title: string): string {
  return restoreArticle(fold(title).trim()).replace(/\s\s+/g, ' ');
}

export function titleKey({ title, released, kind = 'movie' }: MovieRecord): string {
  return `${plainTitle(title)}|${released ?? ''}|${kind}`;
}
