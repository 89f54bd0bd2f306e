import { importText, recordsOf, valuesOf } from '../import/import.testing';

describe('no viewing is invented', () => {
  it('from a span of days', async () => {
    const viewings = await valuesOf(
      'viewings',
      'Title;Watched\nA;Dec 24-25\nB;12-14 March\nC;09-Mar-19\nD;Mar 9, 19',
    );
    expect(viewings.map(([first]) => first?.date)).toEqual([
      undefined,
      undefined,
      '2019-03-09',
      '2019-03-09',
    ]);
  });

  it('from the bare date of a movie that was not seen', async () => {
    const unseen = { title: 'Heat', extra: { Date: '2024-01-02' } };
    const [first, second] = await recordsOf(
      'Title,Seen,Date\nHeat,No,2024-01-02\nUp,Yes,2024-01-03',
    );
    expect([first, second.viewings[0].date]).toEqual([unseen, '2024-01-03']);
    expect(await recordsOf('Title,Date\nHeat,2024-01-02', 'watchlist.csv')).toEqual([
      { ...unseen, watchlist: true },
    ]);
  });

  it('from the date of something else', async () => {
    expect(await valuesOf('watched', 'Title,Date (bought)\nHeat,2024-01-02')).toEqual([false]);
    expect(await valuesOf('released', 'Title,Date (release)\nHeat,1995-12-15')).toEqual([1995]);
    expect(await valuesOf('watched', 'Title,Date (yyyy-mm-dd)\nHeat,2024-01-02')).toEqual([true]);
  });
});

describe('a word in a heading’s brackets', () => {
  it('tells columns of one name apart', async () => {
    const [heat] = await recordsOf(
      'Title (English),Year (watched),Year (released),Rating (Rotten Tomatoes),Rating (mine)\nHeat,2020,1995,83,4',
    );
    expect([heat.title, heat.released, heat.rating]).toEqual(['Heat', 1995, 4]);
  });
});

describe('a whole column decides', () => {
  it('whether stars are out of ten', async () => {
    expect(await valuesOf('rating', 'Title,Rating\nA,★★★★★★★★\nB,★★★★')).toEqual([4, 2]);
    expect(await valuesOf('rating', 'Title,Rating\nA,★★★★☆☆☆☆☆☆')).toEqual([2]);
    expect(await valuesOf('rating', 'Title,Rating 1-10\nA,4 stars\nB,3')).toEqual([2, 1.5]);
    expect(await valuesOf('rating', 'Title,Rating\nA,8\nB,★★★★')).toEqual([4, 4]);
  });

  it('its scale, without the row of totals', async () => {
    expect(await valuesOf('rating', 'Title,Rating\nHeat,4.5\nUp,3\nTotal,7.5')).toEqual([4.5, 3]);
  });

  it('whether percentages are fractions', async () => {
    expect(await valuesOf('rating', 'Title,Score %\nA,0.9\nB,1')).toEqual([4.5, 5]);
    expect(await valuesOf('rating', 'Title,Rating\nA,0.5\nB,1')).toEqual([0.5, 1]);
  });

  it('whether a clock shows seconds', async () => {
    expect(await valuesOf('length', 'Title,Runtime\nA,6:33\nB,28:00')).toEqual([7, 28]);
    expect(await valuesOf('length', 'Title,Runtime\nA,2:41\nB,1:30')).toEqual([161, 90]);
    expect(await valuesOf('length', 'Title,Runtime\nA,2:50\nB,98:20\nC,12:10')).toEqual([
      170, 98, 12,
    ]);
  });

  it('whether a number is an age', async () => {
    expect(await valuesOf('rating', 'Title,Rating,Score\nHeat,15,8\nUp,U,7')).toEqual([4, 3.5]);
  });

  it('whether a last comma is spare', async () => {
    expect(await valuesOf('title', 'Year,Title\n1995, Heat,\n2009,Up,')).toEqual(['Heat', 'Up']);
  });

  it('what it holds, after bare commas are mended', async () => {
    expect(await valuesOf('released', 'Heat, 1995\nI, Robot, 2004\nAlien, 1979')).toEqual([
      1995, 2004, 1979,
    ]);
  });
});

describe('no movie is passed over in silence', () => {
  it('in a JSON list of titles beside one of objects', async () => {
    const { causes } = await importText('{"watched":[{"title":"Heat"}],"watchlist":["Up"]}');
    expect(causes).toContain('You can still include it');
  });

  it('in a second table beside the first', async () => {
    const { causes } = await importText('Title,Year,,Title,Year\nHeat,1995,,Up,2009');
    expect(causes).toContain('“Title (2)” looks like a second table');
  });
});

describe('a list of titles', () => {
  it('may have ticks', async () => {
    expect(await recordsOf('- [x] Heat\n- [ ] Alien')).toEqual([
      { title: 'Heat', watched: true },
      { title: 'Alien' },
    ]);
  });

  it('takes its meaning from a caption, but begins with any other word', async () => {
    expect(await recordsOf('To watch\nHeat')).toEqual([{ title: 'Heat', watchlist: true }]);
    expect(await valuesOf('title', 'Tag\nHeat')).toEqual(['Tag', 'Heat']);
  });
});
