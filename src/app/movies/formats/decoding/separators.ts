export const SEPARATORS = {
  ',': 'Comma',
  ';': 'Semicolon',
  '\t': 'Tab',
  '|': 'Vertical bar',
  none: 'None: a title on each line',
} as const;

export type Separator = keyof typeof SEPARATORS;
