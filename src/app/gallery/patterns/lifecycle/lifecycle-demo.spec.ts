import { DemoDriver, renderDemo } from '../../demo.testing';
import { LifecycleDemo } from './lifecycle-demo';

describe('LifecycleDemo', () => {
  let demo: DemoDriver;
  const rows = () =>
    Array.from(demo.labelled('Steps').children, (row) =>
      row.textContent.trim().replace(/\s+/g, ' '),
    );

  beforeEach(async () => {
    demo = await renderDemo(LifecycleDemo);
  });

  it('logs the template once, and five steps for each of three cards', () => {
    expect(rows().length).toBe(16);
    expect(rows()[0]).toContain('Once TemplateRef');
  });

  it('shows one card filling up', async () => {
    await demo.fill('Follow', 'Follow card 2');
    expect(rows()).toEqual([
      '3 Card 2 constructor <app-reel></app-reel> detached',
      '8 Card 2 ngOnInit <app-reel><b></b><i></i></app-reel> in the document',
      '9 Card 2 ngAfterContentInit <app-reel><b></b><i>No. 2</i></app-reel> in the document',
      '10 Card 2 ngAfterViewInit <app-reel><b>Reel</b><i>No. 2</i></app-reel> in the document',
      '15 Card 2 afterNextRender <app-reel><b>Reel</b><i>No. 2</i></app-reel> in the document',
    ]);
  });

  it('takes only an added card through the steps', async () => {
    await demo.press('Add a card');
    await demo.press('Remove a card');
    const later = rows().slice(16);
    expect(later.map((row) => row.split(' ')[2])).toEqual(Array(6).fill('4'));
    expect(later[5]).toContain('ngOnDestroy');
  });
});
