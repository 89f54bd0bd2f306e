import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { Chart } from 'chart.js';
import { MovieRecord } from '../../domain/movie';
import { DIARY } from '../../domain/statistics/diary.testing';
import { Library } from '../../data/library';
import { provideTestLibrary } from '../../data/library.testing';
import { provideProfile } from '@profiles/profiles.testing';
import StatsPage from './stats-page';

const textOf = (node: Element) => node.textContent!.replace(/\s+/g, ' ').trim();

describe('StatsPage', () => {
  let harness: RouterTestingHarness;
  const page = () => harness.routeNativeElement!;
  const part = (label: string) => page().querySelector<HTMLElement>(`[aria-label="${label}"]`)!;
  const figures = (label: string) =>
    Array.from(part(label).querySelectorAll('dl > div'), ({ children }) =>
      Array.from(children, textOf).join(': '),
    );
  const links = (label: string) =>
    Array.from(part(label).querySelectorAll('a'), (link) => link.getAttribute('href'));

  async function open(records: MovieRecord[], url = '/stats') {
    const routes = [
      { path: 'stats', component: StatsPage },
      { path: 'movies', children: [] },
    ];
    TestBed.configureTestingModule({
      providers: [provideTestLibrary(records), provideProfile('owner'), provideRouter(routes)],
    });
    await TestBed.inject(Library).open();
    harness = await RouterTestingHarness.create(url);
    await harness.fixture.whenStable();
  }

  afterEach(() => document.documentElement.removeAttribute('data-theme'));

  it('shows totals and ratings, and says what was left out', async () => {
    await open(DIARY);
    expect(figures('Totals')).toContain('Hours watched: 10: 1 movie with no length left out');
    expect(figures('Your ratings')).toEqual([
      'Average: 3.50: out of 5',
      'Grade: C: A from 90%, D from 60%',
      'Lowest: 1.5',
      'Highest: 5',
      'Rated: 3: movies',
    ]);
    expect(textOf(part('Movies by your rating'))).toContain(
      '2 movies with no rating of yours left out.',
    );
  });

  it('labels public ratings as such, and invents none of the user’s own', async () => {
    await open([{ id: 'a', title: 'A', publicRating: 7.5 }]);
    expect(textOf(part('Public ratings'))).toContain('not your own');
    expect(part('Your ratings')).toBeNull();
    expect(part('Year in review')).toBeNull();
    expect(textOf(page())).toContain('No dated viewings here yet.');
  });

  it('follows the filter, and keeps it in the link of each bar that has movies', async () => {
    await open(DIARY, '/stats?genre=Drama&year=soon');
    expect(textOf(page().querySelector('[role=status]')!)).toBe('3 of 5 movies');
    expect(textOf(page().querySelector('[role=alert]')!)).toContain('year=soon');
    expect(links('Movies by decade')).toEqual([
      '/movies?genre=Drama&decade=1960',
      '/movies?genre=Drama&decade=1980',
    ]);
  });

  it('reviews the latest year, or the one chosen', async () => {
    await open(DIARY);
    expect(figures('Year in review')).toContain('Viewings: 4: 1 rewatch');

    const select = part('Year to review') as HTMLSelectElement;
    select.value = '2022';
    select.dispatchEvent(new Event('change'));
    await harness.fixture.whenStable();
    expect(links('Viewings per month in 2022')).toEqual(['/movies?viewed=2022-01']);

    await harness.navigateByUrl('/movies');
    await harness.navigateByUrl('/stats');
    await harness.fixture.whenStable();
    expect(textOf(page())).toContain('Year in review: 2022');
  });

  it('goes to the movies of a bar that is clicked', async () => {
    await open(DIARY);
    const canvas = part('Movies by genre').querySelector('canvas')!;
    const { x, y } = Chart.getChart(canvas)!.getDatasetMeta(0).data[1];
    const { left, top } = canvas.getBoundingClientRect();
    canvas.dispatchEvent(new MouseEvent('click', { clientX: left + x - 1, clientY: top + y }));
    await new Promise(requestAnimationFrame);
    await harness.fixture.whenStable();

    expect(TestBed.inject(Router).url).toBe('/movies?genre=Comedy');
    expect(Chart.getChart(canvas)).withContext('the chart, after leaving').toBeUndefined();
  });

  it('redraws its charts when the theme changes', async () => {
    await open(DIARY);
    const colourIn = async (theme: string) => {
      document.documentElement.dataset['theme'] = theme;
      await new Promise(requestAnimationFrame);
      await harness.fixture.whenStable();
      return Chart.getChart(page().querySelector('canvas')!)!.data.datasets[0].backgroundColor;
    };
    expect(await colourIn('dark')).not.toEqual(await colourIn('light'));
  });

  it('has a state for an empty library', async () => {
    await open([]);
    expect(textOf(page())).toContain('Nothing to count yet');
  });

  it('has a state for a filter that matches nothing', async () => {
    await open(DIARY, '/stats?q=zzz');
    expect(textOf(page())).toContain('No movie matches');
    expect(textOf(page())).toContain('Clear filters');
  });
});
