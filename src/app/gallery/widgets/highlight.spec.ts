import { highlight } from './highlight';

describe('highlight', () => {
  const source = 'const tag = `<b a="${1 && 2}">&amp;</b>`; // It\'s <span class="x">';

  for (const extension of ['ts', 'html', 'css', 'md']) {
    it(`keeps every character of a .${extension} file`, () => {
      const tokens = highlight(source, extension);
      expect(tokens.map(({ text }) => text).join('')).toBe(source);
    });
  }

  it('gives each token its innermost scope', () => {
    const tokens = highlight(source, 'ts');
    expect(tokens).toContain({ text: 'const', scope: 'keyword' });
    expect(tokens).toContain({ text: '1', scope: 'number' });
    expect(tokens).toContain({ text: '">&amp;</b>`', scope: 'string' });
  });
});
