import { TestBed } from '@angular/core/testing';
import { ReviewText } from './review-text';

async function render(text) {
  const fixture = TestBed.createComponent(ReviewText);
  fixture.componentRef.setInput('text', text);
  await fixture.whenStable();
  return fixture.nativeElement;
}

describe('ReviewText', () => {
  it('shows emphasis, quotes and line breaks, and adds no spaces', async () => {
    const review = await render(
      '<p>Un<i>believ<b>a</b></i>ble\nstuff</p><blockquote>No.</blockquote>',
    );
    expect(review.querySelector('p').innerText).toBe('Unbelievable\nstuff');
    expect(review.querySelector('em > strong').textContent).toBe('a');
    expect(review.querySelector('blockquote').textContent).toBe('No.');
  });

  it('opens links apart from the library, and tells their site nothing', async () => {
    const link = (await render('<a href="https://a.example/b" onclick="x()">it</a>'))
      .firstElementChild;
    expect([link.href, link.textContent, link.target]).toEqual([
      'https://a.example/b',
      'it',
      '_blank',
    ]);
    expect(link.rel).toContain('noreferrer');
    expect(link.hasAttribute('onclick')).toBeFalse();
  });

  it('shows all other markup as text', async () => {
    const text = '<img src=x><a href="javascript:x()">{{ 1 + 1 }}</a>';
    const review = await render(text);
    expect([review.textContent, review.childElementCount]).toEqual([text, 0]);
  });
});
