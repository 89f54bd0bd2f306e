import { parseReview, reviewAsLine } from './review-markup';

const show = (parts) =>
  parts
    .map((part) =>
      typeof part === 'string'
        ? part
        : `[${part.kind}${part.href ? ' ' + part.href : ''}|${show(part.parts)}]`,
    )
    .join('');

describe('parseReview', () => {
  const cases = {
    'A <i>fine</i> <B>film</B>': 'A [emphasis|fine] [strong|film]',
    '<em>a <strong>b</strong></em>': '[emphasis|a [strong|b]]',
    '<i style="color: red" onclick=go()>a</i>': '[emphasis|a]',
    'a<br>b<br />\r\nc\r\n\r\nd': 'a\nb\nc\n\nd',
    'He says:\n\n<blockquote>\nNo.\n</blockquote>\n\nWell.': 'He says:[quote|No.]Well.',
    '<p>a<p>b</p>\n<p></p>': '[paragraph|a][paragraph|b]',
    'never <i>closed': 'never [emphasis|closed]',
    'a <i>b<i> c <i>d<i> e': 'a [emphasis|b] c [emphasis|d] e',
    '<blockquote>No.<blockquote>\n\nWell.': '[quote|No.]Well.',
    '<blockquote>a<blockquote>b</blockquote></blockquote>': '[quote|a[quote|b]]',
    '<b>a<i>b</b>c</i>d': '[strong|a[emphasis|b]][emphasis|c]d',
    '<a href="https://a.example/?x=1&amp;y=2" rel="nofollow">it</a>':
      '[link https://a.example/?x=1&y=2|it]',
    "<a rel=me href='http://a.example'>it</a>": '[link http://a.example|it]',
    '<a href=“https://a.example/b/”>it</a>': '[link https://a.example/b/|it]',
    '<a href="https://a.example">https://b.example</a>':
      '[link https://a.example|https://b.example]',
    'See https://a.example/Heat_(film). (https://b.example)':
      'See [link https://a.example/Heat_(film)|https://a.example/Heat_(film)]. ([link https://b.example|https://b.example])',
    '<i>R&amp;B &#233;&#x21; &lt;b&gt; &what; &#99999999;</i>':
      '[emphasis|R&B é! <b> &what; &#99999999;]',
  };
  for (const [review, expected] of Object.entries(cases)) {
    it(`reads ${JSON.stringify(review)}`, () => expect(show(parseReview(review))).toBe(expected));
  }

  for (const text of [
    'I <3 it, <sigh>, and a <b and c> d',
    '<script>alert(1)</script><img src=x onerror=alert(1)>',
    '<a href="javascript:alert(1)">x</a>',
    '<a href="data:text/html,x">x</a> <a href="/film/heat/">y</a> <a>z</a>',
    'stray </i> and R&amp;B',
  ]) {
    it(`keeps ${text} as text`, () => expect(parseReview(text)).toEqual([text]));
  }

  it('stops nesting before the page would suffer', () => {
    expect(show(parseReview('<i>'.repeat(50_000) + 'x</i>')).match(/\[/g).length).toBe(12);
  });
});

describe('reviewAsLine', () => {
  it('gives the words alone', () => {
    expect(reviewAsLine('<p>So <i>good</i>.</p><p>A\nline:</p><blockquote>No.</blockquote>')).toBe(
      'So good. A line: “No.”',
    );
  });
});
