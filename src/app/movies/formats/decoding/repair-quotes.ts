const quote = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/**
 * Rewrites the fields that begin with a quote so that they are valid CSV. Left alone, one unclosed
 * quote makes a parser take the rest of the file for a single cell.
 */
export function repairQuotes(text: string, separator: string): string {
  const boundary = `[${separator}\\n]`;
  const end = `[ \\r]*(?=${boundary}|$)`;
  const forms = [
    /* valid */ String.raw`("[^"]*(?:""[^"]*)*")${end}`,
    /* with \" inside */ String.raw`"([^"\\]*(?:\\[^][^"\\]*)+)"${end}`,
    /* with bare "words" inside */ String.raw`"((?:[^"\n]*[ (])?"[^"\n]+"(?:[^"\n]*[ (]"[^"\n]+")*[^"\n]*)"${end}`,
    /* not quoted at all */ `("[^${separator}\\n]*)`,
  ];
  return text.replace(
    new RegExp(`(?<=^|${boundary}) *(?:${forms.join('|')})`, 'g'),
    (_, valid?: string, escaped?: string, bare?: string, literal?: string) =>
      valid ?? quote(escaped?.replace(/\\(["\\])/g, '$1') ?? bare ?? literal ?? ''),
  );
}
