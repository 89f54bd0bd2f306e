import { findOutlines } from './find-outlines';

describe('findOutlines', () => {
  const parts = [{ selector: '.part', uses: { resolvers: 'It waited.' } }];
  let stage: HTMLElement;

  function add(style: string) {
    const part = stage.appendChild(document.createElement('div'));
    part.className = 'part';
    part.style.cssText = style;
  }

  beforeEach(() => {
    stage = document.body.appendChild(document.createElement('div'));
    stage.style.padding = '20px';
  });
  afterEach(() => stage.remove());

  it('outlines the first element that can be seen, and names its pattern', () => {
    add('display: none');
    add('width: 100px; height: 50px');
    add('width: 200px; height: 10px');
    expect(findOutlines(document, parts)).toEqual([
      {
        selector: '.part',
        box: jasmine.objectContaining({ left: 16, width: 108, height: 58 }),
        label: jasmine.objectContaining({ height: 24 }),
        patterns: [{ slug: 'resolvers', title: 'Resolvers', use: 'It waited.' }],
      },
    ]);
  });

  it('never reaches beyond the page', () => {
    add('width: 9000px; height: 50px');
    const [{ box }] = findOutlines(document, parts);
    expect(box.left + box.width).toBeLessThan(document.body.clientWidth);
  });
});
