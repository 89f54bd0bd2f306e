/** Wikidata has hundreds of genres, so they are known by their words. The rest are dropped. */
const WORDS: Readonly<Record<string, RegExp>> = {
  Action: /(?<!live[- ])\baction\b|martial arts|superhero|kung fu|wuxia/,
  Adventure: /adventure|swashbuckler/,
  Animation: /\banimat(ed|ion)\b|\banime\b/,
  Biography: /biograph|biopic/,
  Comedy: /comedy|dramedy|parody|slapstick|sitcom|mockumentary/,
  Crime: /\bcrime\b|gangster|heist/,
  Documentary: /(?<!pseudo-)\bdocumentary\b/,
  Drama: /drama\b|dramedy|tragicomedy/,
  Family: /^family( film| television series)?$|^children's|^kids$/,
  Fantasy: /fantasy|sword and sorcery/,
  'Film Noir': /^film noir$/,
  History: /^history$|\bhistorical\b/,
  Horror: /horror|slasher|splatter|zombie/,
  Music: /^music( film| documentary)?$|concert film/,
  Musical: /\bmusical\b/,
  Mystery: /mystery|detective|whodunit/,
  Romance: /\bromance\b|\bromantic\b/,
  'Science Fiction': /science[- ]fiction|sci-fi|cyberpunk|space opera/,
  Sport: /\bsports?\b|boxing|football|baseball|basketball/,
  Thriller: /thriller|suspense/,
  War: /\bwar\b/,
  Western: /\bwestern\b/,
};

/** As IMDb and MovieLens write them. */
const OTHER_SPELLINGS: Readonly<Partial<Record<string, string>>> = {
  'Science Fiction': 'Sci-Fi',
  'Film Noir': 'Film-Noir',
};

/** "romantic comedy film" is Comedy and Romance. */
export function plainGenres(names: readonly string[]): string[] {
  const texts = names.map((name) => name.toLowerCase());
  return Object.keys(WORDS).filter((genre) => texts.some((text) => WORDS[genre].test(text)));
}

/** Follows a library that already says "Sci-Fi", so that one genre does not become two. */
export function inOwnSpelling(
  genres: readonly string[],
  isInUse: (genre: string) => boolean,
): string[] {
  return genres.map((genre) => {
    const other = OTHER_SPELLINGS[genre];
    return other && isInUse(other) ? other : genre;
  });
}
