import { EnvironmentProviders, Provider, Type } from '@angular/core';
import { ComponentFixture, TestBed } from '@angular/core/testing';

// Kept from before a test installs a mock clock.
const realTimeout = setTimeout.bind(globalThis);

const textOf = (node: Node) => node.textContent!.replace(/\s+/g, ' ').trim();

/** Works a demo as a reader would: by the names of its buttons and the labels of its controls. */
export class DemoDriver<T = unknown> {
  readonly element: HTMLElement;

  constructor(readonly fixture: ComponentFixture<T>) {
    this.element = fixture.nativeElement;
  }

  /** The element with this aria-label, or the control whose label starts with it. */
  labelled<E extends HTMLElement = HTMLInputElement>(name: string) {
    const labels = Array.from(this.element.querySelectorAll('label'));
    const found =
      this.element.querySelector(`[aria-label="${name}"]`) ??
      labels.find((label) => textOf(label).startsWith(name))?.control;
    if (!found) throw new Error(`Nothing is labelled "${name}".`);
    return found as E;
  }

  /** The text of a labelled part, or of the whole demo, with white space collapsed. */
  text(label?: string) {
    return textOf(label ? this.labelled(label) : this.element);
  }

  /** Clicks a button, a link, or the label of a checkbox or radio button. */
  async press(name: string) {
    const all = this.element.querySelectorAll<HTMLElement>('button, a, label');
    const target = Array.from(all).find((each) => (each.ariaLabel ?? textOf(each)) === name);
    if (!target) throw new Error(`There is no "${name}" to press.`);
    target.click();
    await this.render();
  }

  /** Types into a field, or picks the option of a select by its text. */
  async fill(label: string, text: string) {
    const control = this.labelled<HTMLInputElement | HTMLSelectElement>(label);
    if (control instanceof HTMLSelectElement) {
      control.selectedIndex = Array.from(control.options).findIndex((o) => textOf(o) === text);
      if (control.selectedIndex < 0) throw new Error(`"${label}" has no option "${text}".`);
    } else {
      control.value = text;
    }
    control.dispatchEvent(new Event('input', { bubbles: true }));
    control.dispatchEvent(new Event('change', { bubbles: true }));
    await this.render();
  }

  /** Waits for text to appear, in a labelled part or anywhere. */
  async shows(expected: string, label?: string) {
    const deadline = performance.now() + 10_000;
    while (!this.text(label).includes(expected) && performance.now() < deadline) {
      await this.render();
    }
    expect(this.text(label)).toContain(expected);
  }

  /** Unlike whenStable, this does not wait for slow work that a test wants to interrupt. */
  async render() {
    await new Promise((resolve) => realTimeout(resolve));
    TestBed.tick();
  }
}

export async function renderDemo<T>(
  demo: Type<T>,
  providers: (Provider | EnvironmentProviders)[] = [],
) {
  TestBed.configureTestingModule({ providers });
  const driver = new DemoDriver(TestBed.createComponent(demo));
  await driver.render();
  return driver;
}
