import { Component, inject, InjectionToken, Injector, Provider, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { BINDING_LOG, BindingTrace, provideBindingTracer } from './binding-tracer';
import { decorate } from './decorate';
import { BindingWatcher, TracePipe } from './trace-pipe';

const TRACES = new InjectionToken('traces', { factory: () => signal<BindingTrace[]>([]) });
const toPage = {
  provide: BINDING_LOG,
  useFactory: (traces = inject(TRACES)) => {
    return (trace: BindingTrace) => traces.update((all) => [...all, trace]);
  },
};

@Component({
  imports: [TracePipe],
  template: `<p>{{ read()() | trace: 'value' }}</p>
    {{ traces().length }}`,
})
class Host {
  read = signal((): unknown => 'first');
  traces = inject(TRACES);
}

describe('the binding tracer', () => {
  async function show(providers: Provider[], ...reads: (() => unknown)[]) {
    TestBed.configureTestingModule({ providers });
    const fixture = TestBed.createComponent(Host);
    for (const read of reads) {
      fixture.componentInstance.read.set(read);
      await fixture.whenStable();
      await fixture.whenStable();
    }
    const text = fixture.nativeElement.querySelector('p').textContent;
    return { text, traces: TestBed.inject(TRACES)() };
  }

  it('passes values through and logs nothing unless it is provided', async () => {
    expect(await show([toPage], () => 'Ada')).toEqual({ text: 'Ada', traces: [] });
  });

  it('warns of empty values, but not of 0 or false', async () => {
    const reads = ['Ada', 0, false, ' ', null, undefined].map((value) => () => value);
    const { traces } = await show([toPage, provideBindingTracer()], ...reads);
    expect(traces.map(({ text, empty }) => [text, empty])).toEqual([
      ['"Ada"', false],
      ['0', false],
      ['false', false],
      ['" "', true],
      ['null', true],
      ['undefined', true],
    ]);
  });

  it('logs once though showing the log renders a fresh array', async () => {
    const { traces } = await show([toPage, provideBindingTracer()], () => [1, 2]);
    expect(traces).toEqual([{ label: 'value', text: '[1,2]', empty: false }]);
  });

  it('writes the numbers that JSON cannot', async () => {
    const { traces } = await show(
      [toPage, provideBindingTracer()],
      () => NaN,
      () => 7n,
    );
    expect(traces.map(({ text }) => text)).toEqual(['NaN', '7']);
  });

  it('survives a circular value', async () => {
    const circle: unknown[] = [];
    circle.push(circle);
    const { traces } = await show([toPage, provideBindingTracer()], () => circle);
    expect(traces[0].text).toContain('cannot show');
  });

  it('writes to the console by default', async () => {
    const warn = spyOn(console, 'warn');
    const log = spyOn(console, 'log');
    await show(
      [provideBindingTracer()],
      () => null,
      () => 0,
    );
    expect(log).toHaveBeenCalledWith('value = 0');
    expect(warn).toHaveBeenCalledOnceWith('value = null');
  });
});

describe('decorate', () => {
  const GREETING = new InjectionToken('greeting', { factory: () => 'hello' });
  const below = (parent: Injector, suffix: string) =>
    Injector.create({ parent, providers: [decorate(GREETING, (text) => text + suffix)] });

  it('wraps any service, stacks, and leaves the parent alone', () => {
    const root = TestBed.inject(Injector);
    expect(below(below(root, ' there'), '!').get(GREETING)).toBe('hello there!');
    expect(root.get(GREETING)).toBe('hello');
  });

  it("makes the original only where there is no parent's to wrap", () => {
    const NAME = new InjectionToken<string>('name');
    const providers = [
      decorate(
        NAME,
        (name) => `${name}!`,
        () => 'made',
      ),
    ];
    const parent = Injector.create({ providers });
    expect([parent.get(NAME), Injector.create({ parent, providers }).get(NAME)]).toEqual([
      'made!',
      'made!!',
    ]);
  });

  it('lets a tracer pass values on to the one above it', async () => {
    const log = jasmine.createSpy('log');
    const parent = Injector.create({
      providers: [provideBindingTracer(), { provide: BINDING_LOG, useValue: log }],
    });
    Injector.create({ parent, providers: [provideBindingTracer()] })
      .get(BindingWatcher)
      .watch()('name', 'Ada');
    await Promise.resolve();
    expect(log).toHaveBeenCalledTimes(2);
  });
});
