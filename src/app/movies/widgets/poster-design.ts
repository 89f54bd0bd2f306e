/** Ground, two colours for the shapes, and the lettering. Chosen together, as a printer's inks are. */
const PALETTES = [
  ['#16263d', '#e8a33d', '#c8502f', '#f6ecd9'],
  ['#efe3c8', '#c7402d', '#22303c', '#1f1b17'],
  ['#12332e', '#e3c77b', '#4f8f7b', '#f3eedd'],
  ['#a92f24', '#f2c9a0', '#2a1514', '#fff3e2'],
  ['#191817', '#d9482b', '#e9dfc9', '#f4ecdc'],
  ['#dfa63a', '#20252e', '#f7ecd2', '#1c1a17'],
  ['#33203a', '#ee8d72', '#8c5a96', '#f9e9df'],
  ['#c9d8d3', '#1f4f5a', '#e2683c', '#14282d'],
  ['#1d4e63', '#f1dfb4', '#e07a4f', '#f8f1e0'],
  ['#e9c3b4', '#8f2433', '#fbf0e2', '#34141a'],
  ['#2b2f23', '#c5b358', '#76825a', '#f1eedb'],
  ['#4a1620', '#e0a458', '#a8383b', '#f8e8d4'],
  ['#20264f', '#8fb4dc', '#f0d58c', '#eef1f8'],
] as const;

const MOTIFS =
  'sun rings beam blinds eclipse peaks door dots waves reel burst skyline quarters'.split(' ');
const LAYOUTS = ['foot', 'centred', 'head', 'capitals'];

export interface PosterDesign {
  readonly classes: string;
  /** Custom properties. */
  readonly style: Readonly<Record<string, string>>;
}

/** FNV-1a with a last stir, so that sequels, which differ in one letter, look unlike each other. */
function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  return (hash ^ (hash >>> 13)) >>> 0;
}

/** Few, because the browser prepares a font for each size. */
const TITLE_SIZES = [7.5, 9, 11, 13, 16, 20];

/** As large as the longest word and the whole title allow, in percent of the poster's width. */
function titleSize(title: string, letterWidth: number): number {
  const widthOf = (text: string): number =>
    text.length +
    (text.match(/[mwMW]/g)?.length ?? 0) / 2 +
    (text.match(/[\u2e80-\ud7ff]/g)?.length ?? 0);
  const longest = title
    .split(/\s|(?<=-)/)
    .reduce((most, word) => Math.max(most, widthOf(word)), 6.5);
  const size = Math.min(82 / longest, 40 / Math.sqrt(widthOf(title))) / letterWidth;
  return TITLE_SIZES.findLast((step) => step <= size + 0.25) ?? TITLE_SIZES[0];
}

/** One title and year always get the same design. */
export function designPoster(title: string, year: number | null): PosterDesign {
  let rest = hashOf(`${title}${year ?? ''}`);
  const pick = <T>(options: readonly T[]): T => {
    const option = options[rest % options.length];
    rest = Math.floor(rest / options.length);
    return option;
  };
  const [ground, one, two, letters] = pick(PALETTES);
  const layout = pick(LAYOUTS);
  return {
    classes: `${layout} ${pick(MOTIFS)}`,
    style: {
      '--ground': ground,
      '--one': one,
      '--two': two,
      '--letters': letters,
      '--x': pick(['32%', '50%', '68%']),
      '--title-size': `${titleSize(title, layout === 'capitals' ? 0.76 : 0.62)}cqi`,
    },
  };
}

/** How many letters fit beside the year. */
const CREDIT_ROOM = 12;

/** The directors in full if they fit, or else without their first names. */
export function creditOf(directors: readonly string[]): string {
  const full = directors.join(' · ');
  if (full.length <= CREDIT_ROOM) return full;
  const shorten = (name: string): string => {
    // A hyphen marks a given name that comes last, as in Wong Kar-wai.
    if (/ \p{L}+-\p{Ll}+$/u.test(name)) return name;
    return /(?<=^| )(?:(?:de|del|van|von|le) )?\S+(?: [JS]r\.?)?$/i.exec(name)?.[0] ?? name;
  };
  return [...new Set(directors.map(shorten))].join(' · ');
}
