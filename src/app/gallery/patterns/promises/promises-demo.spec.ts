import { renderDemo } from '../../demo.testing';
import { PromisesDemo } from './promises-demo';

for (const form of ['Promises', 'RxJS']) {
  describe(`PromisesDemo with ${form}`, () => {
    const isRxjs = form === 'RxJS';

    async function run(experiment: string, settings: Record<string, string> = {}) {
      const demo = await renderDemo(PromisesDemo);
      await demo.press(form);
      await demo.fill('Experiment', experiment);
      for (const [label, value] of Object.entries(settings)) await demo.fill(label, value);
      await demo.press('Run');
      return demo;
    }

    it('gives 5 from four increments, one of them a plain value', async () => {
      const demo = await run('Chain: add one, four times');
      await demo.shows('gave 5', 'Result');
      expect(demo.text('The code that runs')).toContain(isRxjs ? 'concatMap' : '.then');
    });

    it('skips the steps after a failure', async () => {
      const demo = await run('Chain: add one, four times', { 'Failing step': 'Step 1' });
      await demo.shows('failed with Error: The worker was given bad input.', 'Result');
      expect(demo.text('Timeline')).not.toContain('Step 2');
    });

    it('gives the race to the quicker, and cancels only an observable loser', async () => {
      const demo = await run('Race: the first to settle');
      await demo.shows('gave 6', 'Result');
      await demo.shows(isRxjs ? 'Step 1 cancelled' : 'Step 1 → 9', 'Timeline');
    });

    it('obeys a changed delay', async () => {
      const demo = await run('Race: the first to settle', { 'Step 1 takes': '0' });
      await demo.shows('gave 9', 'Result');
    });

    it('starts parallel steps together, and keeps their order', async () => {
      const demo = await run('Parallel: all at once');
      expect(demo.text('Timeline')).toContain('Step 2');
      await demo.shows('gave [9, 6]', 'Result');
    });

    it('starts a serial step only when the one before has ended', async () => {
      const demo = await run('Serial: one after another');
      expect(demo.text('Timeline')).not.toMatch(/Step 1 pending.*Step 2/);
      await demo.shows('gave [9, 6]', 'Result');
    });

    it('logs WWEH, and carries on after the handler', async () => {
      const demo = await run('Recover: work, error, handler');
      await demo.shows('gave "WWEH"', 'Result');
      expect(demo.text('Timeline')).toContain('Step 5');
      expect(demo.text('Timeline')).not.toContain('Step 4');
    });

    it('passes an error thrown in ok over the handler beside it', async () => {
      const demo = await run('Two handlers: then(ok, fail)');
      await demo.shows(isRxjs ? 'second catchError got' : 'catch got', 'Result');
      await demo.fill('Failing step', 'Step 1');
      await demo.press('Run');
      await demo.shows(isRxjs ? 'first catchError got' : 'fail got', 'Result');
    });

    it('cleans up without swallowing the rejection', async () => {
      const demo = await run('Clean up: resolve, reject, finally');
      await demo.shows('failed with Error: Refused.', 'Result');
      expect(demo.text('Result')).toContain(isRxjs ? 'finalize ran' : 'finally ran');
    });
  });
}
