import { Component, input, signal } from '@angular/core';
import { ComponentFixture, TestBed } from '@angular/core/testing';
import { LifecycleLog } from './lifecycle-log';
import { LifecycleProbe } from './lifecycle-probe';
import { LoggedRepeat } from './logged-repeat';

@Component({
  selector: 'app-card',
  hostDirectives: [LifecycleProbe],
  template: '<b>{{ heading() }}</b><ng-content />',
})
class Card {
  heading = input('');
}

@Component({
  imports: [Card, LoggedRepeat],
  providers: [LifecycleLog],
  template: `<app-card *appLoggedRepeat="count(); let n" heading="Card"
    ><i>{{ n }}</i></app-card
  >`,
})
class Host {
  count = signal(3);
}

describe('LifecycleProbe', () => {
  let fixture: ComponentFixture<Host>;
  const steps = () => fixture.debugElement.injector.get(LifecycleLog).steps();

  beforeEach(async () => {
    fixture = TestBed.createComponent(Host);
    await fixture.whenStable();
  });

  it('logs the template once, constructs every instance, and renders last', () => {
    const each = (...phases: string[]) =>
      [1, 2, 3].flatMap((instance) => phases.map((phase) => `${instance} ${phase}`));
    expect(steps().map(({ instance, phase }) => `${instance} ${phase}`)).toEqual([
      'null template',
      ...each('construction'),
      ...each('inputs', 'content', 'view'),
      ...each('first render'),
    ]);
  });

  it('shows the element filling up', () => {
    const second = steps().filter(({ instance }) => instance === 2);
    expect(second.map(({ phase, markup, inDocument }) => [phase, markup, inDocument])).toEqual([
      ['construction', '<app-card></app-card>', false],
      ['inputs', '<app-card><b></b><i></i></app-card>', true],
      ['content', '<app-card><b></b><i>2</i></app-card>', true],
      ['view', '<app-card><b>Card</b><i>2</i></app-card>', true],
      ['first render', '<app-card><b>Card</b><i>2</i></app-card>', true],
    ]);
  });

  it('destroys only the instance that is no longer wanted', async () => {
    const before = steps().length;
    fixture.componentInstance.count.set(2);
    await fixture.whenStable();
    expect(steps().slice(before)).toEqual([
      jasmine.objectContaining({ instance: 3, phase: 'destruction' }),
    ]);
  });
});

describe('LifecycleLog', () => {
  it('leaves comments, attributes and the space around text out of a snapshot', () => {
    const log = new LifecycleLog();
    const element = document.createElement('p');
    element.innerHTML = ' Hello <!-- note --><b id="x">you</b>';
    log.record(1, 'view', element);
    expect(log.steps()[0].markup).toBe('<p>Hello<b>you</b></p>');
  });

  it("tells what is attached in a server's DOM, which has no isConnected", () => {
    const log = new LifecycleLog();
    const element = Object.defineProperty(document.createElement('p'), 'isConnected', {
      value: undefined,
    });
    log.record(1, 'construction', element);
    document.body.append(element);
    log.record(1, 'inputs', element);
    element.remove();
    expect(log.steps().map(({ inDocument }) => inDocument)).toEqual([false, true]);
  });

  it('starts afresh when it is cleared', () => {
    const log = new LifecycleLog();
    log.record(log.nextInstance(), 'view', document.createElement('p'));
    log.clear();
    expect([log.steps(), log.nextInstance()]).toEqual([[], 1]);
  });
});
